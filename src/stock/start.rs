//! The material before the first move.

use std::sync::Arc;

use glam::DVec3;

use crate::geometry::{Aabb, Convex, Gap, Mesh};
use crate::part::Part;

pub enum StartingStock {
    /// All that is within `thickness` of the part; on both sides, if the part is an open surface.
    Allowance {
        part: Arc<Part>,
        thickness: f64,
    },
    Box {
        bounds: Aabb,
        surface: Mesh,
    },
    /// Closed.
    Mesh(Mesh),
}

/// A plane that has all the stock within some radius of a centre below it.
#[derive(Clone, Copy)]
pub struct Ceiling {
    pub up: DVec3,
    /// Over the centre.
    pub level: f64,
    /// A triangle of the one gentle surface that is in reach, if that is all there is.
    pub lone_wall: Option<usize>,
}

impl StartingStock {
    /// `None` if the box has no size.
    pub fn from_box(bounds: Aabb) -> Option<Self> {
        Mesh::new(bounds.triangles()).filter(|surface| surface.closed).map(|surface| Self::Box { bounds, surface })
    }

    pub fn bounds(&self) -> Aabb {
        match self {
            Self::Allowance { part, thickness } => part.mesh.bounds.grown(*thickness),
            Self::Box { bounds, .. } => *bounds,
            Self::Mesh(mesh) => mesh.bounds,
        }
    }

    /// Negative inside, with the direction in which it grows. It changes no faster than the point moves.
    pub fn signed_distance(&self, point: DVec3) -> (f64, DVec3) {
        match self {
            Self::Allowance { part, thickness } => {
                let (distance, outward) = part.mesh.signed_distance(point);
                (distance - thickness, outward)
            }
            Self::Box { bounds, .. } => bounds.signed_distance(point),
            Self::Mesh(mesh) => mesh.signed_distance(point),
        }
    }

    /// It spares the queries for the greater part of a ball. A box needs none.
    pub fn ceiling(&self, centre: DVec3, radius: f64) -> Option<Ceiling> {
        /// A surface that rises by less than this share of the radius has no second wall in reach.
        const GENTLE: f64 = 0.06;
        if matches!(self, Self::Box { .. }) {
            return None;
        }
        let (mesh, thickness) = self.surface();
        let closest = mesh.closest(centre);
        if closest.distance <= thickness.max(1e-9) || mesh.encloses(centre, &closest) {
            return None;
        }
        let up = (centre - closest.point) / closest.distance;
        let level = mesh.ceiling(centre, radius + thickness, up, -closest.distance + 0.01 * radius);
        let is_lone = level + closest.distance < GENTLE * radius && -level > (1.0 - GENTLE) * radius;
        // Above the centre, the space over the plane could be the inside of a solid.
        (level < 0.0).then_some(Ceiling {
            up,
            level: level + thickness,
            lone_wall: is_lone.then_some(closest.triangle),
        })
    }

    /// `signed_distance`, found more quickly by walking from a triangle of a lone wall, which is moved along.
    pub fn distance_from(&self, point: DVec3, lone_wall: &mut Option<usize>) -> (f64, DVec3) {
        if let (Self::Allowance { part, thickness }, Some(triangle)) = (self, lone_wall) {
            let closest = part.mesh.closest_from(point, *triangle);
            *triangle = closest.triangle;
            if closest.distance > 1e-9 && !part.mesh.encloses(point, &closest) {
                return (closest.distance - thickness, (point - closest.point) / closest.distance);
            }
        }
        self.signed_distance(point)
    }

    /// A mesh, and how far the stock stands over it.
    pub fn surface(&self) -> (&Mesh, f64) {
        match self {
            Self::Allowance { part, thickness } => (&part.mesh, *thickness),
            Self::Box { surface: mesh, .. } | Self::Mesh(mesh) => (mesh, 0.0),
        }
    }

    pub fn gap(&self, solid: &impl Convex, need: f64) -> Gap {
        let (mesh, thickness) = self.surface();
        mesh.gap(solid, need + thickness).less(thickness)
    }
}
