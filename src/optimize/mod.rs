//! Improves a program.
//!
//! A stage (`axis`, `feed`, `compensation`) only proposes changes, and is trusted with nothing. The `driver` patches
//! them into the input's text, reads that back and simulates it. The `gate` then judges the text against the input.
//! Whatever the gate objects to goes back to what it was, and the stage may try again round it.
//!
//! Before all that, `speed` may choose spindle speeds, and then `tilt` may give three-axis operations new axes. What
//! their own gates pass is the stages' input.

mod axis;
mod borders;
mod clearance;
mod compensation;
mod driver;
mod feed;
mod finish;
mod flat_end;
mod gate;
mod limited_gain;
mod remarks;
mod revision;
mod seams;
mod shared_blocks;
mod speed;
mod stage;
mod tilt;

use crate::simulate::Scene;
use crate::support::progress::Progress;
use crate::toolpath::Program;

pub use axis::{AxisSettings, FlatEndSettings};
pub use compensation::CompensationSettings;
pub use driver::Optimized;
pub use feed::FeedSettings;
pub use limited_gain::{SearchSummary, limited_gains};
pub use speed::optimize;
pub use tilt::{ThreeAxis, TiltSettings};

/// What a job allows to be changed, and within which limits.
#[derive(Debug, Clone)]
pub struct Settings {
    /// For each operation, whether it may be changed.
    pub selected: Vec<bool>,
    pub axis: AxisSettings,
    pub feed: Option<FeedSettings>,
    pub compensation: Option<CompensationSettings>,
    /// `None` if three-axis operations keep their axes.
    pub tilt: Option<TiltSettings>,
    /// The speeds that may be chosen, in rpm. `None` if every speed is kept.
    pub spindle: Option<std::ops::RangeInclusive<f64>>,
    /// For each operation, whether tilting has chosen its axes already. It is empty until then.
    pub tilted: Vec<bool>,
}

/// All that stays the same while a program is improved.
#[derive(Clone, Copy)]
pub struct Task<'a> {
    pub scene: &'a Scene,
    pub input: &'a Program,
    pub settings: &'a Settings,
    pub progress: Progress,
}

impl Task<'_> {
    /// Whether any stage may touch an operation.
    fn may_change(&self, operation: usize) -> bool {
        self.settings.selected[operation] && self.input.path.operations[operation].hold.is_none()
    }
}
