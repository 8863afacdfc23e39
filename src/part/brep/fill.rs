//! Fills a face's outline with triangles: a constrained Delaunay triangulation, in parameters that are stretched so
//! that the surface bends alike both ways, refined until it lies on the surface.

use std::time::Instant;

use glam::{DVec2, DVec3, IVec2};
use rustc_hash::FxHashSet;
use spade::handles::{FixedUndirectedEdgeHandle, FixedVertexHandle};
use spade::{
    ConstrainedDelaunayTriangulation, HasPosition, Point2, PositionInTriangulation as Position, Triangulation,
};

use super::Corner;
use super::outline::{CROSSING, Outcome, Outline, sides};
use crate::geometry::{Jet, LARGEST_CHORD_TURN, Surface, distance_to_segment};

const MOST_POINTS: usize = 2_000_000;
const MOST_ROUNDS: usize = 40;
/// A grid has at most this many cells each way.
const MOST_CELLS: f64 = 1000.0;
/// A side's middle may use this share of the tolerance. The rest covers the points beside the middle.
const PROBED_SHARE: f64 = 0.9;
/// A side may sag along the surface by this share of its length.
const SIDEWAYS_SAG: f64 = 0.1;
/// The triangles must cover this share of the outline's area. If they do not, its loops overlap.
const LEAST_COVER: f64 = 0.999;
const NOT_FINITE: &str = "its surface has points that are not finite";

pub fn check_time(deadline: Instant) -> Outcome<()> {
    crate::support::interrupt::check();
    if Instant::now() < deadline { Ok(()) } else { Err("meshing passed its time limit of 2 minutes") }
}

/// Cells over which the surface is flat to the tolerance, on the whole.
pub struct Grid {
    origin: DVec2,
    cell: DVec2,
    counts: DVec2,
}

impl Grid {
    pub fn over(surface: &Surface, outline: &Outline, tolerance: f64) -> Self {
        let [origin, high] = outline.bounds();
        let size = (high - origin).max(DVec2::splat(1e-12));
        if surface.is_plane() {
            return Self { origin, cell: DVec2::splat(size.max_element()), counts: DVec2::ONE };
        }
        let counts = cell_counts(&probe(surface, origin, size, tolerance));
        Self { origin, cell: size / counts, counts }
    }

    /// Into how many pieces a step must be cut, for none to be much longer than a cell.
    pub fn cells_along(&self, step: DVec2) -> usize {
        ((step / self.cell).abs().max_element() - 0.25).ceil().max(1.0) as usize
    }

    fn place(&self, uv: DVec2) -> DVec2 {
        (uv - self.origin) / self.cell
    }
}

/// How many cells a face would need if it were everywhere as it is at one point.
struct Need {
    along: DVec2,
    /// The number of all cells that its twist asks for.
    for_twist: f64,
    /// The face's size along u and along v, in mm.
    lengths: DVec2,
}

impl Need {
    /// `size` is that of the face, in its parameters.
    fn at(jet: &Jet, size: DVec2, tolerance: f64) -> Self {
        let lengths = DVec2::new(jet.du.length(), jet.dv.length()) * size;
        let bend = |second: DVec3| second.dot(jet.normal()).abs();
        let cells = |bend: f64, length: f64| {
            let for_sag = (bend / (3.5 * tolerance)).sqrt();
            let for_turn = bend / length.max(1e-9) / LARGEST_CHORD_TURN;
            for_sag.max(for_turn)
        };
        let along_u = cells(bend(jet.duu) * size.x * size.x, lengths.x);
        let along_v = cells(bend(jet.dvv) * size.y * size.y, lengths.y);
        let for_twist = bend(jet.duv) * size.x * size.y / (3.0 * tolerance);
        Self { along: DVec2::new(along_u, along_v), for_twist, lengths }
    }
}

/// The needs at the points of a square lattice over a face's box.
fn probe(surface: &Surface, origin: DVec2, size: DVec2, tolerance: f64) -> Vec<Need> {
    const SIDE: i32 = 9;
    let mut needs = Vec::new();
    for row in 0..SIDE {
        for column in 0..SIDE {
            let share = (IVec2::new(column, row).as_dvec2() + 0.5) / f64::from(SIDE);
            needs.push(Need::at(&surface.at(origin + share * size), size, tolerance));
        }
    }
    needs
}

/// The count that is enough at two thirds of the probes. Refinement sees to the rest.
fn usual_count(needs: &[Need], count_of: fn(&Need) -> f64) -> f64 {
    let mut counts: Vec<f64> = needs.iter().map(count_of).collect();
    counts.sort_by(f64::total_cmp);
    counts[2 * counts.len() / 3].clamp(1.0, MOST_CELLS * MOST_CELLS)
}

