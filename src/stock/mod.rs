//! What material is there before each move: the starting stock less the sweeps of all earlier moves.
//!
//! That is a query on an index of the moves, so positions can be asked about in any order and on any thread.

mod chains;
mod clearance;
mod dexel;
mod remaining;
mod start;
mod sweep;

use glam::DVec3;
use rayon::prelude::*;

use crate::tool::Tool;
use crate::toolpath::Toolpath;

pub use chains::{Chains, Link};
pub use clearance::{Breach, Obstacle, Watch};
pub use dexel::{Cut, Dexels, Lattice};
pub use start::StartingStock;
pub use sweep::{Moment, Stroke, Sweep, Sweeps};

/// Paths are worked through in pieces of a fixed size, so that results do not depend on the number of threads.
pub const BATCH: usize = 256;

pub struct Stock<'a> {
    pub start: &'a StartingStock,
    pub sweeps: Sweeps<'a>,
    /// The paths of ball centres, whose sweeps are capsules.
    pub balls: Chains,
    /// The sweeps that a capsule does not describe: other cutters, and balls whose flank is in the starting stock.
    pub bulky: Chains,
    /// For each sweep, whether its flank may be in the starting stock.
    pub flank_in_stock: Vec<bool>,
    cells: remaining::Cell,
}

impl<'a> Stock<'a> {
    /// `tools` stands for `path.tools`. Moves with no tool remove nothing.
    pub fn new(start: &'a StartingStock, path: &Toolpath, tools: &'a [Option<Tool>]) -> Self {
        let sweeps = Sweeps::new(path, tools);
        let flank_in_stock: Vec<bool> = sweeps
            .all
            .par_chunk_by(|a, b| a.operation == b.operation)
            .flat_map(|operation| operation.par_chunks(BATCH))
            .flat_map_iter(|batch| {
                let tool = batch[0].tool;
                let mut watch = Watch::new(tool, &tool.flank, Obstacle::StartingStock(start), 0.0).roughly();
                batch
                    .iter()
                    .map(move |sweep| !tool.cutter.is_ball() || watch.follow(&sweep.stroke, Moment::START).is_some())
            })
            .collect();
        Self::indexed(start, sweeps, flank_in_stock)
    }

    /// `new`, for a path whose `flank_in_stock` is known from before.
    pub fn again(
        start: &'a StartingStock,
        path: &Toolpath,
        tools: &'a [Option<Tool>],
        flank_in_stock: &[bool],
    ) -> Self {
        Self::indexed(start, Sweeps::new(path, tools), flank_in_stock.to_vec())
    }

    /// The stock that slightly different strokes would leave, each with the sweep that it comes from.
    pub fn with_strokes(&self, strokes: &[(Stroke, usize)]) -> Self {
        let sweeps = strokes.iter().map(|&(stroke, sweep)| Sweep { stroke, ..self.sweeps.all[sweep] }).collect();
        Self::indexed(
            self.start,
            Sweeps::loose(sweeps),
            strokes.iter().map(|&(_, sweep)| self.flank_in_stock[sweep]).collect(),
        )
    }

    fn indexed(start: &'a StartingStock, sweeps: Sweeps<'a>, flank_in_stock: Vec<bool>) -> Self {
        let (balls, bulky) = rayon::join(
            || Chains::of_balls(&sweeps.all),
            || Chains::of_whole_cutters(&sweeps.all, |index| flank_in_stock[index]),
        );
        Self { start, sweeps, balls, bulky, flank_in_stock, cells: remaining::Cell::root() }
    }

    /// The sweeps and their `flank_in_stock`. The indexes are freed, which are as large again.
    pub fn into_sweeps(self) -> (Sweeps<'a>, Vec<bool>) {
        (self.sweeps, self.flank_in_stock)
    }

    /// The first sweep, below `limit`, that takes away a whole sphere.
    fn first_to_clear(&self, centre: DVec3, radius: f64, limit: usize) -> Option<usize> {
        let by_ball = self.balls.first_to_contain(&self.sweeps.all, centre, radius, limit);
        self.bulky.first_to_contain(&self.sweeps.all, centre, radius, by_ball.unwrap_or(limit)).or(by_ball)
    }
}

#[cfg(test)]
fn plain_tool(cutter: crate::tool::Cutter) -> Tool {
    use crate::tool::{Flutes, HelixLaw, Mounting};
    let (pitch, runout) = (vec![std::f64::consts::TAU], vec![0.0]);
    let flutes = Flutes { helix: 0.5, rake: 0.0, law: HelixLaw::ConstantLead, pitch, runout };
    Tool::new(cutter, flutes, Mounting::new(&cutter, Some(9.0), None, None, &[]))
}
