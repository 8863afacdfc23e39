//! The rays of the starting stock.

use fearless_simd::{Level, dispatch};
use glam::{DVec2, DVec3};
use rayon::prelude::*;

use super::cut::extent_in_strip;
use super::hit::{Lanes, Pieces, first_lanes};
use super::ray::Maker;
use super::{Band, Dexels, LANES, Lattice};
use crate::geometry::{Aabb, Mesh};
use crate::stock::StartingStock;
use crate::support::bits::each_bit;

impl Dexels {
    pub fn new(stock: &StartingStock, lattice: Lattice) -> Self {
        let mut dexels = Self::empty(lattice);
        dexels.bands().for_each(|mut band| match stock {
            StartingStock::Box { surface: mesh, .. } | StartingStock::Mesh(mesh) => band.fill_inside(mesh),
            StartingStock::Allowance { part, thickness } => {
                if part.mesh.closed {
                    band.fill_inside(&part.mesh);
                }
                dispatch!(Level::new(), _simd => band.fill_near(&part.mesh, *thickness));
            }
        });
        dexels
    }
}

impl Band<'_> {
    /// The rows that a triangle may come within `margin` of.
    #[inline(always)]
    fn rows_near(&self, mesh: &Mesh, triangle: usize, margin: f64) -> std::ops::Range<usize> {
        let [a, b, c] = mesh.triangles[triangle]
            .map(|vertex| mesh.vertices[vertex as usize][self.axes[1]] - self.lattice.origin[self.axes[1]]);
        self.rows_between(a.min(b).min(c) - margin, a.max(b).max(c) + margin)
    }

    /// Material is where a ray has entered more bodies than it has left.
    fn fill_inside(&mut self, mesh: &Mesh) {
        let mut crossings: Vec<(u32, f32, f32)> = Vec::new();
        for triangle in 0..mesh.triangles.len() {
            for row in self.rows_near(mesh, triangle, 0.0) {
                let (corners, y) = (mesh.corners(triangle).map(|corner| self.local(corner)), self.lattice.node(row));
                let (low, high) = extent_in_strip(&corners, y, y);
                let normal = (corners[1] - corners[0]).cross(corners[2] - corners[0]).normalize_or_zero();
                for column in self.lattice.between(self.axes[0], low - 1e-9, high + 1e-9) {
                    let point = DVec2::new(self.lattice.node(column), y);
                    // Both triangles on an edge get the same product but for its sign, so no ray slips between them.
                    let side = |edge: usize| {
                        (corners[(edge + 1) % 3].truncate() - point)
                            .perp_dot(corners[(edge + 2) % 3].truncate() - point)
                    };
                    let weights = DVec3::from_array([0, 1, 2].map(side));
                    if weights.min_element() > 0.0 || weights.max_element() < 0.0 {
                        let depth =
                            weights.dot(DVec3::from_array(corners.map(|corner| corner.z))) / weights.element_sum();
                        crossings.push((
                            ((row - self.rows.start) * self.columns() + column) as u32,
                            depth as f32,
                            normal.z.abs().copysign(weights.x) as f32,
                        ));
                    }
                }
            }
        }
        crossings.sort_unstable_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)).then(a.2.total_cmp(&b.2)));
        for own in crossings.chunk_by(|a, b| a.0 == b.0) {
            let (ray, mut bodies, mut entry) = (&mut self.rays[own[0].0 as usize], 0, own[0]);
            for &crossing in own {
                entry = if bodies == 0 { crossing } else { entry };
                bodies += if crossing.2.is_sign_negative() { 1 } else { -1 };
                if bodies == 0 && crossing.1 > entry.1 {
                    ray.spans.push(
                        [entry, crossing]
                            .map(|(_, depth, cosine)| super::ray::End { depth, maker: Maker::stock(cosine.into()) }),
                    );
                }
            }
        }
    }

    /// All within `thickness` of the mesh. Each edge and vertex is rounded by just one of its triangles.
    #[inline(always)]
    fn fill_near(&mut self, mesh: &Mesh, thickness: f64) {
        for triangle in 0..mesh.triangles.len() {
            let rows = self.rows_near(mesh, triangle, thickness);
            if rows.is_empty() {
                continue;
            }
            let corners = mesh.corners(triangle).map(|corner| self.local(corner));
            let (origin, bounds, mut pieces) = (corners[0], Aabb::around(corners), Pieces::default());
            pieces.plate(&corners.map(|corner| corner - origin), thickness);
            for corner in 0..3 {
                if mesh.neighbour(triangle, corner).is_none_or(|other| other > triangle) {
                    pieces.cylinder(corners[corner] - origin, thickness, corners[(corner + 1) % 3] - corners[corner]);
                }
                if mesh.fan(mesh.triangles[triangle][corner]).next().is_some_and(|(first, _)| first == triangle) {
                    pieces.sphere(corners[corner] - origin, thickness);
                }
            }
            let maker = Maker::stock(mesh.normal(triangle)[self.axes[2]]);
            for row in rows {
                let y = self.lattice.node(row);
                let is_wide = bounds.size().x > LANES as f64 * self.lattice.step;
                let (low, high) = if is_wide {
                    extent_in_strip(&corners, y - thickness, y + thickness)
                } else {
                    (bounds.min.x, bounds.max.x)
                };
                let columns = self.lattice.between(self.axes[0], low - thickness, high + thickness);
                for column in columns.clone().step_by(LANES) {
                    let (first_x, step) = ((self.lattice.node(column) - origin.x) as f32, self.lattice.step as f32);
                    let xs: Lanes = std::array::from_fn(|lane| first_x + lane as f32 * step);
                    let (entries, exits) = pieces.hits(&xs, (y - origin.y) as f32);
                    let hit = (0..LANES).fold(0, |lanes, lane| lanes | u16::from(entries[lane] < exits[lane]) << lane);
                    let first = (row - self.rows.start) * self.columns() + column;
                    for lane in each_bit(hit & first_lanes(columns.end - column)) {
                        self.rays[first + lane].add(
                            entries[lane] + origin.z as f32,
                            exits[lane] + origin.z as f32,
                            maker,
                        );
                    }
                }
            }
        }
    }
}
