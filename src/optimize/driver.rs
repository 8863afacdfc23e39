//! Runs the stages in order, and keeps only what the gate lets through.

use std::ops::Range;
use std::sync::Arc;

use super::axis::{AxisStage, SearchReport};
use super::borders::{self, Border};
use super::compensation::{self, CompensationStage};
use super::feed::FeedStage;
use super::finish::finish;
use super::gate::{Gate, Objection, Reason};
use super::remarks::Withdrawal;
use super::revision::{Revision, blame, stretches, whole_operations};
use super::shared_blocks::SharedBlocks;
use super::stage::{Aim, Stage};
use super::{SearchSummary, Task, remarks, seams};
use crate::simulate::{Request, Simulation};
use crate::stock::{Dexels, Stock};
use crate::support::finding::Finding;
use crate::support::progress::Work;
use crate::toolpath::{Operation, Program, Replacement, Toolpath};

/// How often feeds or offsets may be chosen again round the places that failed. After that, whatever fails is dropped.
const RETRIES: usize = 3;
/// After this many rounds, a failure takes its whole operation with it, which ends the rounds soon.
const PATIENT_ROUNDS: usize = 8;
/// Split moves are evaluated at new places, which can show a load that was not seen before, so feeds take a few rounds.
const FEED_ROUNDS: usize = 4;
/// How often feeds are lowered for the deeper cut that compensation makes.
const SLOWINGS_FOR_OFFSETS: usize = 2;
/// How often all stages run again because the finished text failed. A text that still fails gets that verdict.
const FRESH_STARTS: usize = 3;

/// A program and its input, both fully simulated.
pub struct Optimized {
    pub original: Simulation,
    /// As it reads back. `None` if nothing was changed.
    pub written: Option<Program>,
    pub result: Simulation,
    /// What the result leaves of the stock.
    pub machined: Dexels,
    /// The edits of the axis stage alone.
    pub turned: Vec<Replacement>,
    /// For each operation: why its axes were not searched, if that is so, and how many fixed axes tilting gave it.
    pub axis_kept: Vec<Option<String>>,
    pub indexed_axes: Vec<usize>,
    /// For each operation whose axes were searched.
    pub searches: Vec<Option<SearchSummary>>,
    /// For each operation, whether it was open to compensation.
    pub compensated: Vec<bool>,
    pub shifted_moves: usize,
    pub findings: Vec<Finding>,
}

impl Optimized {
    /// Restates the lines of a result for `between`, a program that was itself made from the input, as lines of the input.
    /// Returns the program to write, which is `between` itself if nothing was changed in it.
    pub(super) fn trace_back_through(&mut self, between: Program) -> Program {
        for finding in self.findings.iter_mut().filter(|finding| !finding.input_lines.is_empty()) {
            finding.input_lines = between.lines.to_input(&finding.input_lines);
        }
        match self.written.take() {
            Some(written) => written.traced_through(&between),
            None => between,
        }
    }
}

/// Simulates a program in the way that the stages need.
pub(super) fn simulate_input(task: Task, path: &Toolpath, stock: &Stock, work: Work) -> Simulation {
    let progress = task.progress;
    let request = Request { work, progress, precedes_fitting: true, precedes_new_feeds: true, earlier: None };
    Simulation::as_requested(task.scene, path, stock, &request)
}

/// `simulated` is the input's simulation, if that has been made already.
pub(super) fn run_stages(task: Task, mut simulated: Option<Simulation>) -> Optimized {
    let mut frozen = vec![false; task.input.path.moves.len()];
    let mut withdrawals = Vec::new();
    let mut fresh_starts = 0;
    loop {
        let (mut optimized, objections) = run_once(task, simulated.take(), &frozen);
        if objections.is_empty() || fresh_starts == FRESH_STARTS {
            optimized.findings.extend(remarks::on_withdrawals(task, withdrawals));
            return optimized;
        }
        fresh_starts += 1;
        for mut objection in objections {
            if fresh_starts == FRESH_STARTS {
                objection.moves = whole_operations(&task.input.path, &objection.moves);
            }
            frozen[objection.moves.clone()].fill(true);
            withdrawals.push(Withdrawal { aim: None, objection });
        }
    }
}

