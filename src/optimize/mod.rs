//! Improves a program: chooses changes, writes them, reads them back, and keeps only what passes verification.

mod axis;
mod clearance;
mod compensation;
mod feed;
mod flat_end;
mod readback;
mod schedule;
#[cfg(test)]
mod tests;
mod verify;
mod worse;

use std::ops::Range;

use crate::simulate::{Scene, Simulation};
use crate::support::diagnostic::{Result, Warning, describe_lines};
use crate::support::progress::Progress;
use crate::toolpath::{Dialect, Program, Replacement};

use axis::RotaryRules;
pub use axis::{AxisSettings, why_kept};
pub use compensation::{CompensationSettings, Compensator};
pub use feed::FeedSettings;
pub use flat_end::FlatEndSettings;
pub use schedule::{OVERLOAD, schedule};
use verify::Baseline;

/// How often a failed place is pinned to its programmed axis and the rest chosen again. After that, each stretch
/// that fails goes back whole.
const RETRIES: usize = 3;

pub struct Optimized {
    pub original: Simulation,
    pub program: Program,
    pub result: Simulation,
    pub replacements: Vec<Replacement>,
    pub warnings: Vec<Warning>,
}

/// `selected` says for each operation whether the job allows it to change.
pub fn optimize(
    scene: &Scene,
    program: &Program,
    selected: &[bool],
    settings: &AxisSettings,
    progress: Progress,
) -> Result<Optimized> {
    let path = &program.path;
    let stock = scene.stock_for(path);
    let original = Simulation::run(scene, path, &stock, "simulating the path", progress);
    let solved = axis::Solved::default();
    // Verification makes a stock of its own, so this one is let go in between.
    let first_stock = std::cell::Cell::new(Some(stock));
    let open: Vec<usize> = (0..path.operations.len())
        .filter(|&index| why_kept(scene, path, index, selected, settings).is_none())
        .collect();
    let baseline = Baseline { scene, program, simulation: &original, settings, progress };
    let propose = |operations: &[usize], pinned: &[bool]| {
        let is_ball = |&index: &usize| {
            scene.tools[path.operations[index].tool].as_ref().is_some_and(|tool| tool.cutter.is_ball())
        };
        let (balls, others): (Vec<usize>, Vec<usize>) = operations.iter().copied().partition(is_ball);
        let flat = others.into_iter().flat_map(|index| flat_end::replacements(scene, path, index, pinned, settings));
        let stock = first_stock.take().unwrap_or_else(|| original.stock(scene, path));
        let search = axis::Search { scene, path, stock: &stock, simulation: &original, settings, solved: &solved };
        search.run(&balls, pinned, progress).into_iter().chain(flat).collect()
    };
    let Verified { program, result, replacements, reverted } = settle(&baseline, &open, propose)?;
    let mut warnings = describe_fallbacks(baseline.program, &reverted, "the programmed axes are kept", "new ones");
    for operation in &path.operations {
        let is_flat = scene.tools[operation.tool].as_ref().is_some_and(|tool| !tool.cutter.is_ball());
        let mended = replacements.iter().filter(|own| is_flat && operation.moves.contains(&own.index)).find(|own| {
            original.rows_of(own.index..own.index + 1).iter().any(|row| row.state == crate::simulate::State::Gouge)
        });
        warnings.extend(mended.map(|own| {
            Warning::at(path.moves[own.index].line, "the flat end gouged and now leans more, which can make its strips narrower than the stepover; check the scallops, or use `flutewise plan`")
        }));
    }
    for replacement in &replacements {
        let (motion, next) = (&path.moves[replacement.index], path.moves.get(replacement.index + 1));
        let is_open_end = motion.from.is_none() || next.is_none_or(|next| next.from.is_none());
        if is_open_end && replacement.points.last().is_some_and(|last| last.pose.axis != motion.to.axis) {
            warnings.push(Warning::at(motion.line, "to mend a collision, the axis is turned at this end of the operation too; the way to or from it is not in the file, so check that after posting"));
        }
    }
    for (index, operation) in path
        .operations
        .iter()
        .enumerate()
        .filter(|_| !matches!(baseline.program.dialect, Dialect::Apt | Dialect::Table))
    {
        let was_indexed = path.moves[operation.moves.clone()].iter().all(|motion| motion.turn() == 0.0);
        let first = replacements
            .iter()
            .map(|replacement| &path.moves[replacement.index])
            .find(|motion| was_indexed && motion.operation as usize == index);
        warnings.extend(first.map(|motion| {
            Warning::at(
                motion.line,
                "the rotary axes stood still in this operation and now move; check that none is clamped",
            )
        }));
    }
    Ok(Optimized { warnings, original, program, result, replacements })
}

