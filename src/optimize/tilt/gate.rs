//! Judges a tilted text against the input, by its geometry as it reads back.

use std::ops::Range;

use rayon::prelude::*;

use super::attempt::Attempt;
use super::{Passed, TiltSettings, home, links};
use crate::engagement::Zone;
use crate::geometry::{Pose, angle_between};
use crate::optimize::axis::Stretch;
use crate::optimize::clearance::{Clearance, Judge};
use crate::optimize::driver::{Optimized, simulate_input};
use crate::optimize::gate::{
    Objection, Reason, Totals, check_in_machine, has_same_operations, judge_tilted_motion, require, worst_state,
};
use crate::optimize::{AxisSettings, Settings, Task, remarks};
use crate::simulate::{Excess, Limit, OVERLOAD, Row, Scene, Simulation, State};
use crate::stock::{BATCH, Stock, Stroke};
use crate::support::finding::Finding;
use crate::support::progress::Work;
use crate::timeline::Timeline;
use crate::tool::Tool;
use crate::toolpath::{Indexing, Lean, Move, Program, Replacement, Tilt, Toolpath};

/// A ball centre may be off its path by this many mm, besides the rounding of the written digits.
const CENTRE_TOLERANCE: f64 = 1e-3;
/// A ball that gouges as programmed does so with any axis. Its depth is then found to within this many mm.
const SAME_GOUGE: f32 = 0.01;
/// Unless the job sets `max_slowdown`, each indexing may take this many seconds on top of the usual share.
const SECONDS_TO_INDEX: f64 = 10.0;

struct Gate<'a> {
    task: Task<'a>,
    original: &'a Simulation,
    indexings: &'a [Indexing],
    written: &'a Program,
    /// The stretches that turn have been given their axes. Their paths and feeds were checked when that was done.
    is_turned: bool,
    /// For each operation, how high its flank cuts as programmed.
    highest_zones: &'a [Zone],
}

/// Any cut may reach the base of the flank.
fn highest_zone(rows: &[Row]) -> Zone {
    rows.iter().filter_map(|row| row.flank).fold(Zone::FlankBase, Zone::max)
}

/// Writes what the attempts propose.
pub fn judge(
    task: Task,
    settings: &TiltSettings,
    original: &Simulation,
    attempts: &[Attempt],
) -> Result<Passed, Vec<Objection>> {
    let stretches: Vec<Stretch> = attempts.iter().flat_map(|attempt| attempt.stretches.clone()).collect();
    let indexings = links::indexings(task, &stretches);
    let tilt = Tilt { indexings: &indexings, syntax: settings.syntax.as_ref() };
    let fixed = task.input.tilted(&tilt).ok().filter(|written| has_same_operations(&task.input.path, &written.path));
    let Some(fixed) = fixed else {
        return Err(indexings.iter().map(|indexing| Objection::at(indexing.after, Reason::Unreadable)).collect());
    };
    let operations = task.input.path.operations.iter();
    let highest_zones: Vec<Zone> =
        operations.map(|operation| highest_zone(original.rows_of(operation.moves.clone()))).collect();
    let gate = Gate {
        task,
        original,
        indexings: &indexings,
        written: &fixed,
        is_turned: false,
        highest_zones: &highest_zones,
    };
    none_of(gate.for_each_move(|index| if fixed.is_link(index) { Ok(()) } else { gate.check_way(index) }))?;

    let (turned, findings) = turn(task, &fixed, attempts)?;
    let gate = Gate { written: turned.as_ref().unwrap_or(&fixed), is_turned: true, ..gate };
    none_of(gate.for_each_move(|index| gate.check_way(index)))?;
    none_of(gate.check_times())?;
    let shortened = attempts.iter().filter(|attempt| attempt.is_shortened).map(|attempt| attempt.operation);
    let simulation = Some(gate.simulate_and_check(&shortened.collect::<Vec<_>>())?);
    Ok(Passed { program: turned.unwrap_or(fixed), simulation, indexings, findings })
}

fn none_of(objections: Vec<Objection>) -> Result<(), Vec<Objection>> {
    if objections.is_empty() { Ok(()) } else { Err(objections) }
}