/// Runs every stage, with the paths of the `frozen` moves left as programmed, and puts the finished text to the gate.
fn run_once(task: Task, simulated: Option<Simulation>, frozen: &[bool]) -> (Optimized, Vec<Objection>) {
    let Task { scene, input, progress, .. } = task;
    progress.expect(&expected_work(task)[usize::from(simulated.is_some())..]);
    let stock = scene.stock_for(&input.path);
    let original = Arc::new(simulated.unwrap_or_else(|| simulate_input(task, &input.path, &stock, Work::Simulating)));
    let mut driver = Driver::new(task, &original, frozen);

    let borders = borders::find(task, &original);
    let (mut revision, reports) = driver.turn_axes(Revision::of_input(input, original.clone()), stock, &borders);
    let turned = revision.edits.clone();
    revision = driver.fit_feeds(revision);
    let (compensated, mut findings) = compensation::open_operations(task, &revision);
    revision = driver.compensate(revision, &compensated);
    findings.extend(remarks::on_withdrawals(task, driver.withdrawals));
    findings.extend(remarks::on_turned_axes(task, &original, &turned));

    let (original, machined) = finish(task, original, &mut revision, &turned);
    let summarise = |(report, operation): (&Option<SearchReport>, &Operation)| {
        Some(SearchSummary::new(report.as_ref()?, revision.rows(operation.moves.clone()), scene))
    };
    let searches = reports.iter().zip(&input.path.operations).map(summarise).collect();
    let objections = Gate { task, original: &original }.judge_finished(&revision);
    findings.extend(seams::finding(task, &original, &revision, &turned, &borders));
    findings.extend(remarks::on_slow_contact(task, &revision));
    let shifted_moves = compensation::shifted_moves(&revision);
    let result = Arc::unwrap_or_clone(revision.simulation);
    let written = revision.written;
    let count = input.path.operations.len();
    let (axis_kept, indexed_axes) = ((0..count).map(|index| task.why_axis_is_kept(index)).collect(), vec![0; count]);
    let optimized = Optimized {
        original,
        written,
        result,
        machined,
        turned,
        axis_kept,
        indexed_axes,
        searches,
        compensated,
        shifted_moves,
        findings,
    };
    (optimized, objections)
}

/// What a run takes if no stage needs a second try.
fn expected_work(task: Task) -> Vec<Work> {
    let mut work = vec![Work::Simulating];
    if task.may_turn_any() {
        work.extend([Work::ChoosingAxes, Work::VerifyingAxes]);
    }
    if task.settings.feed.is_some() {
        work.extend([Work::VerifyingFeeds, Work::VerifyingFeeds]);
    }
    if task.settings.compensation.is_some() {
        work.push(Work::VerifyingOffsets);
    }
    work.extend(task.scene.work_to_finish());
    work
}

pub(super) struct Driver<'a, 'run> {
    task: Task<'a>,
    original: &'run Simulation,
    frozen: &'run [bool],
    pub withdrawals: Vec<Withdrawal>,
}

/// One stage's changes so far, as edits of the input's moves.
struct Attempt {
    change: Vec<Replacement>,
    /// For each of the input's moves, whether a change of it has failed.
    pinned: Vec<bool>,
    /// The operations for which the stage has yet to propose.
    stale: Vec<usize>,
    shared: SharedBlocks,
}

impl<'a, 'run> Driver<'a, 'run> {
    pub fn new(task: Task<'a>, original: &'run Simulation, frozen: &'run [bool]) -> Self {
        Self { task, original, frozen, withdrawals: Vec::new() }
    }

    /// Also returns what the search has to say of each operation.
    fn turn_axes(
        &mut self,
        input: Revision<'a>,
        stock: Stock<'a>,
        borders: &[Border],
    ) -> (Revision<'a>, Vec<Option<SearchReport>>) {
        let stage = AxisStage::new(self.task, self.original, &stock, borders);
        let turned = self.run_stage(&input, &stage).unwrap_or(input);
        (turned, stage.into_reports())
    }