struct Verified {
    program: Program,
    result: Simulation,
    replacements: Vec<Replacement>,
    reverted: Vec<verify::Failure>,
}

/// Asks for changes to the `open` operations until all that is written passes. `propose` is given the operations to
/// work on and the moves to leave alone, and is trusted with nothing.
fn settle(
    baseline: &Baseline,
    open: &[usize],
    propose: impl Fn(&[usize], &[bool]) -> Vec<Replacement>,
) -> Result<Verified> {
    let path = &baseline.program.path;
    let mut pinned = vec![false; path.moves.len()];
    let mut stale = open.to_vec();
    let (mut replacements, mut reverted) = (Vec::<Replacement>::new(), Vec::new());
    for round in 0.. {
        if !stale.is_empty() {
            replacements.retain(|replacement| !stale.contains(&(path.moves[replacement.index].operation as usize)));
            replacements.extend(propose(&stale, &pinned));
            replacements.sort_by_key(|replacement| replacement.index);
        }
        // Writing and reading keep one thread busy, and the others fill the stock that is cut later.
        let program = rayon::join(|| baseline.program.patched(&replacements), || baseline.scene.starting_dexels()).0?;
        let (result, failures) = verify::check(baseline, &program, &replacements);
        if failures.is_empty() {
            return Ok(Verified { program, result, replacements, reverted });
        }
        let whole: Vec<Range<usize>> = stretches(&replacements).collect();
        let mut failed = vec![false; path.operations.len()];
        for mut failure in failures {
            pinned[failure.moves.clone()].fill(true);
            // Choosing again would gain nothing where whole stretches fail.
            if round < RETRIES
                && whole
                    .binary_search_by_key(&(failure.moves.start, failure.moves.end), |own| (own.start, own.end))
                    .is_err()
            {
                path.moves[failure.moves.clone()].iter().for_each(|motion| failed[motion.operation as usize] = true);
            } else {
                failure.moves = drop_stretches(&mut replacements, &failure.moves);
            }
            reverted.push(failure);
        }
        stale = open.iter().copied().filter(|&index| failed[index]).collect();
    }
    unreachable!("every round after the retries drops a stretch, and a program with none passes")
}

/// Consecutive replaced moves. A stretch starts and ends on the programmed axes, so it can be dropped alone.
fn stretches(replacements: &[Replacement]) -> impl Iterator<Item = Range<usize>> {
    replacements.chunk_by(|a, b| a.index + 1 == b.index).map(|run| run[0].index..run[run.len() - 1].index + 1)
}

/// Drops the stretches that meet `moves`, and returns the moves that they span.
fn drop_stretches(replacements: &mut Vec<Replacement>, moves: &Range<usize>) -> Range<usize> {
    let meeting = stretches(replacements).filter(|stretch| stretch.start < moves.end && moves.start < stretch.end);
    let span = meeting.fold(moves.clone(), |span, stretch| span.start.min(stretch.start)..span.end.max(stretch.end));
    replacements.retain(|replacement| !span.contains(&replacement.index));
    span
}

fn describe_fallbacks(program: &Program, failures: &[verify::Failure], outcome: &str, change: &str) -> Vec<Warning> {
    let mut failures = failures.to_vec();
    failures.sort_by_key(|failure| (failure.reason, failure.moves.start));
    let describe = |alike: &[verify::Failure]| {
        let mut lines: Vec<[u32; 2]> = Vec::new();
        for failure in alike {
            let [first, last] =
                [failure.moves.start, failure.moves.end - 1].map(|index| program.path.moves[index].line);
            match lines.last_mut().filter(|earlier| first <= earlier[1] + 1) {
                Some(earlier) => earlier[1] = earlier[1].max(last),
                None => lines.push([first, last]),
            }
        }
        let message = format!("{outcome} at {}: with {change}, {}", describe_lines(&lines), alike[0].reason);
        Warning::new(message)
    };
    failures.chunk_by(|a, b| a.reason == b.reason).map(describe).collect()
}
