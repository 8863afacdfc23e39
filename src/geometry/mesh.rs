//! An indexed triangle mesh, open or closed, with its neighbours and its search tree.

use glam::DVec3;

use super::topology::{self, Fans, NO_NEIGHBOUR};
use super::{Aabb, box_tree, triangle::area_vector};

pub struct Mesh {
    pub vertices: Vec<DVec3>,
    pub triangles: Vec<[u32; 3]>,
    pub bounds: Aabb,
    /// No edge is a rim, so there is an inside, and the triangles face away from it.
    pub closed: bool,
    neighbours: Vec<[u32; 3]>,
    fans: Fans,
    pub(super) nodes: Vec<box_tree::Node>,
}

impl Mesh {
    /// `None` if no triangle has three distinct corners.
    pub fn new(soup: Vec<[DVec3; 3]>) -> Option<Self> {
        let (vertices, triangles) = Self::weld(&soup);
        drop(soup);
        Self::indexed(vertices, triangles)?.without_cracks()
    }

    /// Single precision can round one vertex two ways, and a solid would then count as an open sheet.
    fn without_cracks(self) -> Option<Self> {
        if self.closed {
            return Some(self);
        }
        let edges = (0..self.triangles.len()).flat_map(|triangle| [0, 1, 2].map(|edge| (triangle, edge)));
        let on_rim = edges.filter(|&(triangle, edge)| self.neighbour(triangle, edge).is_none());
        let rim: Vec<u32> = on_rim.map(|(triangle, edge)| self.triangles[triangle][edge]).collect();
        let twins = topology::twins(&self.vertices, rim, &self.bounds);
        if twins.is_empty() {
            return Some(self);
        }
        let joined = |vertex: u32| self.vertices[twins.get(&vertex).copied().unwrap_or(vertex) as usize];
        let soup: Vec<[DVec3; 3]> = self.triangles.iter().map(|corners| corners.map(joined)).collect();
        let (vertices, triangles) = Self::weld(&soup);
        Self::indexed(vertices, triangles)
    }

    /// The shared vertices, and each triangle by their numbers.
    pub fn weld(soup: &[[DVec3; 3]]) -> (Vec<DVec3>, Vec<[u32; 3]>) {
        topology::weld(soup)
    }

    /// Vertices keep their numbers; triangles are sorted, and may be turned over.
    pub fn indexed(vertices: Vec<DVec3>, mut triangles: Vec<[u32; 3]>) -> Option<Self> {
        triangles.retain(|[a, b, c]| a != b && b != c && c != a);
        if triangles.is_empty() {
            return None;
        }
        let nodes = box_tree::build(&mut triangles, &vertices);
        let fans = Fans::new(vertices.len(), &triangles);
        let (mut neighbours, closed) = topology::neighbours(&triangles, &fans);
        topology::orient(&vertices, &mut triangles, &mut neighbours, closed);
        Some(Self {
            bounds: Aabb::around(vertices.iter().copied()),
            vertices,
            triangles,
            closed,
            neighbours,
            fans,
            nodes,
        })
    }

    #[inline]
    pub fn corners(&self, triangle: usize) -> [DVec3; 3] {
        let [a, b, c] = self.triangles[triangle];
        [self.vertices[a as usize], self.vertices[b as usize], self.vertices[c as usize]]
    }

    /// Zero for a triangle with no area.
    pub fn normal(&self, triangle: usize) -> DVec3 {
        area_vector(&self.corners(triangle)).normalize_or_zero()
    }

    pub fn triangle_area(&self, triangle: usize) -> f64 {
        0.5 * area_vector(&self.corners(triangle)).length()
    }

    pub fn neighbour(&self, triangle: usize, edge: usize) -> Option<usize> {
        Some(self.neighbours[triangle][edge]).filter(|&other| other != NO_NEIGHBOUR).map(|other| other as usize)
    }

    /// The triangles at a vertex, each with the number of its corner there.
    pub fn fan(&self, vertex: u32) -> impl Iterator<Item = (usize, usize)> + Clone {
        self.fans.at(vertex).iter().map(move |&triangle| {
            let corner = self.triangles[triangle as usize].iter().position(|&other| other == vertex);
            (triangle as usize, corner.unwrap_or(0))
        })
    }
}
