//! Checks that a stage's change does what the stage is for, by comparing the text with the one before it.

use std::cell::LazyCell;
use std::ops::Range;

use super::totals::{CLEARLY_LARGER_ERROR, ERROR_NOISE, is_outside_tolerance};
use super::{Gate, Objection, Reason, Totals};
use crate::optimize::borders::{self, Border};
use crate::optimize::revision::{Revision, edits_within, stretches};
use crate::optimize::stage::Aim;
use crate::simulate::{Mark, Row, Scene, State};
use crate::toolpath::Replacement;

/// An offset's errors are compared as means over this much cutting, in mm.
const ERROR_WINDOW: f32 = 10.0;

/// The size of the predicted error, integrated along the path that has one.
#[derive(Default, Clone, Copy)]
struct ErrorSum {
    length: f32,
    integral: f32,
}

fn total_error(rows: &[Row]) -> ErrorSum {
    let mut sum = ErrorSum::default();
    for (row, error) in rows.iter().filter_map(|row| Some((row, row.error()?))) {
        sum.length += row.length;
        sum.integral += row.length * error.abs();
    }
    sum
}

fn has_fault(rows: &[Row]) -> bool {
    rows.iter().any(|row| row.state >= State::Gouge)
}

/// The two texts that a stage stands between.
struct Step<'a> {
    before: &'a Revision<'a>,
    after: &'a Revision<'a>,
    scene: &'a Scene,
}

impl Gate<'_, '_> {
    pub(super) fn gains(
        &self,
        before: &Revision,
        after: &Revision,
        change: &[Replacement],
        aim: Aim,
    ) -> Vec<Objection> {
        let step = Step { before, after, scene: self.task.scene };
        let mut objections = Vec::new();
        for stretch in
            stretches(change).filter(|stretch| aim == Aim::LessError && !has_fault(before.rows(stretch.clone())))
        {
            objections.extend(step.worse_surfaces(stretch.clone()));
            objections.extend(stretch.filter_map(|index| step.overcut(index)));
        }
        let operations = &self.task.input.path.operations;
        let is_turned =
            |&index: &usize| aim == Aim::BetterAxes && !edits_within(change, &operations[index].moves).is_empty();
        let turned: Vec<usize> = (0..operations.len()).filter(is_turned).collect();
        let totals: Vec<[Totals; 2]> = turned.iter().map(|&index| step.totals(&operations[index].moves)).collect();
        let gaining = turned.iter().zip(&totals).filter(|(_, [old, new])| new.gains_on(old, &self.task.settings.axis));
        let tools_that_gain: Vec<usize> = gaining.map(|(&index, _)| operations[index].tool).collect();
        let borders = LazyCell::new(|| borders::find(self.task, self.original));
        for (&index, totals) in turned.iter().zip(&totals) {
            let joins_turned = |border: &Border| {
                border.operations.contains(&index) && border.operations.iter().all(|own| turned.contains(own))
            };
            let spares_seam = || tools_that_gain.contains(&operations[index].tool) && borders.iter().any(joins_turned);
            let reasons = self.why_not_worth_turning(&step, index, totals, spares_seam);
            objections.extend(reasons.into_iter().flat_map(|reason| step.placed(&operations[index].moves, reason)));
        }
        objections
    }