    fn fit_feeds(&mut self, mut revision: Revision<'a>) -> Revision<'a> {
        for round in 0..FEED_ROUNDS {
            let fitted = if round == 0 { self.schedule(&revision) } else { self.slow_down(&revision) };
            let Some(fitted) = fitted else { break };
            revision = fitted;
        }
        revision
    }

    fn schedule(&mut self, base: &Revision<'a>) -> Option<Revision<'a>> {
        self.run_stage(base, &FeedStage::fitting(self.task, base)?)
    }

    fn slow_down(&mut self, base: &Revision<'a>) -> Option<Revision<'a>> {
        self.run_stage(base, &FeedStage::slowing(self.task, base)?)
    }

    /// An offset deepens the cut. Where that passes a limit, the unshifted path is slowed and compensated afresh,
    /// because the slower tool bends less.
    fn compensate(&mut self, mut base: Revision<'a>, open: &[bool]) -> Revision<'a> {
        let Some(settings) = self.task.settings.compensation.as_ref().filter(|_| open.contains(&true)) else {
            return base;
        };
        let mut slowings = 0;
        loop {
            base.settle(self.task);
            let stage = CompensationStage::new(self.task, settings, &base, open);
            let Some(shifted) = self.run_stage(&base, &stage) else { return base };
            if slowings == SLOWINGS_FOR_OFFSETS {
                return shifted;
            }
            base.heed_loads_of(&shifted);
            let Some(slower) = self.slow_down(&base) else { return shifted };
            base = slower;
            slowings += 1;
        }
    }

    /// Asks a stage for changes until the gate accepts them. Returns `None` if none is left by then.
    pub fn run_stage(&mut self, base: &Revision<'a>, stage: &dyn Stage) -> Option<Revision<'a>> {
        let (path, aim) = (&self.task.input.path, stage.aim());
        let gate = Gate { task: self.task, original: self.original };
        let stale = (0..path.operations.len()).filter(|&operation| self.task.may_change(operation)).collect();
        let mut attempt =
            Attempt { change: Vec::new(), pinned: self.frozen.to_vec(), stale, shared: SharedBlocks::of(self.task) };
        let mut round = 0;
        loop {
            attempt.ask(stage, base, path);
            attempt.shared.tie(&mut attempt.change, base, self.task);
            if attempt.change.is_empty() {
                return None;
            }
            let objections = match gate.judge(base, &attempt.change, aim) {
                Ok(accepted) => return Some(accepted),
                Err(objections) => objections,
            };
            let withdrawn = attempt.withdraw(objections, aim, round, path);
            round += usize::from(!withdrawn.is_empty());
            self.withdrawals.extend(withdrawn.into_iter().map(|objection| Withdrawal { aim: Some(aim), objection }));
        }
    }
}

impl Attempt {
    /// Replaces the changes to the stale operations by what the stage now proposes for them.
    fn ask(&mut self, stage: &dyn Stage, base: &Revision, path: &Toolpath) {
        let mut stale = std::mem::take(&mut self.stale);
        if stale.is_empty() {
            return;
        }
        stale.sort_unstable();
        stale.dedup();
        self.change.retain(|edit| stale.binary_search(&(path.moves[edit.index].operation as usize)).is_err());
        self.change.extend(base.as_edits(stage.propose(&stale, &base.spread(&self.pinned))));
        self.change.sort_by_key(|edit| edit.index);
    }

    /// Pins or drops what the gate objects to. Returns the objections, each with the moves that it has cost.
    fn withdraw(&mut self, mut objections: Vec<Objection>, aim: Aim, round: usize, path: &Toolpath) -> Vec<Objection> {
        let stretches: Vec<Range<usize>> = stretches(&self.change).collect();
        let mut dropped = vec![false; path.moves.len()];
        for objection in &mut objections {
            objection.moves = blame(&self.change, path, &objection.moves);
            if round >= PATIENT_ROUNDS {
                objection.moves = whole_operations(path, &objection.moves);
            }
            self.pinned[objection.moves.clone()].fill(true);
            // A feed can go back alone, but a path only with all of the stretch that leads to it and away.
            let cost =
                if aim == Aim::FittedFeeds { objection.moves.clone() } else { covering(&stretches, &objection.moves) };
            let is_hopeless = objection.reason == Reason::NoGain || aim != Aim::FittedFeeds && cost == objection.moves;
            // A stretch of new axes is as a rule a whole operation, so the search always goes round the place instead.
            let retries = if aim == Aim::BetterAxes { PATIENT_ROUNDS } else { RETRIES };
            if round < retries && !is_hopeless {
                self.stale.extend(path.moves[objection.moves.clone()].iter().map(|motion| motion.operation as usize));
            } else {
                dropped[cost.clone()].fill(true);
                objection.moves = cost;
            }
        }
        self.shared.spread(&mut dropped);
        self.change.retain(|edit| !dropped[edit.index]);
        objections
    }
}

/// `moves`, grown to take in every stretch that it meets.
fn covering(stretches: &[Range<usize>], moves: &Range<usize>) -> Range<usize> {
    let first = stretches.partition_point(|stretch| stretch.end <= moves.start);
    let meeting = stretches[first..].iter().take_while(|stretch| stretch.start < moves.end);
    meeting.fold(moves.clone(), |span, stretch| span.start.min(stretch.start)..span.end.max(stretch.end))
}
