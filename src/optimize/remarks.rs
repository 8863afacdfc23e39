//! What the user should know of the changes: those that were taken back, and those that need a look on the machine.

use super::Task;
use super::gate::{Objection, Reason};
use super::revision::{Revision, edits_within};
use super::stage::Aim;
use crate::simulate::{Simulation, State, length_of};
use crate::support::finding::{Finding, Topic, merged};
use crate::support::number::trimmed;
use crate::toolpath::{Move, Operation, Replacement, Turning};

/// A change that was taken back.
pub(super) struct Withdrawal {
    /// `None` if the finished text failed, where the fault is no one stage's.
    pub aim: Option<Aim>,
    pub objection: Objection,
}

/// One finding for each stage and reason. A change that merely did not pay is no news.
pub fn on_withdrawals(task: Task, mut withdrawals: Vec<Withdrawal>) -> Vec<Finding> {
    let key = |withdrawal: &Withdrawal| (withdrawal.aim, withdrawal.objection.reason);
    withdrawals.retain(|withdrawal| withdrawal.objection.reason != Reason::NoGain);
    withdrawals.sort_by_key(key);
    withdrawals.chunk_by(|a, b| key(a) == key(b)).map(|alike| describe_withdrawals(task, alike)).collect()
}

fn describe_withdrawals(task: Task, alike: &[Withdrawal]) -> Finding {
    let (outcome, change) = match alike[0].aim {
        Some(Aim::BetterAxes) => ("the programmed axes are kept", "new ones"),
        Some(Aim::FittedFeeds) => ("feeds are not fitted freely", "the fitted ones"),
        Some(Aim::LessError) => ("the path is not compensated", "an offset"),
        None => ("the programmed path is kept", "the changes"),
    };
    let lines = alike.iter().map(|withdrawal| {
        let moves = &withdrawal.objection.moves;
        [moves.start, moves.end - 1].map(|index| task.input.path.moves[index].line)
    });
    let reason = alike[0].objection.reason;
    Finding::new(Topic::ChangeWithdrawn, outcome)
        .on_input(merged(lines))
        .explained(format!("with {change}, {}", reason.consequence()))
        .with("reason", reason.name())
}

/// New axes aim at `min_speed`, and the user must hear where they miss it.
pub fn on_slow_contact(task: Task, result: &Revision) -> Option<Finding> {
    let least = task.scene.min_speed?;
    let moves = &task.input.path.moves;
    let slow_length = |index: usize| length_of(result.rows(index..index + 1).iter().filter(|row| row.finish.is_slow));
    let slow: Vec<usize> = (0..moves.len()).filter(|&index| slow_length(index) > 0.0).collect();
    let length = slow.iter().map(|&index| slow_length(index)).reduce(|sum, length| sum + length)?.ceil();
    let runs = slow.chunk_by(|a, b| a + 1 == *b).map(|run| [run[0], run[run.len() - 1]].map(|index| moves[index].line));
    let statement =
        format!("the contact point cuts slower than `min_speed`, {least} m/min, on {length} mm of the path");
    let finding = Finding::new(Topic::SlowContact, statement)
        .on_input(merged(runs))
        .explained("raise the spindle's speed or `max_change`, or ask for less");
    Some(finding.with("length_mm", length))
}

/// `turned` holds the edits of the axis stage.
pub fn on_turned_axes(task: Task, original: &Simulation, turned: &[Replacement]) -> Vec<Finding> {
    let mut findings: Vec<Finding> = Vec::new();
    for operation in &task.input.path.operations {
        let edits = edits_within(turned, &operation.moves);
        if edits.is_empty() {
            continue;
        }
        let turn = TurnedOperation { task, operation, edits };
        let remarks = [
            turn.mended_flat_end(original),
            turn.open_ends(),
            turn.first_motion(),
            turn.axis_play(),
            turn.pivots(),
            turn.control_setting(),
        ];
        for finding in remarks.into_iter().flatten() {
            match findings.iter_mut().find(|earlier| earlier.says_the_same_as(&finding)) {
                Some(earlier) => {
                    earlier.input_lines = merged(earlier.input_lines.iter().copied().chain(finding.input_lines))
                }
                None => findings.push(finding),
            }
        }
    }
    findings
}

/// The same of a tilted program, which is the task's input. Tilting has its own remarks on the clamps.
pub fn on_turned_tilts(task: Task, turned: &[Replacement]) -> Vec<Finding> {
    let operations = task.input.path.operations.iter();
    let turns =
        operations.map(|operation| TurnedOperation { task, operation, edits: edits_within(turned, &operation.moves) });
    let remarks =
        turns.filter(|turn| !turn.edits.is_empty()).flat_map(|turn| [turn.axis_play(), turn.control_setting()]);
    remarks.flatten().collect()
}

struct TurnedOperation<'a> {
    task: Task<'a>,
    operation: &'a Operation,
    edits: &'a [Replacement],
}

