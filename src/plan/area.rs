//! The triangles to be finished, seen from the side that the tool is on.

use glam::{DMat3, DVec3};
use rustc_hash::FxHashSet;

use crate::geometry::blend;
use crate::part::{Part, Spot};

pub struct Area<'a> {
    pub part: &'a Part,
    /// x is the way that passes should run, and z points towards the tool.
    pub frame: DMat3,
    /// Each holds triangles that run into each other without a crease.
    pub pieces: Vec<Vec<usize>>,
    /// For each triangle of the mesh: 1 if it is wound to face the tool's side, and -1 if not.
    sides: Vec<f64>,
    /// For each triangle of the mesh.
    is_member: Vec<bool>,
}

impl<'a> Area<'a> {
    pub fn new(part: &'a Part, triangles: &[usize], frame: DMat3) -> Self {
        let (mesh, pieces) = (&part.mesh, smooth_pieces(part, triangles));
        let mut sides = vec![1.0; mesh.triangles.len()];
        // A sheet has no outside, so each piece of it is finished on the side that mostly faces the tool.
        for piece in pieces.iter().filter(|_| !mesh.closed) {
            let facing = |&triangle: &usize| mesh.triangle_area(triangle) * mesh.normal(triangle).dot(frame.z_axis);
            if piece.iter().map(facing).sum::<f64>() < 0.0 {
                piece.iter().for_each(|&triangle| sides[triangle] = -1.0);
            }
        }
        let mut is_member = vec![false; mesh.triangles.len()];
        triangles.iter().for_each(|&triangle| is_member[triangle] = true);
        Self { part, frame, pieces, sides, is_member }
    }

    pub fn triangles(&self) -> impl Iterator<Item = usize> + Clone {
        self.pieces.iter().flatten().copied()
    }

    pub fn holds(&self, triangle: usize) -> bool {
        self.is_member[triangle]
    }

    pub fn size_of(&self, triangles: impl IntoIterator<Item = usize>) -> f64 {
        triangles.into_iter().map(|triangle| self.part.mesh.triangle_area(triangle)).sum()
    }

    pub fn is_wound_outwards(&self, triangle: usize) -> bool {
        self.sides[triangle] > 0.0
    }

    /// Of the triangle itself, and not of the surface that it stands for.
    pub fn facet_normal(&self, triangle: usize) -> DVec3 {
        self.sides[triangle] * self.part.mesh.normal(triangle)
    }

    pub fn facet_point(&self, triangle: usize, weights: DVec3) -> DVec3 {
        blend(&self.part.mesh.corners(triangle), weights)
    }

    /// A solid's faces know their outside, which a sliver of its mesh may not.
    fn must_flip(&self, triangle: usize, normal: DVec3) -> bool {
        !self.part.mesh.closed && normal.dot(self.facet_normal(triangle)) < 0.0
    }

    pub fn spot(&self, triangle: usize, weights: DVec3) -> Spot {
        let spot = self.part.spot(triangle, weights);
        if self.must_flip(triangle, spot.normal) { spot.flipped() } else { spot }
    }

    /// The same without the curvature, which is slow to find on a mesh.
    pub fn point_and_normal(&self, triangle: usize, weights: DVec3) -> (DVec3, DVec3) {
        let (point, normal) = self.part.point_and_normal(triangle, weights);
        (point, if self.must_flip(triangle, normal) { -normal } else { normal })
    }
}

fn smooth_pieces(part: &Part, triangles: &[usize]) -> Vec<Vec<usize>> {
    let mut unvisited: FxHashSet<usize> = triangles.iter().copied().collect();
    let mut pieces = Vec::new();
    for &seed in triangles {
        let mut waiting = Vec::from_iter(unvisited.take(&seed));
        let mut piece = Vec::new();
        while let Some(triangle) = waiting.pop() {
            piece.push(triangle);
            let corners = part.mesh.corners(triangle);
            for edge in 0..3 {
                let on_edge = corners[edge].midpoint(corners[(edge + 1) % 3]);
                let other = part.mesh.neighbour(triangle, edge).filter(|other| unvisited.contains(other));
                let other = other.filter(|&other| part.is_smooth_between([triangle, other], on_edge));
                waiting.extend(other.and_then(|other| unvisited.take(&other)));
            }
        }
        // The mesh keeps its triangles in an order in which neighbours lie close together.
        piece.sort_unstable();
        pieces.extend((!piece.is_empty()).then_some(piece));
    }
    pieces
}
