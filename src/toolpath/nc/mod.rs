//! What G-code, Siemens and Heidenhain programs have in common. Each dialect's reader turns its blocks into calls on
//! one `Control`, which holds the modal state and makes the moves; one writer patches all three.
//!
//! A reader passes over a word only in a form that is known to be harmless. Whatever else it meets, it hands to
//! `Control::not_understood`.

mod arcs;
mod block;
mod comments;
mod control;
mod cycles;
pub mod expression;
mod frames;
mod jumps;
mod layout;
mod moves;
mod placement;
mod rotary;
mod setup;
mod style;
mod unsure;
mod write;

use glam::BVec3;

use super::{ReadOptions, Toolpath};
use crate::support::diagnostic::Result;
use crate::support::text::TextFile;

pub use arcs::{ArcBy, Circular};
pub use block::{Block, Coordinate, Outcome, Part, Travel};
pub use control::{Control, FeedMode};
pub use cycles::Drilling;
pub use jumps::WITHOUT_JUMPS;
pub use layout::Layout;
pub use placement::Swing;
pub use setup::LengthOffset;
pub use write::write;
pub(super) use write::write_tilted;

/// What only the whole program shows, and a second reading must know from its start.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
struct Hindsight {
    /// The program cuts and never states these axes, as on a lathe-like fourth axis. It can still be listed.
    never_stated: BVec3,
    /// The program selects several tools and has no tool change, so selecting a tool must load it.
    selecting_loads_tool: bool,
    /// The line at which the signs of the rotary words first look like directions of travel.
    signs_look_like_directions: Option<u32>,
}

/// `run` is a dialect's reader.
pub fn read(
    source: &TextFile,
    options: &ReadOptions,
    run: fn(&mut Control) -> Result<()>,
) -> Result<(Toolpath, Layout)> {
    let mut control = Control::new(source, options, Hindsight::default());
    run(&mut control)?;
    let hindsight = control.look_back();
    if hindsight != Hindsight::default() {
        control = Control::new(source, options, hindsight);
        run(&mut control)?;
    }
    Ok(control.finish())
}
