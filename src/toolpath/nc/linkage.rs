//! Programs without tool-centre control, whose coordinates are those of the machine's linear axes.

use std::sync::Arc;

use super::Control;
use crate::machine::{Angles, Layout};
use crate::toolpath::{Kind, Move, StatedTool, Toolpath, Turning};

/// From the tip of each tool to the point about which a head swings.
#[derive(Debug, Clone, Default)]
pub struct PivotLengths {
    /// By the keys of the job's `[tools]`.
    pub by_tool: Vec<(String, f64)>,
    /// Tools differ in length, so this holds only for the first other tool that is swung.
    pub shared: Option<f64>,
}

#[derive(Default)]
pub struct Linkage {
    /// The last that was made, and the tool that it is for.
    made: Option<(usize, Option<Arc<Layout>>)>,
    /// The tool for which the shared pivot length has been used.
    sharer: Option<usize>,
}

impl PivotLengths {
    fn of(&self, tool: &StatedTool) -> Option<f64> {
        self.by_tool.iter().find(|(key, _)| tool.is_called(key)).map(|(_, length)| *length)
    }
}

impl Control<'_> {
    /// The machine with the present tool in it, if the job places its axes. `angles` are those that it stands at.
    pub(super) fn linkage_at(&mut self, angles: Angles) -> Option<Arc<Layout>> {
        let machine = self.options.machine.as_ref()?;
        let tool = self.builder.path.operations.last()?.tool;
        let lengths = &self.options.pivot_lengths;
        let of_tool = lengths.of(&self.builder.path.tools[tool]);
        if self.linkage.made.as_ref().is_none_or(|(known, _)| *known != tool) {
            let shared = lengths.shared.filter(|_| self.linkage.sharer.is_none_or(|sharer| sharer == tool));
            self.linkage.made = Some((tool, Layout::as_given(machine, of_tool.or(shared)).map(Arc::new)));
        }
        let is_swung = machine.rotary.iter().zip(angles).any(|(axis, angle)| axis.is_in_head && angle != 0.0);
        if is_swung && of_tool.is_none() {
            self.linkage.sharer.get_or_insert(tool);
        }
        self.linkage.made.as_ref()?.1.clone()
    }
}

/// An operation whose rotary axes stand still in the cut is three-axis or 3+2, and is turned only if the job asks.
pub(super) fn keep_fixed_axes(path: &mut Toolpath) {
    let turns_in_cut =
        |motion: &Move| motion.linkage.is_some() && motion.kind == Kind::Feed && motion.rotary_travel() != [0.0; 2];
    for operation in &mut path.operations {
        let moves = &mut path.moves[operation.moves.clone()];
        if !moves.iter().any(turns_in_cut) {
            moves
                .iter_mut()
                .filter(|motion| motion.linkage.is_some())
                .for_each(|motion| motion.turning = Turning::Never);
            operation.five_axis = moves.iter().any(|motion| motion.turning != Turning::Never);
        }
    }
}
