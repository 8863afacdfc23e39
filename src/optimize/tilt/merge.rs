//! States what the stages have made of a tilted program in terms of the input, as though there had been one step.

use super::{Account, Passed, remarks};
use crate::geometry::angle_between;
use crate::optimize::driver::{Optimized, run_stages};
use crate::optimize::{SearchSummary, Task, seams};
use crate::simulate::Simulation;
use crate::toolpath::{NewPoint, Program, Replacement};

/// The result if nothing is tilted. An operation that the axis stage can turn as it is needs no excuse.
pub fn untilted(task: Task, account: Account) -> Optimized {
    let mut optimized = run_stages(task, None);
    add_account(task, &mut optimized, account);
    optimized
}

fn add_account(task: Task, optimized: &mut Optimized, Account { refusals, reports }: Account) {
    for (operation, reason) in refusals {
        optimized.axis_kept[operation].iter_mut().for_each(|kept| kept.clone_from(&reason));
    }
    let operations = &optimized.written.as_ref().unwrap_or(task.input).path.operations;
    for (operation, report) in reports {
        let rows = optimized.result.rows_of(operations[operation].moves.clone());
        optimized.searches[operation].get_or_insert_with(|| SearchSummary::new(&report, rows, task.scene));
    }
}

/// `improved` is what the stages have made of the tilted program.
pub fn with_input(
    task: Task,
    original: Simulation,
    passed: Passed,
    mut improved: Optimized,
    account: Account,
) -> Optimized {
    let indexed_axes = indexed_axes(task, &passed);
    let is_tilted = |index: usize| indexed_axes[task.input.path.moves[index].operation as usize] > 0;
    let in_input = |edit: Replacement| Replacement { index: passed.program.source_of(edit.index, 1.0).0, ..edit };
    let mut turned: Vec<Replacement> =
        std::mem::take(&mut improved.turned).into_iter().map(in_input).filter(|edit| !is_tilted(edit.index)).collect();

    let written = improved.trace_back_through(passed.program);
    improved.findings.extend(passed.findings);
    let turning = passed.indexings.iter().filter(|indexing| indexing.stays_unclamped);
    let mut turning: Vec<usize> =
        turning.map(|indexing| task.input.path.moves[indexing.after].operation as usize).collect();
    turning.dedup();
    improved.findings.extend(seams::finding_in_tilted(task, &written, &improved.result, &turning));
    improved.findings.extend(remarks::findings(task, &original, &passed.indexings));
    turned.extend(turned_moves(task, &written).into_iter().filter(|edit| is_tilted(edit.index)));
    turned.sort_by_key(|edit| edit.index);
    let why_kept = |(operation, &axes): (usize, &usize)| task.why_axis_is_kept(operation).filter(|_| axes == 0);
    let axis_kept = indexed_axes.iter().enumerate().map(why_kept).collect();
    let mut optimized = Optimized { original, written: Some(written), turned, axis_kept, indexed_axes, ..improved };
    add_account(task, &mut optimized, account);
    optimized
}

/// For each operation, the number of different axes among its leans.
pub fn indexed_axes(task: Task, passed: &Passed) -> Vec<usize> {
    let path = &task.input.path;
    let mut axes = vec![Vec::new(); path.operations.len()];
    for indexing in &passed.indexings {
        let known = &mut axes[path.moves[indexing.after].operation as usize];
        known.extend(indexing.lean.map(|lean| lean.axis).filter(|axis| !known.contains(axis)));
    }
    axes.iter().map(Vec::len).collect()
}

/// The input's moves that have another axis in the written program, with the points that stand for them there.
fn turned_moves(task: Task, written: &Program) -> Vec<Replacement> {
    let pieces: Vec<usize> = (0..written.path.moves.len()).filter(|&index| !written.is_link(index)).collect();
    let source = |index: usize| written.source_of(index, 1.0);
    let edit = |pieces: &[usize]| {
        let (index, _) = source(pieces[0]);
        let programmed = &task.input.path.moves[index];
        let point = |&piece: &usize| NewPoint {
            pose: written.path.moves[piece].to,
            ..NewPoint::on(programmed, source(piece).1)
        };
        let points: Vec<NewPoint> = pieces.iter().map(point).collect();
        let is_turned = |point: &NewPoint| angle_between(point.pose.axis, programmed.to.axis) > written.axis_rounding();
        points.iter().any(is_turned).then(|| Replacement::new(index, points))
    };
    pieces.chunk_by(|&a, &b| source(a).0 == source(b).0).filter_map(edit).collect()
}
