//! Tilts a ball's three-axis and 3+2 operations, and then runs the stages on the tilted program.
//!
//! An `attempt` proposes stretches with new axes, and `links` joins them with retracts and indexings. The text is written
//! with each stretch at its first axis, and a stretch that turns is then patched like any five-axis path. The `gate` here
//! judges the result by its geometry, since it has moves that the input lacks.

mod attempt;
mod gate;
mod home;
mod links;
mod merge;
mod remarks;

use super::axis::{Input, SearchReport};
use super::driver::{Optimized, run_stages};
use super::gate::{Objection, Reason};
use super::{Settings, Task};
use crate::simulate::Simulation;
use crate::support::finding::Finding;
use crate::support::progress::Work;
use crate::toolpath::{Dialect, Indexing, Program, Syntax};
use attempt::Attempt;

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Deserialize, schemars::JsonSchema, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum ThreeAxis {
    /// They keep their axes
    Keep,
    /// One fixed axis, or as few as will do (3+2)
    Indexed,
    /// A smooth field of axes, or fixed ones where those gain more
    Simultaneous,
}

#[derive(Debug, Clone)]
pub struct TiltSettings {
    pub is_simultaneous: bool,
    pub shortens_stickout: bool,
    /// `None` for a path that is yet to be posted, or that has nothing to tilt.
    pub syntax: Option<Syntax>,
}

/// A tilted program that the gate has passed.
struct Passed {
    program: Program,
    /// Of that program, until the stages take it.
    simulation: Option<Simulation>,
    indexings: Vec<Indexing>,
    /// What must be checked of the blocks that turn the axis in the cut.
    findings: Vec<Finding>,
}

/// What there is to say of the operations that were open to tilting, each with its index.
#[derive(Default)]
struct Account {
    /// Why it keeps its axis.
    refusals: Vec<(usize, String)>,
    /// Of the search whose choice was kept.
    reports: Vec<(usize, SearchReport)>,
}

pub fn optimize(task: Task) -> Optimized {
    let open: Vec<usize> = (0..task.input.path.operations.len()).filter(|&index| is_open(task, index)).collect();
    let Some(settings) = task.settings.tilt.as_ref().filter(|_| !open.is_empty()) else {
        return run_stages(task, None);
    };
    let (scene, path) = (task.scene, &task.input.path);
    task.progress.expect(&[Work::Simulating, Work::ChoosingAxes, Work::VerifyingAxes]);
    let stock = scene.stock_for(path);
    let mut original = Simulation::run(scene, path, &stock, task.progress);
    original.settle(scene, path, &stock, |_| None, task.progress);

    let input =
        Input { scene, program: task.input, stock: &stock, simulation: &original, settings: &task.settings.axis };
    let (passed, account) = tilt(task, settings, input, &open);
    let Some(mut passed) = passed else { return merge::untilted(task, account) };
    original.finish_on(scene, path, stock, task.progress);
    let tilted = merge::indexed_axes(task, &passed).into_iter().map(|count| count > 0).collect();
    let inner = Settings { tilted, ..task.settings.clone() };
    let improved = run_stages(Task { input: &passed.program, settings: &inner, ..task }, passed.simulation.take());
    if let Some(reason) = gate::new_fault(task, &original, &improved, &passed.program) {
        let refusals = open.iter().map(|&index| (index, refusal(Some(reason)))).collect();
        return merge::untilted(task, Account { refusals, ..Account::default() });
    }
    merge::with_input(task, original, passed, improved, account)
}

/// Whether an operation is a ball's, holds one axis throughout, and is not already under tool-centre control.
fn is_open(task: Task, index: usize) -> bool {
    let (input, operation) = (task.input, &task.input.path.operations[index]);
    let moves = &input.path.moves[operation.moves.clone()];
    let is_ball = task.scene.tools[operation.tool].as_ref().is_some_and(|tool| tool.cutter.is_ball());
    let has_one_axis = moves.windows(2).all(|pair| pair[0].to.axis == pair[1].to.axis);
    let is_fixed = has_one_axis && (!operation.five_axis || input.dialect == Dialect::Apt);
    let can_reach = task.scene.machine.as_ref().is_none_or(|machine| machine.rotary.len() == 2);
    task.settings.axis.enabled && task.may_change(index) && is_ball && is_fixed && can_reach
}

fn refusal(objection: Option<Reason>) -> String {
    match objection.filter(|&reason| reason != Reason::NoGain) {
        Some(reason) => format!("not tilted, since {}", reason.consequence()),
        None => "not tilted, since no axis within the limits and clearances gains enough".to_owned(),
    }
}

fn tilt(task: Task, settings: &TiltSettings, input: Input, open: &[usize]) -> (Option<Passed>, Account) {
    let mut refusals = Vec::new();
    let mut attempts = Vec::new();
    let bar = task.progress.stage(Work::ChoosingAxes, open.len());
    input.prepare(open);
    for &operation in open {
        match Attempt::new(input, settings, operation, input.share_of(&[operation], open)) {
            Ok(attempt) => attempts.push(attempt),
            Err(reason) => refusals.push((operation, format!("not tilted, since {reason}"))),
        }
        bar.inc(1);
    }
    drop(bar);
    let passed = pass_gate(task, settings, input.simulation, &mut attempts);
    for attempt in attempts.iter().filter(|attempt| attempt.stretches.is_empty()) {
        let tool = task.scene.tools[task.input.path.operations[attempt.operation].tool].as_ref();
        let remedy = match tool.map(|tool| (tool.mounting.knows_stickout, tool.mounting.holder_is_assumed)) {
            Some((false, true)) => "; give the tool's `stickout` and `holder`, which are assumed",
            Some((false, false)) => "; give the tool's `stickout`, which is assumed",
            Some((true, true)) => "; give the tool's `holder`, which is assumed",
            _ => "",
        };
        refusals.push((attempt.operation, refusal(attempt.objection) + remedy));
    }
    attempts.retain(|attempt| !attempt.stretches.is_empty() || attempt.objection.is_none());
    let reports = attempts.iter().map(|attempt| (attempt.operation, attempt.report())).collect();
    (passed, Account { refusals, reports })
}

/// Each attempt gives up after a few objections, so the rounds come to an end.
fn pass_gate(task: Task, settings: &TiltSettings, original: &Simulation, attempts: &mut [Attempt]) -> Option<Passed> {
    while attempts.iter().any(|attempt| !attempt.stretches.is_empty()) {
        match gate::judge(task, settings, original, attempts) {
            Ok(passed) => return Some(passed),
            Err(objections) => heed(attempts, &objections),
        }
    }
    None
}

/// Hands each objection to the last tilted operation that starts before it, or else to the first.
fn heed(attempts: &mut [Attempt], objections: &[Objection]) {
    let active: Vec<usize> = (0..attempts.len()).filter(|&place| !attempts[place].stretches.is_empty()).collect();
    let starts_by = |place: usize, index: usize| attempts[place].stretches[0].moves.start <= index + 1;
    let owner = |objection: &Objection| {
        active.iter().copied().rfind(|&place| starts_by(place, objection.moves.end - 1)).unwrap_or(active[0])
    };
    let owners: Vec<usize> = objections.iter().map(owner).collect();
    for place in active {
        let of_attempt = objections.iter().zip(&owners).filter(|(_, owner)| **owner == place);
        let of_attempt: Vec<&Objection> = of_attempt.map(|(objection, _)| objection).collect();
        attempts[place].heed(&of_attempt);
    }
}