/// The numbers of cells along u and v. Those that a twist asks for go to whichever way has the longer cells.
fn cell_counts(needs: &[Need]) -> DVec2 {
    const GROWTH: f64 = 1.2;
    let along = DVec2::new(usual_count(needs, |need| need.along.x), usual_count(needs, |need| need.along.y));
    let for_twist = usual_count(needs, |need| need.for_twist);
    let lengths: DVec2 = needs.iter().map(|need| need.lengths).sum();
    let mut counts = along.min(DVec2::splat(MOST_CELLS));
    while counts.x * counts.y < for_twist && counts.max_element() < MOST_CELLS {
        let longer = (lengths / counts).max_position();
        counts[longer] *= GROWTH;
    }
    counts.ceil()
}

struct Vertex {
    place: DVec2,
    corner: Corner,
    /// An edge's own point may stand a little off the surface.
    on_surface: DVec3,
}

impl HasPosition for Vertex {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        Point2::new(self.place.x, self.place.y)
    }
}

/// A face's triangulation as it grows.
struct Mesher<'a> {
    surface: &'a Surface,
    grid: &'a Grid,
    tolerance: f64,
    plane: ConstrainedDelaunayTriangulation<Vertex>,
    /// The sides that part the inside from the outside. One that the outline runs along twice is not among them.
    rim: FxHashSet<FixedUndirectedEdgeHandle>,
    /// The nodes of the grid that are too near to the outline to be used.
    crowded: FxHashSet<IVec2>,
    /// The sides that have been compared with the surface, by the numbers of their ends.
    checked: FxHashSet<[u32; 2]>,
}

