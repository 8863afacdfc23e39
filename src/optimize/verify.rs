//! Checks a written program against the one it came from.
//!
//! It sees only the text read back, rounding included, and a fresh simulation of that. It knows nothing of the
//! search's stations, grids or maps.

use std::ops::Range;

use rayon::prelude::*;

use super::clearance::{Clearance, Judge};
use super::worse::worse_stretches;
use super::{AxisSettings, RotaryRules, flat_end, stretches};
use crate::engagement::Zone;
use crate::geometry::{Pose, angle_between, distance_to_segment};
use crate::machine::Angles;
use crate::simulate::{Row, Scene, Simulation, State};
use crate::stock::{BATCH, Moment, Stock, Stroke};
use crate::support::progress::Progress;
use crate::tool::Tool;
use crate::toolpath::{FEED_SLACK, Move, NewPoint, Program, Replacement, Toolpath, Turning};

/// How far a ball centre may leave its programmed path.
const CENTRE_TOLERANCE: f64 = 1e-3;
/// The part of that tolerance set aside for rounding. A program with coarser digits needs the difference on top.
const ROUNDING_SHARE: f64 = 3e-4;
/// A ball centre's speed may be off by this share: the slack on writing a feed, and the feed's own rounding.
const SPEED_SLACK: f64 = 2.0 * FEED_SLACK;
/// A stretch may be this share worse, plus this much per mm, before it counts as worse; the rows of two paths do
/// not fall on the same places.
const ENGAGEMENT_SLACK: (f64, f64) = (0.02, 0.005);

/// The search holds rotary speeds between evaluated positions, and they vary by this factor within those.
const ROTARY_SLACK: f64 = 1.15;
/// Radians by which a path that is already near the pole may pass nearer between two stations.
const POLE_SLACK: f64 = 0.035;

#[derive(Debug, Clone)]
pub struct Failure {
    /// Of the original program.
    pub moves: Range<usize>,
    pub reason: &'static str,
}

struct Comparison<'a> {
    scene: &'a Scene,
    settings: &'a AxisSettings,
    before: &'a Program,
    after: &'a Program,
    rows_before: &'a Simulation,
    rows_after: &'a Simulation,
    replacements: &'a [Replacement],
    /// Where each original move starts in the written program, and then the number of its moves.
    starts: Vec<usize>,
    /// For each operation, whether it collides as programmed.
    repairs: Vec<bool>,
}

/// The program as it came, and the rules for changing it.
#[derive(Clone, Copy)]
pub struct Baseline<'a> {
    pub scene: &'a Scene,
    pub program: &'a Program,
    pub simulation: &'a Simulation,
    pub settings: &'a AxisSettings,
    pub progress: Progress,
}

pub fn check(baseline: &Baseline, after: &Program, replacements: &[Replacement]) -> (Simulation, Vec<Failure>) {
    let Baseline { scene, program: before, simulation: rows_before, settings, progress } = *baseline;
    if replacements.is_empty() {
        return (rows_before.clone(), Vec::new());
    }
    let starts = super::readback::starts(before.path.moves.len(), replacements);
    let outline = |path: &Toolpath| {
        (
            path.operations.iter().map(|operation| (operation.tool, operation.hold.is_some())).collect::<Vec<_>>(),
            path.blocks.not_understood,
            path.tools.clone(),
        )
    };
    if starts[before.path.moves.len()] != after.path.moves.len() || outline(&before.path) != outline(&after.path) {
        return (
            rows_before.clone(),
            vec![Failure {
                moves: 0..before.path.moves.len(),
                reason: "the program would not read back as it was written",
            }],
        );
    }

    let stock = scene.stock_for(&after.path);
    let rows_after = Simulation::run(scene, &after.path, &stock, "verifying the result", progress);
    let repairs =
        before.path.operations.iter().map(|operation| rows_before.collides(operation.moves.clone())).collect();
    let comparison = Comparison {
        scene,
        settings,
        before,
        after,
        rows_before,
        rows_after: &rows_after,
        replacements,
        starts,
        repairs,
    };
    let (mut failures, others): (Vec<Failure>, Vec<Failure>) = rayon::join(
        || replacements.par_chunks(BATCH).flat_map_iter(|batch| comparison.changed_moves(batch, &stock)).collect(),
        || {
            let worse = stretches(replacements).filter_map(|stretch| comparison.stretch(stretch));
            let larger = stretches(replacements).flat_map(|stretch| comparison.larger_errors(stretch));
            comparison.unchanged_moves().into_iter().chain(worse).chain(larger).collect()
        },
    );
    failures.extend(others);
    (rows_after, failures)
}