/// Gives the stretches that turn their axes, in a text that holds each at its first. `None` if no stretch turns.
fn turn(task: Task, fixed: &Program, attempts: &[Attempt]) -> Result<(Option<Program>, Vec<Finding>), Vec<Objection>> {
    let mut edits: Vec<Replacement> = Vec::new();
    for attempt in attempts {
        let turning = attempt.stretches.iter().filter(|stretch| stretch.turns);
        edits.extend(turning.flat_map(|stretch| attempt.tilting.edits_on(stretch, fixed)));
    }
    if edits.is_empty() {
        return Ok((None, Vec::new()));
    }
    // `max_change` counts from the upright axis, which `check_way` sees to.
    let axis = AxisSettings { max_change: std::f64::consts::PI, ..task.settings.axis.clone() };
    let settings = Settings { axis, feed: None, compensation: None, ..task.settings.clone() };
    let of_fixed = Task { input: fixed, settings: &settings, ..task };
    let mut findings = remarks::on_turned_tilts(of_fixed, &edits);
    findings.iter_mut().for_each(|finding| finding.input_lines = fixed.lines.to_input(&finding.input_lines));
    let in_input =
        |objection: Objection| Objection::at(fixed.source_of(objection.moves.start, 1.0).0, objection.reason);
    match judge_tilted_motion(of_fixed, edits) {
        Ok(turned) => Ok((Some(turned.traced_through(fixed)), findings)),
        Err(objections) => Err(objections.into_iter().map(in_input).collect()),
    }
}

/// Why the finished result must not be used, if it has a fault at a place where the input has none. Rapids through stock
/// are known only now, and so are the loads at the final feeds.
pub fn new_fault(task: Task, original: &Simulation, improved: &Optimized, tilted: &Program) -> Option<Reason> {
    let (input, written) = (&task.input.path, improved.written.as_ref());
    let rows_near = |row: &Row| {
        let in_tilted = written.map_or(row.motion as usize, |program| program.source_of(row.motion as usize, 1.0).0);
        let index = tilted.source_of(in_tilted, 1.0).0;
        original.rows_of(index.saturating_sub(1)..input.moves.len().min(index + 2))
    };
    let passes_new_limit = |row: &Row, limit: Limit| {
        let path = &written.unwrap_or(tilted).path;
        let is_borne = |excess: &Excess| limit == Limit::Sustained && is_borne_as_spike(task.scene, path, row, excess);
        limit.excess(task.scene, path, row).is_some_and(|excess| !is_borne(&excess))
            && rows_near(row).iter().all(|old| limit.excess(task.scene, input, old).is_none())
    };
    improved.result.rows.iter().find_map(|row| {
        if row.state >= State::Gouge && worst_state(rows_near(row)) < row.state {
            return Some(Reason::GougesOrCollides);
        }
        Limit::ALL.into_iter().any(|limit| passes_new_limit(row, limit)).then_some(Reason::PassesLimit)
    })
}

/// A spike is slowed only so far, as long as it stays under the greatest force of its operation as programmed.
fn is_borne_as_spike(scene: &Scene, path: &Toolpath, row: &Row, excess: &Excess) -> bool {
    let motion = &path.moves[row.motion as usize];
    let sustained = scene.schedule.as_ref().and_then(|schedule| schedule.sustained_in(motion.operation));
    sustained.is_some_and(|sustained| excess.value <= OVERLOAD * sustained.greatest_force)
}

impl<'a> Gate<'a> {
    /// The input's move that a written one stands for, or follows as a link.
    fn source(&self, index: usize) -> usize {
        self.written.source_of(index, 1.0).0
    }

    /// The last indexing before one of the input's moves.
    fn indexing_before(&self, source: usize) -> Option<&Indexing> {
        self.indexings[..self.indexings.partition_point(|indexing| indexing.after < source)].last()
    }

    /// The lean with which the stretch of one of the input's moves starts.
    fn lean_of(&self, source: usize) -> Option<Lean> {
        self.indexing_before(source)?.lean
    }

