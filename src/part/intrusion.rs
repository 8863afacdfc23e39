//! Whether the part reaches into a cutter, to a fraction of a micrometre. Triangles that are too near to tell are
//! split on their exact face until they can.

use glam::DVec3;

use super::{Exact, Part};
use crate::geometry::{Convex, point_below};

/// An intrusion up to this much deeper than asked may go unseen, in mm.
const SLACK: f64 = 2e-4;

/// A point of the part that is inside a solid.
#[derive(Debug, Clone, Copy)]
pub struct Intrusion {
    pub point: DVec3,
    pub depth: f64,
    /// How far the point may stand off the part's true surface.
    pub doubt: f64,
}

impl Part {
    /// Some point of the surface that is over `depth` inside the solid.
    pub fn intrusion(&self, solid: &impl Convex, depth: f64) -> Option<Intrusion> {
        let sag = self.exact.as_ref().map_or(0.0, |exact| 1.3 * exact.tolerance);
        self.mesh.find_near(solid, sag - depth, |triangle| {
            let corners = self.mesh.corners(triangle);
            match self.exact.as_ref().filter(|exact| !exact.is_flat(triangle)) {
                None => {
                    let (distance, point) = point_below(corners, solid, -depth, SLACK)?;
                    Some(Intrusion { point, depth: -distance, doubt: 0.0 })
                }
                Some(exact) => {
                    point_below(corners, solid, sag - depth, SLACK)?;
                    let corners = DVec3::AXES.map(|weights| (weights, exact.point(triangle, weights)));
                    on_face(exact, triangle, corners, solid, depth, 0)
                }
            }
        })
    }
}

/// Each corner is its weights in the mesh's triangle, and its point on the face.
fn on_face(
    exact: &Exact,
    triangle: usize,
    corners: [(DVec3, DVec3); 3],
    solid: &impl Convex,
    depth: f64,
    level: usize,
) -> Option<Intrusion> {
    const DEEPEST: usize = 5;
    let middles = [0, 1, 2].map(|side| {
        let weights = corners[side].0.midpoint(corners[(side + 1) % 3].0);
        (weights, exact.point(triangle, weights))
    });
    let flat = corners.map(|corner| corner.1);
    let normal = (flat[1] - flat[0]).cross(flat[2] - flat[0]).normalize_or_zero();
    // Halving a triangle leaves a quarter of its sag; the middle of one sags a third more than its sides.
    let sag = middles.iter().map(|middle| (middle.1 - flat[0]).dot(normal).abs()).fold(0.0, f64::max) / 3.0;
    let ([a, b, c], [ab, bc, ca]) = (corners, middles);
    [[a, ab, ca], [ab, b, bc], [ca, bc, c], [ab, bc, ca]].into_iter().find_map(|piece| {
        let is_last = sag < SLACK || level == DEEPEST;
        let (distance, point) =
            point_below(piece.map(|corner| corner.1), solid, if is_last { -depth } else { sag - depth }, SLACK)?;
        if is_last || distance < -depth - sag {
            Some(Intrusion { point, depth: -distance, doubt: sag })
        } else {
            on_face(exact, triangle, piece, solid, depth, level + 1)
        }
    })
}