impl TurnedOperation<'_> {
    fn programmed(&self, edit: &Replacement) -> &Move {
        &self.task.input.path.moves[edit.index]
    }

    fn moves(&self) -> &[Move] {
        &self.task.input.path.moves[self.operation.moves.clone()]
    }

    fn check_at_first_edit(&self, statement: &str) -> Finding {
        Finding::at(Topic::CheckOnMachine, self.programmed(&self.edits[0]).line, statement)
    }

    fn mended_flat_end(&self, original: &Simulation) -> Option<Finding> {
        self.task.scene.tools[self.operation.tool].as_ref().filter(|tool| !tool.cutter.is_ball())?;
        let gouged = |edit: &&Replacement| {
            original.rows_of(edit.index..edit.index + 1).iter().any(|row| row.state == State::Gouge)
        };
        let statement = "the flat end gouged and now leans more, which can make its strips narrower than the stepover; check the scallops, or use `flutewise plan`";
        Some(Finding::at(Topic::CheckOnMachine, self.programmed(self.edits.iter().find(gouged)?).line, statement))
    }

    fn open_ends(&self) -> Option<Finding> {
        let is_turned_open_end = |edit: &&Replacement| {
            let (motion, next) = (self.programmed(edit), self.task.input.path.moves.get(edit.index + 1));
            let is_open = motion.from.is_none() || next.is_none_or(|next| next.from.is_none());
            is_open && edit.points.last().is_some_and(|last| last.pose.axis != motion.to.axis)
        };
        let lines: Vec<_> =
            self.edits.iter().filter(is_turned_open_end).map(|edit| [self.programmed(edit).line; 2]).collect();
        let statement = "the axis is turned at this end of the operation too; the way to or from it is not in the file, so check that after posting";
        Some(Finding::at(Topic::CheckOnMachine, lines.first()?[0], statement).on_input(lines))
    }

    fn first_motion(&self) -> Option<Finding> {
        let stood_still = self.task.input.dialect.is_posted() && self.moves().iter().all(|motion| motion.turn() == 0.0);
        let statement = "the rotary axes stood still in this operation and now move; check that none is clamped";
        stood_still.then(|| self.check_at_first_edit(statement))
    }

    fn axis_play(&self) -> Option<Finding> {
        let (play, distance) = self.task.centre_play(self.operation)?;
        let statement = format!(
            "the control may smooth the new axes by {}° about the tool's tip, which moves the ball centre by up to {:.0} µm; post the ball's centre, with `reference = \"centre\"`, or lower that tolerance",
            trimmed(play.degrees, 3),
            1e3 * distance
        );
        let finding = Finding::at(Topic::CheckOnMachine, play.line, statement);
        Some(finding.with("axis_tolerance_deg", play.degrees).with("centre_play_um", (1e3 * distance).round()))
    }

    /// Without tool-centre control, the new coordinates are worked out from the job's pivots and lengths.
    fn pivots(&self) -> Option<Finding> {
        let change = |edit: &Replacement| {
            let motion = self.programmed(edit);
            let chords = edit.points.iter().map(|point| point.pose.axis.distance(motion.pose_at(point.t).axis));
            motion.linkage.as_ref().and(chords.reduce(f64::max))
        };
        let share = self.edits.iter().filter_map(change).reduce(f64::max)?;
        let statement = "with no tool-centre control, the new axes rest on the job's pivots and tool lengths, which must be those that the program was posted for";
        let explanation = format!("0.1 mm of error in one moves the cut by about {:.0} µm", 100.0 * share);
        Some(
            self.check_at_first_edit(statement)
                .explained(explanation)
                .with("error_per_mm", (1e3 * share).round() / 1e3),
        )
    }

    /// What the new blocks need of the control, where the programmed ones do not show that it has it.
    fn control_setting(&self) -> Option<Finding> {
        let (dialect, machine) = (self.task.input.dialect, self.task.scene.machine.as_ref());
        if self.programmed(&self.edits[0]).swing_depends_on_control && machine.is_none() {
            let statement = "new points are spaced for a tool vector that takes the shortest way; if the control moves its rotary axes evenly instead, give [machine], and they are spaced for both";
            return Some(self.check_at_first_edit(statement));
        }
        let axis = machine?.rotary.last().filter(|axis| axis.signed.is_none() && axis.may_roll_over())?;
        let is_by_angles = dialect.is_gcode() && self.moves().iter().any(|motion| motion.turning == Turning::ByAngles);
        let turns_back = |motion: &Move| motion.angles.is_some_and(|[start, end]| end[1] < start[1] && end[1] >= 0.0);
        let statement = format!(
            "the new blocks need {0} to turn back for a smaller angle; if the sign of a {0} word gives its direction on this control, say `signed = true` for it under [machine]",
            axis.name()
        );
        (is_by_angles && !self.task.input.path.moves.iter().any(turns_back))
            .then(|| self.check_at_first_edit(&statement))
    }
}