    /// An operation with fewer gouges or collisions is worth any time. One that gains nothing itself may be turned to
    /// spare a seam, if it adjoins another that is turned, its tool gains somewhere, and its own error is not clearly larger.
    fn why_not_worth_turning(
        &self,
        step: &Step,
        index: usize,
        [old, new]: &[Totals; 2],
        spares_seam: impl Fn() -> bool,
    ) -> Vec<Reason> {
        let (operation, settings) = (&self.task.input.path.operations[index], &self.task.settings.axis);
        if step.mends_faults(operation.moves.clone()) {
            return Vec::new();
        }
        let mut reasons = Vec::from_iter(new.harm_since(old, settings));
        // A flat end has no engagement, and its stage turns it only for a wider strip.
        let is_ball = step.scene.tools[operation.tool].as_ref().is_some_and(|tool| tool.cutter.is_ball());
        let may_follow = || !new.has_larger_error_than(old) && spares_seam();
        if is_ball && !new.gains_on(old, settings) && !may_follow() {
            reasons.push(Reason::NoGain);
            return reasons;
        }
        // One after the other, since a long run takes much memory while it is worked out.
        let [before, after] = [step.before, step.after].map(|revision| revision.timeline(step.scene));
        let longest = settings.longest_time(before.seconds[index], before.seconds.iter().sum());
        reasons.extend((after.seconds[index] > longest).then_some(Reason::TooSlow));
        reasons
    }
}

impl Step<'_> {
    fn totals(&self, moves: &Range<usize>) -> [Totals; 2] {
        [self.before, self.after].map(|revision| Totals::of(revision.rows(moves.clone()), self.scene))
    }

    /// An operation that ploughs more, or leaves its tolerance, owes that to some of its moves. Only those go back.
    fn placed(&self, moves: &Range<usize>, reason: Reason) -> Vec<Objection> {
        let is_at_fault = |row: &Row| match reason {
            Reason::MorePloughing => row.must_not_plough(self.scene),
            Reason::LargerError => is_outside_tolerance(row, self.scene),
            _ => false,
        };
        let has_fault = |revision: &Revision, index: usize| revision.rows(index..index + 1).iter().any(is_at_fault);
        let worse = moves.clone().filter(|&index| has_fault(self.after, index) && !has_fault(self.before, index));
        let objections: Vec<Objection> = worse.map(|index| Objection::at(index, reason)).collect();
        if objections.is_empty() { vec![Objection { moves: moves.clone(), reason }] } else { objections }
    }

    fn worse_surfaces(&self, moves: Range<usize>) -> Vec<Objection> {
        let mut objections = Vec::new();
        let (mut first, mut length) = (moves.start, 0.0);
        for index in moves.clone() {
            length += total_error(self.before.rows(index..index + 1)).length;
            if length < ERROR_WINDOW && index + 1 < moves.end {
                continue;
            }
            let window = first..index + 1;
            objections.extend(self.what_is_worse(&window).map(|reason| Objection { moves: window, reason }));
            (first, length) = (index + 1, 0.0);
        }
        objections
    }

    /// The error of a cut that chatters means nothing, so any error is taken for less chatter.
    fn what_is_worse(&self, window: &Range<usize>) -> Option<Reason> {
        let [old_cut, new_cut] = self.totals(window);
        if new_cut.chatters_more_than(&old_cut) {
            return Some(Reason::MoreChatter);
        }
        let [old, new] = [self.before, self.after].map(|revision| total_error(revision.rows(window.clone())));
        let is_larger = new.integral > CLEARLY_LARGER_ERROR * old.integral + ERROR_NOISE * old.length.max(new.length);
        (is_larger && !old_cut.chatters_more_than(&new_cut)).then_some(Reason::LargerError)
    }

    /// An offset is excused from the gouge check, so the surface that the bent tool makes is judged in its place.
    fn overcut(&self, index: usize) -> Option<Objection> {
        let deepest = |revision: &Revision| {
            let errors = revision.rows(index..index + 1).iter().flat_map(|row| &row.marks).flat_map(Mark::errors);
            errors.map(|error| f64::from(-error)).fold(0.0, f64::max)
        };
        (deepest(self.after) > deepest(self.before) + self.scene.tolerance)
            .then(|| Objection::at(index, Reason::CutsTooDeep))
    }

    fn mends_faults(&self, moves: Range<usize>) -> bool {
        let faulty_moves =
            |revision: &Revision| moves.clone().filter(|&index| has_fault(revision.rows(index..index + 1))).count();
        faulty_moves(self.after) < faulty_moves(self.before)
    }
}