impl Comparison<'_> {
    fn written(&self, moves: Range<usize>) -> Range<usize> {
        self.starts[moves.start]..self.starts[moves.end]
    }

    /// How far apart the written digits can put two axes that are the same.
    fn axis_rounding(&self) -> f64 {
        2.0 * (self.after.rounding(1.0) - self.after.rounding(0.0))
    }

    fn changed_moves(&self, batch: &[Replacement], stock: &Stock) -> Vec<Failure> {
        let operation = |replacement: &Replacement| self.before.path.moves[replacement.index].operation;
        let mut failures = Vec::new();
        for alike in batch.chunk_by(|a, b| operation(a) == operation(b)) {
            let Some(equipment) = self.scene.equipment(self.before.path.operations[operation(&alike[0]) as usize].tool)
            else {
                continue;
            };
            if !equipment.tool.cutter.is_ball() {
                let failure = |replacement: &Replacement| {
                    let reason = self.flat_end_fault(replacement, equipment.tool)?;
                    Some(Failure { moves: replacement.index..replacement.index + 1, reason })
                };
                failures.extend(alike.iter().filter_map(failure));
                continue;
            }
            let flank = self.settings.guarded_flank(equipment.tool);
            let is_repair = self.repairs[operation(&alike[0]) as usize];
            let mut clearance = Clearance::new(
                self.scene,
                equipment.tool,
                &flank,
                stock,
                self.settings.clearance,
                Judge::Verification,
                is_repair,
            );
            for replacement in alike {
                let moves = replacement.index..replacement.index + 1;
                let rows = self.rows_after.rows_of(self.written(moves.clone()));
                let mut strokes = rows.iter().flat_map(|row| stock.sweeps.between(row.since, row.now));
                let programmed = &self.before.path.moves[replacement.index];
                let mut too_near = |(stroke, now): (Stroke, Moment)| {
                    let as_programmed = || {
                        let ends = [0.0, 1.0].map(|t| equipment.tool.pivot(&programmed.pose_at(t)));
                        Stroke::new(
                            stroke.pivots,
                            stroke
                                .pivots
                                .map(|pivot| programmed.pose_at(distance_to_segment(pivot, ends[0], ends[1]).1).axis),
                        )
                    };
                    clearance.follow(&stroke, as_programmed, now).is_some()
                };
                let reason = (self.motion_fault(replacement, equipment.tool))
                    .or_else(|| self.cutting_fault(replacement.index, rows))
                    .or_else(|| strokes.any(&mut too_near).then_some("the tool would lack its clearance"));
                failures.extend(reason.map(|reason| Failure { moves, reason }));
            }
        }
        failures
    }

    fn motion_fault(&self, replacement: &Replacement, tool: &Tool) -> Option<&'static str> {
        let programmed = &self.before.path.moves[replacement.index];
        let written = &self.after.path.moves[self.written(replacement.index..replacement.index + 1)];
        let rounding = self.after.rounding(tool.cutter.radius);
        let tolerance = CENTRE_TOLERANCE + (rounding - ROUNDING_SHARE).max(0.0);
        let axis_rounding = self.axis_rounding();
        let mut from = 0.0;
        for (point, motion) in replacement.points.iter().zip(written) {
            let wanted: [Pose; 5] =
                std::array::from_fn(|step| programmed.pose_at(from + (point.t - from) * step as f64 / 4.0));
            let got: [Pose; 5] = std::array::from_fn(|step| motion.pose_at(step as f64 / 4.0));
            let centres = wanted.map(|pose| tool.pivot(&pose));
            let off_path = |pose: &Pose| {
                centres.windows(2).all(|chord| distance_to_segment(tool.pivot(pose), chord[0], chord[1]).0 > tolerance)
            };
            if (motion.kind, motion.role, motion.spindle) != (programmed.kind, programmed.role, programmed.spindle)
                || !motion.is_straight()
            {
                return Some("a move would change its kind");
            }
            if tool.pivot(&motion.to).distance(centres[4]) > tolerance || got.iter().any(off_path) {
                return Some("the ball centre would leave its path");
            }
            if got
                .iter()
                .zip(&wanted)
                .any(|(got, wanted)| angle_between(got.axis, wanted.axis) > self.settings.max_change + axis_rounding)
            {
                return Some("the axis would change by more than `max_change`");
            }
            let allowed_turn = (self.settings.max_rate * centres[0].distance(centres[4]))
                .max(wanted.windows(2).map(|pair| angle_between(pair[0].axis, pair[1].axis)).sum());
            if motion.turn() > 1.002 * allowed_turn + axis_rounding {
                return Some("the axis would turn faster than `max_rate`");
            }
            let programmed_length: f64 = wanted.windows(2).map(|chord| chord[0].tip.distance(chord[1].tip)).sum();
            if !keeps_time(programmed, programmed_length, motion, rounding) {
                return Some("the ball centre would change its speed");
            }
            if let Some(machine) = &self.scene.machine {
                let rules = RotaryRules { machine, settings: self.settings };
                let seconds =
                    self.scene.time_of(&self.before.path, programmed).map(|seconds| seconds * (point.t - from));
                let fault = rotary_fault(
                    rules,
                    [from, point.t].map(|t| rules.programmed(programmed, t)),
                    motion,
                    centres[0].distance(centres[4]),
                    seconds,
                    axis_rounding,
                );
                if fault.is_some() {
                    return fault;
                }
            }
            from = point.t;
        }
        None
    }

    fn flat_end_fault(&self, replacement: &Replacement, tool: &Tool) -> Option<&'static str> {
        let (programmed, written) =
            (&self.before.path.moves[replacement.index], self.written(replacement.index..replacement.index + 1));
        let (rule, rounding) =
            (flat_end::rule(self.scene, tool, self.settings)?, self.after.rounding(tool.cutter.radius));
        let axis_rounding = self.axis_rounding();
        let mut from = 0.0;
        let mut fault = |(point, motion): (&NewPoint, &Move)| {
            let shares = [std::mem::replace(&mut from, point.t), point.t];
            let rotary = || {
                let rules = RotaryRules { machine: self.scene.machine.as_ref()?, settings: self.settings };
                let seconds = motion.feed.map(|feed| 60.0 * motion.length() / feed);
                rotary_fault(
                    rules,
                    shares.map(|t| rules.programmed(programmed, t)),
                    motion,
                    motion.length(),
                    seconds,
                    axis_rounding,
                )
            };
            let programmed_turn = programmed.turn() * (shares[1] - shares[0]);
            if (motion.kind, motion.role, motion.spindle) != (programmed.kind, programmed.role, programmed.spindle)
                || motion.to.tip.distance(point.pose.tip) > rounding
                || motion.to.axis.distance(point.pose.axis) > axis_rounding
            {
                Some("a move would not read back as it was meant")
            } else if angle_between(motion.to.axis, programmed.pose_at(point.t).axis) > self.settings.max_change {
                Some("the axis would change by more than `max_change`")
            } else if motion.turn() > programmed_turn + self.settings.max_rate * motion.length() + axis_rounding {
                Some("the axis would turn faster than `max_rate`")
            } else if !rule.is_free(|t| motion.pose_at(t), flat_end::DEEPEST_GOUGE + rounding) {
                Some("the tool would gouge or lack its clearance")
            } else {
                rotary()
            }
        };
        let fault = replacement.points.iter().zip(&self.after.path.moves[written.clone()]).find_map(&mut fault);
        fault.or_else(|| self.cutting_fault(replacement.index, self.rows_after.rows_of(written)))
    }

    fn cutting_fault(&self, index: usize, rows: &[Row]) -> Option<&'static str> {
        let around = self.rows_before.rows_of(index.saturating_sub(1)..(index + 2).min(self.before.path.moves.len()));
        let flank_before = || around.iter().filter_map(|row| row.flank).max().unwrap_or(Zone::FlankBase);
        if rows.iter().any(|row| row.state >= State::Gouge) {
            Some("the tool would gouge or collide")
        } else {
            rows.iter().any(|row| row.flank.is_some_and(|zone| zone > flank_before())).then_some("the flank would cut")
        }
    }

    /// A fault here comes from some earlier change, so all that precede it in its operation are blamed, or else all.
    fn unchanged_moves(&self) -> Option<Failure> {
        let rounding = self.after.rounding(1.0);
        let axis_rounding = self.axis_rounding();
        let mut changed = self.replacements.iter().map(|replacement| replacement.index).peekable();
        let worst = |rows: &[Row]| rows.iter().map(|row| row.state).max().unwrap_or(State::Air).max(State::Cut);
        let (index, reason) = self
            .before
            .path
            .moves
            .iter()
            .enumerate()
            .filter(|(index, _)| changed.next_if_eq(index).is_none())
            .find_map(|(index, old)| {
                let new = &self.after.path.moves[self.starts[index]];
                let near =
                    |a: Pose, b: Pose| a.tip.distance(b.tip) <= rounding && a.axis.distance(b.axis) <= axis_rounding;
                let same_start = old.from.zip(new.from).map_or(old.from == new.from, |(old, new)| near(old, new));
                let same = same_start
                    && near(old.to, new.to)
                    && (old.kind, old.role, old.spindle) == (new.kind, new.role, new.spindle)
                    && if old.seconds.is_some() { old.seconds == new.seconds } else { old.feed == new.feed }
                    && (old.length() - new.length()).abs() <= 2.0 * rounding + 1e-4 * old.length()
                    && (old.turning != Turning::ByAngles
                        || (0..2).all(|place| {
                            (old.rotary_travel()[place] - new.rotary_travel()[place]).abs() <= axis_rounding
                        }));
                let worse = worst(self.rows_after.rows_of(self.written(index..index + 1)))
                    > worst(self.rows_before.rows_of(index..index + 1));
                let reason = if same {
                    worse.then_some("a later move would gouge or collide")
                } else {
                    Some("a later move would change its meaning")
                };
                reason.map(|reason| (index, reason))
            })?;
        let start = self.before.path.operations[self.before.path.moves[index].operation as usize].moves.start;
        let changed_in =
            |moves: &Range<usize>| self.replacements.iter().any(|replacement| moves.contains(&replacement.index));
        let blamed = [start..index, 0..index].into_iter().find(changed_in).unwrap_or(0..self.before.path.moves.len());
        Some(Failure { moves: blamed, reason })
    }

    fn larger_errors(&self, moves: Range<usize>) -> Vec<Failure> {
        if self.rows_before.rows_of(moves.clone()).iter().any(|row| row.state >= State::Gouge) {
            return Vec::new();
        }
        let worse = worse_stretches(self.rows_before, self.rows_after, &self.starts, moves);
        worse.into_iter().map(|moves| Failure { moves, reason: "the predicted error would be larger" }).collect()
    }

    fn stretch(&self, moves: Range<usize>) -> Option<Failure> {
        let (old, new) =
            (self.rows_before.rows_of(moves.clone()), self.rows_after.rows_of(self.written(moves.clone())));
        if old.iter().any(|row| row.state >= State::Gouge) {
            return None;
        }
        let sum = |rows: &[Row], value: &dyn Fn(&Row) -> f32| {
            rows.iter().map(|row| f64::from(row.length * value(row))).sum::<f64>()
        };
        let engaged = |rows| sum(rows, &|row| row.engagement.unwrap_or(0.0));
        let ploughing = |rows| sum(rows, &|row| f32::from(row.must_not_plough(self.scene)));
        let longest_row = old.iter().map(|row| f64::from(row.length)).fold(0.0, f64::max);
        let allowed = engaged(old) * (1.0 + ENGAGEMENT_SLACK.0)
            + ENGAGEMENT_SLACK.1 * sum(old, &|row| f32::from(row.state == State::Cut));
        let reason = if ploughing(new) > ploughing(old) + longest_row {
            "the tool would plough for longer"
        } else if !self.settings.least_error && engaged(new) > allowed && ploughing(new) >= ploughing(old) {
            "more flute would be engaged"
        } else {
            return None;
        };
        Some(Failure { moves, reason })
    }
}

