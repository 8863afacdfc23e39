//! Tells whether an operation that collides on most of its path could be mended by turning the tool at all.
//!
//! No changed move may collide, so a run of collisions is mended whole or not at all. One place without a clear axis
//! therefore settles a run, and spares a search that would take longer than the rest of the job.

use rayon::prelude::*;

use super::Problem;
use super::obstacles::Checker;
use super::terms::FORBIDDEN;

/// No more runs than this are tried, evenly spread.
const MOST_RUNS: usize = 24;
/// A run is tried at these shares of its length, the likeliest first.
const PROBES: [f64; 5] = [0.5, 0.3, 0.7, 0.1, 0.9];
/// A place that still has untried axes after this many obstacles is given the benefit of the doubt.
const MOST_TRIES: usize = 60;

impl Problem<'_> {
    /// Whether over half of the operation lies in runs of collisions that no axes within reach can clear.
    pub(super) fn is_beyond_repair(&self) -> bool {
        let (nodes, rows) = (&self.track.nodes, &self.pricing.search.simulation.rows);
        let collides = |&index: &usize| rows[nodes[index].row].mounting_collides;
        let colliding: Vec<usize> = (1..nodes.len()).filter(collides).collect();
        if 2 * colliding.len() <= nodes.len() {
            return false;
        }
        let runs: Vec<&[usize]> = colliding.chunk_by(|a, b| a + 1 == *b).collect();
        let tried = || runs.par_iter().step_by(runs.len().div_ceil(MOST_RUNS));
        let all: usize = tried().map(|run| run.len()).sum();
        let hopeless: usize = tried().filter(|run| self.is_hopeless(run)).map(|run| run.len()).sum();
        let hopeless_share = hopeless as f64 / all as f64;
        hopeless_share * colliding.len() as f64 > 0.5 * nodes.len() as f64
    }

    fn is_hopeless(&self, run: &[usize]) -> bool {
        let probe = |share: f64| run[(share * run.len() as f64) as usize];
        run.iter().any(|&index| self.must_keep_axis(index))
            || PROBES.into_iter().any(|share| self.has_no_clear_axis(probe(share)))
    }

    /// A loose end is held only until a repair needs it.
    fn must_keep_axis(&self, index: usize) -> bool {
        let is_loose_end = index + 1 == self.track.nodes.len() && self.track.loose_ends[1];
        self.track.nodes[index].held && !is_loose_end
    }

    fn has_no_clear_axis(&self, index: usize) -> bool {
        let (grid, reach) = (self.pricing.grid, self.pricing.search.settings.reach());
        let (before, node) = (&self.track.nodes[index - 1], &self.track.nodes[index]);
        let size = |cell: usize| grid.offset(cell).length();
        let starting_cost = |cell: usize| if size(cell) <= reach { 0.0 } else { FORBIDDEN };
        let mut costs: Vec<f32> = (0..grid.len()).map(starting_cost).collect();
        let mut checker = Checker::new(self);
        for _ in 0..MOST_TRIES {
            let open = (0..grid.len()).filter(|&cell| cell != grid.middle() && costs[cell] < FORBIDDEN);
            let Some(cell) = open.min_by(|&a, &b| size(a).total_cmp(&size(b))) else { return true };
            let offset = grid.offset(cell);
            let Some(obstruction) = checker.step([(before, offset), (node, offset)]) else { return false };
            self.forbid_cone(&mut costs, node, &obstruction);
            costs[cell] = FORBIDDEN;
        }
        false
    }
}
