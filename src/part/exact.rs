//! Ties the triangles of a mesh to the exact faces that they were made from.

use glam::{DAffine3, DVec2, DVec3};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::Spot;
use super::brep::{Corner, Face, Tessellation};
use crate::geometry::{Curvature, Mesh};

pub struct Exact {
    pub faces: Vec<Face>,
    /// For each triangle, its face and its corners' parameters.
    triangles: Vec<(u32, [DVec2; 3])>,
    /// How far the mesh may stand off the faces.
    pub tolerance: f64,
    /// This takes the faces' frame to the mesh's.
    placement: DAffine3,
}

fn sorted(mut vertices: [u32; 3]) -> [u32; 3] {
    vertices.sort_unstable();
    vertices
}

impl Exact {
    /// The mesh of the faces at their placement, and the way back from it to them. `None` if no triangle has any area.
    pub fn with_mesh(faces: Vec<Face>, meshed: Tessellation, placement: DAffine3) -> Option<(Mesh, Self)> {
        let mut sources: Vec<(u32, &[Corner; 3])> = Vec::new();
        for (face, triangles) in (0..).zip(&meshed.triangles) {
            sources.extend(triangles.iter().map(|corners| (face, corners)));
        }
        let placed = |corners: &[Corner; 3]| corners.map(|corner| placement.transform_point3(corner.point));
        let (vertices, welded) = Mesh::weld(&sources.iter().map(|(_, corners)| placed(corners)).collect::<Vec<_>>());
        let mesh = Mesh::indexed(vertices, welded.clone())?;

        // The mesh reorders its triangles and may turn them over, so each is known again by its set of vertices.
        let source_of: FxHashMap<[u32; 3], usize> = welded.iter().copied().map(sorted).zip(0..).collect();
        let trace = |triangle: &[u32; 3]| {
            let source = source_of[&sorted(*triangle)];
            let (face, corners) = sources[source];
            let corner_at = |vertex| welded[source].iter().position(|&other| other == vertex).unwrap_or(0);
            (face, triangle.map(|vertex| corners[corner_at(vertex)].uv))
        };
        let triangles = mesh.triangles.par_iter().map(trace).collect();
        Some((mesh, Self { faces, triangles, tolerance: meshed.tolerance, placement }))
    }

    /// The face that a triangle lies on, counted from 0.
    pub fn face_of(&self, triangle: usize) -> usize {
        self.triangles[triangle].0 as usize
    }

    /// Of its corners, on its face.
    pub fn parameters(&self, triangle: usize) -> [DVec2; 3] {
        self.triangles[triangle].1
    }

    pub fn is_flat(&self, triangle: usize) -> bool {
        self.faces[self.face_of(triangle)].surface.is_plane()
    }

    fn locate(&self, triangle: usize, weights: DVec3) -> (&Face, DVec2) {
        let [a, b, c] = self.triangles[triangle].1;
        (&self.faces[self.face_of(triangle)], a * weights.x + b * weights.y + c * weights.z)
    }

    /// Points move smoothly with the weights, but may stand a little beside the triangle's own.
    pub fn point(&self, triangle: usize, weights: DVec3) -> DVec3 {
        let (face, uv) = self.locate(triangle, weights);
        self.placement.transform_point3(face.surface.point(uv))
    }

    /// The place on a triangle's face that is nearest to `point`, searching from the given weights.
    pub fn spot(&self, triangle: usize, weights: DVec3, point: DVec3) -> Spot {
        let (face, uv) = self.locate(triangle, weights);
        let in_faces = self.placement.matrix3.transpose() * (point - self.placement.translation);
        let jet = face.surface.regular_at(face.surface.descend(in_faces, uv).uv);
        let mut curvature = Curvature::of(&jet);
        curvature.directions = curvature.directions.map(|direction| self.placement.transform_vector3(direction));
        let spot = Spot {
            point: self.placement.transform_point3(jet.point),
            normal: self.placement.transform_vector3(jet.normal()),
            curvature,
        };
        if face.flipped { spot.flipped() } else { spot }
    }
}
