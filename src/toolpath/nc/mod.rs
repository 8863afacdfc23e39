//! What G-code, Siemens and Heidenhain programs have in common. Each dialect's reader turns its blocks into calls on
//! one `Control`, which holds the modal state and makes the moves; one writer patches all three.

mod arcs;
mod comments;
mod control;
mod cycles;
pub mod expression;
mod frames;
mod jumps;
mod style;
mod unsure;
mod write;

use std::ops::Range;

use glam::DAffine3;

use super::{ReadOptions, Toolpath};
use crate::support::diagnostic::Result;
use crate::support::text::TextFile;
use crate::support::units::Units;

pub use arcs::{ArcBy, Circular};
pub use control::{Block, Control, Coordinate, FeedMode, Travel};
pub use cycles::Drilling;
pub use jumps::WITHOUT_JUMPS;
pub use write::write;

/// What a block turned out to be.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    Comment,
    Setting,
    Motion,
    NotUnderstood,
}

impl Outcome {
    pub fn count(self, blocks: &mut super::BlockCount) {
        *match self {
            Self::Comment => &mut blocks.comment,
            Self::Setting => &mut blocks.setting,
            Self::Motion => &mut blocks.motion,
            Self::NotUnderstood => &mut blocks.not_understood,
        } += 1;
    }
}

/// What a word of a block is to the writer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Part {
    /// G0 to G3, or L, LN, C and so on.
    Motion,
    Position,
    /// Rotary words and tool vectors.
    Orientation,
    /// A surface normal or FMAX, which every piece of a split block needs.
    Repeated,
    ArcData,
    Feed,
}

/// Where a move stands in the text.
#[derive(Debug, Clone)]
struct Origin {
    /// Its block, without the line end.
    span: Range<u32>,
    /// Into `Layout::words`.
    words: Range<u32>,
    frame: u32,
    /// The feed word in force, as an index into `Layout::feeds`.
    feed: Option<u32>,
    incremental: bool,
    inverse_time: bool,
    shortest_way: bool,
    /// The motion code in force: 0 to 3.
    code: u8,
}

#[derive(Default)]
pub struct Layout {
    origins: Vec<Origin>,
    words: Vec<(Part, Range<u32>)>,
    /// From the program's coordinates, in mm, to the part's.
    frames: Vec<(DAffine3, Units)>,
    /// Each feed word, and its value as written.
    feeds: Vec<(Range<usize>, f64)>,
    pub style: style::Style,
}

/// `run` is a dialect's reader.
pub fn read(
    source: &TextFile,
    options: &ReadOptions,
    run: fn(&mut Control) -> Result<()>,
) -> Result<(Toolpath, Layout)> {
    let mut control = Control::new(source, options, [false; 3]);
    run(&mut control)?;
    // A program that cuts and never states some axis, as on a lathe-like fourth axis, can still be listed.
    if let Some(never_stated) = control.axes_never_stated() {
        control = Control::new(source, options, never_stated);
        run(&mut control)?;
    }
    Ok(control.finish())
}