impl Mesher<'_> {
    /// `point` is where an edge puts the vertex. Any other vertex lies on the surface.
    fn vertex(&self, uv: DVec2, point: Option<DVec3>) -> Vertex {
        let on_surface = self.surface.point(uv);
        // Rounding makes one vertex of a point that two loops share, and leaves no number too small for the predicates.
        let place = (self.grid.place(uv) * 1e9).round() / 1e9;
        Vertex { place, corner: Corner { point: point.unwrap_or(on_surface), uv }, on_surface }
    }

    fn add_outline(&mut self, outline: &Outline) -> Outcome<()> {
        let mut rings = Vec::new();
        for nodes in &outline.rings {
            let mut ring = Vec::new();
            for node in nodes {
                let vertex = self.vertex(node.corner.uv, Some(node.corner.point));
                ring.push(self.plane.insert(vertex).map_err(|_| NOT_FINITE)?);
            }
            rings.push(ring);
        }
        for ring in &rings {
            for (&from, &to) in sides(ring).filter(|(from, to)| from != to) {
                self.add_side(from, to)?;
            }
        }
        Ok(())
    }

    fn add_side(&mut self, from: FixedVertexHandle, to: FixedVertexHandle) -> Outcome<()> {
        const STEPS_IN_CELL: f64 = 4.0;
        const MOST_STEPS: f64 = 1e4;
        let added = self.plane.try_add_constraint(from, to);
        if added.is_empty() {
            return Err(CROSSING);
        }
        for edge in added.into_iter().map(|edge| edge.as_undirected()) {
            if !self.rim.remove(&edge) {
                self.rim.insert(edge);
            }
        }
        let [from, to] = [from, to].map(|end| self.plane.vertex(end).data().place);
        let steps = (STEPS_IN_CELL * from.distance(to)).ceil().min(MOST_STEPS);
        for step in 0..=steps as usize {
            self.crowded.insert(from.lerp(to, step as f64 / steps).round().as_ivec2());
        }
        Ok(())
    }

    /// For each triangle, whether an odd number of the outline's sides lie between it and the outside.
    fn inside(&self) -> Vec<bool> {
        let mut inside = vec![None; self.plane.num_all_faces()];
        let mut waiting: Vec<_> = self.plane.convex_hull().map(|edge| (edge, false)).collect();
        while let Some((edge, was_inside)) = waiting.pop() {
            if let Some(face) = edge.rev().face().as_inner().filter(|face| inside[face.index()].is_none()) {
                let is_inside = was_inside != self.rim.contains(&edge.as_undirected().fix());
                inside[face.index()] = Some(is_inside);
                waiting.extend(face.adjacent_edges().map(|edge| (edge, is_inside)));
            }
        }
        inside.into_iter().map(|inside| inside == Some(true)).collect()
    }

    /// The parameters of the grid's nodes that are inside the outline and clear of it.
    fn inner_nodes(&self) -> Vec<DVec2> {
        let inside = self.inside();
        let mut nodes = Vec::new();
        for row in 1..self.grid.counts.y as i32 {
            for column in 1..self.grid.counts.x as i32 {
                let node = IVec2::new(column, row);
                if !self.crowded.contains(&node) && self.triangle_at(node).is_some_and(|triangle| inside[triangle]) {
                    nodes.push(self.grid.origin + node.as_dvec2() * self.grid.cell);
                }
            }
        }
        nodes
    }

    fn triangle_at(&self, node: IVec2) -> Option<usize> {
        match self.plane.locate(Point2::new(node.x.into(), node.y.into())) {
            Position::OnFace(face) => Some(face.index()),
            Position::OnEdge(edge) => Some(self.plane.directed_edge(edge).face().index()),
            _ => None,
        }
    }

    fn add_points(&mut self, points: &[DVec2]) -> Outcome<()> {
        let mut hint = FixedVertexHandle::from_index(0);
        for &uv in points {
            let vertex = self.vertex(uv, None);
            match self.plane.locate_with_hint(vertex.position(), hint) {
                // A point on the rim would split a side that the neighbouring face keeps whole.
                Position::OnEdge(edge) if self.plane.is_constraint_edge(edge.as_undirected()) => {}
                Position::OnVertex(_) => {}
                _ => hint = self.plane.insert_with_hint(vertex, hint).map_err(|_| NOT_FINITE)?,
            }
        }
        Ok(())
    }

    /// The parameters of the middle of each new inner side that strays from the surface.
    fn straying_middles(&mut self, inside: &[bool]) -> Vec<DVec2> {
        let mut middles = Vec::new();
        if self.surface.is_plane() {
            return middles;
        }
        for edge in self.plane.undirected_edges().filter(|edge| !edge.is_constraint_edge()) {
            let ends = edge.vertices();
            if inside[edge.as_directed().face().index()] && self.checked.insert(ends.map(|end| end.index() as u32)) {
                middles.extend(self.middle_if_straying(ends[0].data(), ends[1].data()));
            }
        }
        middles
    }

    fn middle_if_straying(&self, from: &Vertex, to: &Vertex) -> Option<DVec2> {
        let uv = from.corner.uv.midpoint(to.corner.uv);
        let jet = self.surface.at(uv);
        let along_normal = (jet.point - from.on_surface.midpoint(to.on_surface)).dot(jet.normal()).abs();
        let off_chord = distance_to_segment(jet.point, from.on_surface, to.on_surface).0;
        let leaves_surface = along_normal.min(off_chord) > PROBED_SHARE * self.tolerance;
        // A chord between the two sides of a seam, or far across a pole, can sag along the surface too.
        let sags = off_chord > self.tolerance.max(SIDEWAYS_SAG * from.on_surface.distance(to.on_surface));
        (leaves_surface || sags).then_some(uv)
    }

    /// The inner triangles, without those that have shrunk to a line at a pole.
    fn triangles(&self, inside: &[bool], outline: &Outline) -> Outcome<Vec<[Corner; 3]>> {
        let faces = self.plane.inner_faces().filter(|face| inside[face.index()]);
        let mut triangles: Vec<_> = faces.map(|face| face.vertices().map(|vertex| vertex.data().corner)).collect();
        let area: f64 = triangles.iter().map(|[a, b, c]| 0.5 * (b.uv - a.uv).perp_dot(c.uv - a.uv)).sum();
        if triangles.is_empty() || area < LEAST_COVER * outline.area() {
            return Err(CROSSING);
        }
        triangles.retain(|[a, b, c]| a.point != b.point && b.point != c.point && c.point != a.point);
        Ok(triangles)
    }
}

/// The triangles of a face, wound about the surface's own normal.
pub fn fill(
    surface: &Surface,
    outline: &Outline,
    grid: &Grid,
    tolerance: f64,
    deadline: Instant,
) -> Outcome<Vec<[Corner; 3]>> {
    let (plane, rim, crowded, checked) = Default::default();
    let mut mesher = Mesher { surface, grid, tolerance, plane, rim, crowded, checked };
    mesher.add_outline(outline)?;
    let mut wanted = mesher.inner_nodes();
    for _ in 0..MOST_ROUNDS {
        check_time(deadline)?;
        if mesher.plane.num_vertices() + wanted.len() > MOST_POINTS {
            break;
        }
        mesher.add_points(&wanted)?;
        let inside = mesher.inside();
        wanted = mesher.straying_middles(&inside);
        if wanted.is_empty() {
            return mesher.triangles(&inside, outline);
        }
    }
    Err("its surface folds, or needs over 2 million points")
}
