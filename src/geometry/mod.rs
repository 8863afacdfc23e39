//! Frames, distances, meshes, spatial indexes and curves. Knows nothing of machining.

mod aabb;
mod aabb_tree;
mod arc;
mod box_tree;
mod ceiling;
mod closest;
mod convex;
mod curvature;
mod curve;
mod mesh;
mod nurbs;
mod polygon;
mod pose;
mod proximity;
mod scatter;
mod silhouette;
mod spline;
mod surface;
#[cfg(test)]
mod tests;
mod topology;
mod triangle;

pub use aabb::Aabb;
pub use aabb_tree::{AabbTree, Walk};
pub use arc::Arc;
pub use closest::Closest;
pub use convex::{Convex, Placed, Revolved, Swept};
pub use curvature::{Curvature, Region};
pub use curve::{Curve, LARGEST_CHORD_TURN};
pub use mesh::Mesh;
pub use nurbs::{Basis, Jet, NurbsCurve, NurbsSurface};
pub use pose::{Pose, angle_between, distance_to_segment, frame_about, turn_towards};
pub use proximity::{Gap, Wanted, point_below};
pub use scatter::{Among, Scatter};
pub use silhouette::Silhouette;
pub use spline::Spline;
pub use surface::{Foot, Surface};
pub use triangle::{Feature, blend, closest_weights, corner_angle};