fn keeps_time(programmed: &Move, programmed_length: f64, written: &Move, rounding: f64) -> bool {
    match (programmed.feed, written.feed) {
        (Some(old), Some(new)) => {
            (written.length() * old / new - programmed_length).abs()
                <= SPEED_SLACK * programmed_length + 2.0 * rounding * old / new
        }
        (old, new) => old == new,
    }
}

fn rotary_fault(
    rules: RotaryRules,
    programmed: [Option<Angles>; 2],
    written: &Move,
    length: f64,
    seconds: Option<f64>,
    rounding: f64,
) -> Option<&'static str> {
    let ([Some(start), Some(end)], Some([_, angles])) = (programmed, written.angles) else {
        return Some("the machine could not reach the axis");
    };
    let (machine, kinematics) = (rules.machine, &rules.machine.kinematics);
    let moved = (0..2).any(|place| (angles[place] - end[place]).abs() > rounding);
    let allowed = rules.travel([0, 1].map(|place| (end[place] - start[place]).abs()), length, seconds);
    let pole = |angles| kinematics.distance_to_pole(kinematics.axis(angles));
    // A rounded vector near the pole fixes the second angle only roughly.
    let slack = rounding / if written.turning == Turning::ByVector { pole(angles).max(1e-3) } else { 1.0 };
    if moved && !machine.within_limits(angles) {
        Some("a rotary axis would pass its limit")
    } else if moved
        && (machine.branch(angles) != machine.branch(end) && pole(angles) > rounding
            || (angles[1] - end[1]).abs() > std::f64::consts::PI)
    {
        Some("the machine would change its branch or wind up")
    } else if (0..2).any(|place| written.rotary_travel()[place] > ROTARY_SLACK * allowed[place] + slack) {
        Some("a rotary axis would turn too fast")
    } else {
        (pole(angles) < (0.8 * rules.settings.pole_margin).min(pole(end) - POLE_SLACK))
            .then_some("the tool would come too near the pole")
    }
}