    fn tool_of(&self, index: usize) -> Option<&'a Tool> {
        self.task.scene.tool_of(&self.written.path, &self.written.path.moves[index])
    }

    fn for_each_move(&self, check: impl Fn(usize) -> Result<(), Reason> + Sync) -> Vec<Objection> {
        let moves = (0..self.written.path.moves.len()).into_par_iter().with_min_len(BATCH);
        moves.filter_map(|index| Some(Objection::at(self.source(index), check(index).err()?))).collect()
    }

    fn check_way(&self, index: usize) -> Result<(), Reason> {
        let (source, new) = (self.source(index), &self.written.path.moves[index]);
        let old = &self.task.input.path.moves[source];
        if self.written.is_link(index) {
            return self.check_link(index, old);
        }
        if self.is_turned && self.indexing_before(source).is_some_and(|indexing| indexing.stays_unclamped) {
            let most = self.task.settings.axis.max_change + self.written.axis_rounding();
            let is_within = |t: f64| angle_between(new.pose_at(t).axis, old.to.axis) <= most;
            return require(is_within(0.5) && is_within(1.0), Reason::PastMaxChange);
        }
        let lean = self.lean_of(source);
        let manner = |motion: &Move| {
            (motion.kind, motion.role, motion.spindle, motion.operation, motion.from.is_some(), motion.seconds)
        };
        require(manner(old) == manner(new), Reason::ChangesKind)?;
        require(old.seconds.is_some() || old.feed == new.feed, Reason::LeaksFeed)?;
        let is_as_meant =
            |t: f64| self.is_as_meant(new.pose_at(t), old.pose_at(self.written.source_of(index, t).1), lean);
        let reason = if lean.is_some() { Reason::OffPath } else { Reason::ChangesOtherBlock };
        require([0.0, 0.25, 0.5, 1.0].into_iter().all(is_as_meant), reason)
    }

    fn is_as_meant(&self, written: Pose, programmed: Pose, lean: Option<Lean>) -> bool {
        let (meant, height) = lean.map_or((programmed, 0.0), |lean| (lean.applied_to(programmed), lean.radius));
        let is_on_path = written.at_height(height).distance(meant.at_height(height))
            <= CENTRE_TOLERANCE + self.written.rounding(height);
        let change = angle_between(written.axis, programmed.axis);
        let axis_rounding = self.written.axis_rounding();
        is_on_path
            && written.axis.distance(meant.axis) <= axis_rounding
            && change <= self.task.settings.axis.max_change + axis_rounding
    }

    /// `old` is the move that the link follows. The link's last move must end where that does.
    fn check_link(&self, index: usize, old: &Move) -> Result<(), Reason> {
        let (moves, source) = (&self.written.path.moves, self.source(index));
        let new = &moves[index];
        require(new.operation == old.operation && new.spindle == old.spindle, Reason::ChangesKind)?;
        let is_within_travel = self
            .task
            .scene
            .machine
            .as_ref()
            .zip(new.angles)
            .is_none_or(|(on_machine, [_, end])| on_machine.within_limits(end));
        require(is_within_travel, Reason::PastTravel)?;
        // The way out must be along the axis that the cut has left the tool with.
        require(new.turn() <= self.written.axis_rounding() || !self.written.dialect.is_posted(), Reason::OffPath)?;
        if let (None, Some(tool)) = (new.from, self.tool_of(index)) {
            require(home::has_room(self.task, tool, [&moves[index - 1], new]), Reason::NoRoomToIndex)?;
        }
        if self.written.is_link(index + 1) {
            return Ok(());
        }
        let lean = self.lean_of(source + 1);
        require(self.is_as_meant(new.to, old.to, lean), Reason::OffPath)?;
        require(
            lean.is_some() || self.written.ends_in_modes_of(index, self.task.input, source),
            Reason::ChangesOtherBlock,
        )
    }

    /// Returns the simulation that the stages can start from.
    fn simulate_and_check(&self, shortened: &[usize]) -> Result<Simulation, Vec<Objection>> {
        let (Task { scene, settings, progress, .. }, path) = (self.task, &self.written.path);
        let stock = scene.stock_for(path);
        let mut simulation = simulate_input(self.task, path, &stock, Work::VerifyingAxes);
        let mut objections = self.for_each_move(|index| self.check_cut(index, &simulation, &stock));
        objections.extend(self.check_clearances(&simulation, &stock));
        if !objections.is_empty() {
            return Err(objections);
        }
        // A stage compares its changes with a simulation that has not settled either.
        let has_stages = settings.feed.is_some() || settings.compensation.is_some() || self.task.may_turn_any();
        let unsettled = has_stages.then(|| simulation.clone());
        simulation.settle(scene, path, &stock, |_| None, progress);
        for (index, operation) in self.task.input.path.operations.iter().enumerate() {
            let reason = self.check_gain(index, &simulation, shortened.contains(&index)).err();
            objections.extend(reason.map(|reason| Objection { moves: operation.moves.clone(), reason }));
        }
        none_of(objections).map(|()| unsettled.unwrap_or(simulation))
    }

    /// The rows of two paths do not fall on the same places, so the input's are taken from the next moves too.
    fn rows_near(&self, source: usize) -> &'a [Row] {
        self.original.rows_of(source.saturating_sub(1)..self.task.input.path.moves.len().min(source + 2))
    }

    fn check_cut(&self, index: usize, simulation: &Simulation, stock: &Stock) -> Result<(), Reason> {
        let (source, rows) = (self.source(index), simulation.rows_of(index..index + 1));
        let old = self.rows_near(source);
        if !self.written.is_link(index) && self.lean_of(source).is_none() {
            return require(worst_state(rows) <= worst_state(old), Reason::HarmsLaterMove);
        }
        let tool = self.tool_of(index).filter(|_| rows[0].state != State::NotSimulated).ok_or(Reason::Unreadable)?;
        let tolerated = old.iter().map(|row| row.gouge_depth).filter(|&depth| depth > 0.0).reduce(f32::max);
        let is_sound =
            |row: &Row| !row.mounting_collides && row.gouge_depth <= tolerated.map_or(0.0, |depth| depth + SAME_GOUGE);
        require(rows.iter().all(is_sound), Reason::GougesOrCollides)?;
        let operation = self.written.path.moves[index].operation as usize;
        require(highest_zone(rows) <= self.highest_zones[operation], Reason::FlankCuts)?;
        check_in_machine(self.task, tool, rows, &self.written.path, stock)
    }

    /// A link withdraws through the space that the tool has just filled, so only the stretches need this.
    fn check_clearances(&self, simulation: &Simulation, stock: &Stock) -> Vec<Objection> {
        let is_tilted = |&index: &usize| !self.written.is_link(index) && self.lean_of(self.source(index)).is_some();
        let moves = &self.written.path.moves;
        let tilted: Vec<usize> = (0..moves.len()).filter(is_tilted).collect();
        let batches = tilted
            .chunk_by(|&a, &b| moves[a].operation == moves[b].operation)
            .flat_map(|of_operation| of_operation.chunks(BATCH));
        let batches: Vec<&[usize]> = batches.collect();
        batches.into_par_iter().flat_map_iter(|batch| self.check_clearance(batch, simulation, stock)).collect()
    }

    fn check_clearance(&self, batch: &[usize], simulation: &Simulation, stock: &Stock) -> Vec<Objection> {
        let Some(tool) = self.tool_of(batch[0]) else { return Vec::new() };
        let (settings, programmed) = (&self.task.settings.axis, &self.task.input.path.moves[self.source(batch[0])]);
        let is_repair = self.original.collides(self.moves_of(programmed.operation as usize)[0].clone());
        let flank = settings.guarded_flank(tool);
        let mut clearance =
            Clearance::new(self.task.scene, tool, &flank, stock, settings.clearance, Judge::Gate, is_repair)
                .for_fixed_axis();
        let mut lacks_clearance = |index: usize| {
            let mut strokes =
                simulation.rows_of(index..index + 1).iter().flat_map(|row| stock.sweeps.between(row.since, row.now));
            strokes.any(|(stroke, now)| {
                clearance.follow(&stroke, || Stroke::new(stroke.pivots, [programmed.to.axis; 2]), now).is_some()
            })
        };
        let failed = batch.iter().filter(|&&index| lacks_clearance(index));
        failed.map(|&index| Objection::at(self.source(index), Reason::LacksClearance)).collect()
    }

    /// Of an operation, in the input and in the written program.
    fn moves_of(&self, operation: usize) -> [Range<usize>; 2] {
        [self.task.input, self.written].map(|program| program.path.operations[operation].moves.clone())
    }

    fn indexings_in(&self, operation: usize) -> usize {
        let moves = &self.task.input.path.operations[operation].moves;
        self.indexings.iter().filter(|indexing| moves.contains(&indexing.after)).count()
    }

    /// An operation that collides as programmed may take any time to get clear.
    fn check_times(&self) -> Vec<Objection> {
        let (scene, settings, path) = (self.task.scene, &self.task.settings.axis, &self.written.path);
        let before = &self.original.timeline(scene, &self.task.input.path).seconds;
        let after = Timeline::new(path, &scene.drives, &|motion| scene.time_of(path, motion)).seconds;
        let objection = |operation: usize| {
            let [moves, _] = self.moves_of(operation);
            let indexings = self.indexings_in(operation) as f64;
            let for_indexing = if settings.max_slowdown.is_some() { 0.0 } else { SECONDS_TO_INDEX * indexings };
            let longest = settings.longest_time(before[operation], before.iter().sum()) + for_indexing;
            let is_too_slow = indexings > 0.0 && after[operation] > longest && !self.original.collides(moves.clone());
            is_too_slow.then_some(Objection { moves, reason: Reason::TooSlow })
        };
        (0..before.len()).filter_map(objection).collect()
    }

    fn check_gain(&self, operation: usize, simulation: &Simulation, is_shortened: bool) -> Result<(), Reason> {
        let [before, after] = self.moves_of(operation);
        let rows = [self.original.rows_of(before), simulation.rows_of(after)];
        let [old_collisions, new_collisions] = rows.map(|rows| rows.iter().filter(|row| row.mounting_collides).count());
        if self.indexings_in(operation) == 0 || new_collisions < old_collisions {
            return Ok(());
        }
        let [old, new] = rows.map(|rows| Totals::of(rows, self.task.scene));
        if is_shortened {
            return require(!new.chatters_more_than(&old), Reason::MoreChatter);
        }
        new.harm_since(&old, &self.task.settings.axis).map_or(Ok(()), Err)?;
        require(new.gains_on(&old, &self.task.settings.axis), Reason::NoGain)
    }
}
