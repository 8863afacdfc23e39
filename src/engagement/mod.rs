//! The engaged region of a cutter, and how much flute lies in it.
//!
//! A point of the cutter is engaged if it moves outwards, is inside the starting stock, and is inside no earlier
//! sweep. The region is never drawn: clouds of points are tested against it, sixteen at a time.

mod borderline;
mod carve;
mod cloud;
mod error_map;
mod kernel;
mod lean_table;
mod length;
mod map;
mod objective;
mod open;
mod opening;
mod patterns;
mod picture;
mod region;
mod rings;
mod selection;
mod surface;
mod swept_cutter;
#[cfg(test)]
mod tests;
mod turning;

pub use cloud::{Cloud, Group, LANES, Lanes, Live, vector_at};
pub use error_map::{ErrorModel, ForceLaw};
pub use kernel::Motion;
pub use lean_table::LeanTable;
pub use length::{EdgeElement, FluteCloud};
pub use map::{Axes, AxisMap};
pub use objective::{Margins, ObjectiveTable};
pub use patterns::FlutePatterns;
pub use picture::Painter;
pub use region::Region;
pub use rings::Engaged;
pub use selection::{Placement, Selection};
pub use surface::{SurfaceCloud, Zone};
