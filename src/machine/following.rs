//! Finds the rotary angles for a run of tool axes, so that the machine never jumps between its two solutions.

use std::f64::consts::TAU;

use glam::DVec3;

use super::{Angles, Machine};

/// Passing through the pole must save this many radians of rotary travel.
const WORTH_PASSING: f64 = 1.0;
/// Radians. This near the pole, the table may turn half round in place of a passage, and the tool axis hardly strays.
const NEAR_POLE: f64 = 0.05;

/// What is done when a passage through the pole leads on to the end of the first axis's travel.
#[derive(Clone, Copy, PartialEq)]
enum AtDeadEnd {
    Fail,
    TakeBackPassage,
}

impl Machine {
    /// The angles for a run of tool axes, with no jump between them. `Err` gives the first that the limits rule out.
    pub fn follow(&self, axes: &[DVec3], start: Angles) -> Result<Vec<Angles>, usize> {
        let at_start = self.branch(start);
        let mut farthest = 0;
        for at_dead_end in [AtDeadEnd::Fail, AtDeadEnd::TakeBackPassage] {
            for first_branch in [at_start, -at_start] {
                let run = self.unlimited_run(axes, start, first_branch, at_dead_end);
                match run.and_then(|run| self.brought_within_limits(run)) {
                    Ok(run) => return Ok(run),
                    Err(failed) => farthest = farthest.max(failed),
                }
            }
        }
        Err(farthest)
    }

    fn solve(&self, axis: DVec3, near: Angles, branch: f64) -> Option<Angles> {
        match self.rotary.len() {
            2 => self.kinematics.solve(axis, near, branch),
            _ => self.kinematics.solve_single(axis, near),
        }
    }

    /// It stays on one branch, but passes through the pole where that spares a spin of the table.
    fn unlimited_run(
        &self,
        axes: &[DVec3],
        start: Angles,
        mut branch: f64,
        at_dead_end: AtDeadEnd,
    ) -> Result<Vec<Angles>, usize> {
        let mut run: Vec<Angles> = Vec::with_capacity(axes.len());
        // The latest passage, if it could be taken back, and the last index at which none may be made.
        let (mut passage, mut closed_until) = (None, 0);
        while let Some(&axis) = axes.get(run.len()) {
            let (index, last) = (run.len(), run.last().copied().unwrap_or(start));
            let same = self.solve(axis, last, branch).ok_or(index)?;
            if let Some(other) = self.through_pole(axis, last, same, branch).filter(|_| index > closed_until) {
                let is_near_pole = |axis: &DVec3| self.kinematics.distance_to_pole(*axis) < NEAR_POLE;
                let may_take_back = at_dead_end == AtDeadEnd::TakeBackPassage;
                passage = (may_take_back && axes[index - 1..=index].iter().all(is_near_pole)).then_some(index);
                branch = -branch;
                run.push(other);
            } else if let Some(taken_back) = passage.take_if(|_| !self.rotary[0].reaches(same[0])) {
                (branch, closed_until) = (-branch, index);
                run.truncate(taken_back);
            } else {
                run.push(same);
            }
        }
        Ok(run)
    }

    /// The angles on the other branch, if they are far nearer to the last ones than those on the same branch are.
    fn through_pole(&self, axis: DVec3, last: Angles, same: Angles, branch: f64) -> Option<Angles> {
        let travel = |angles: Angles| (angles[0] - last[0]).abs() + (angles[1] - last[1]).abs();
        let other = self.solve(axis, last, -branch)?;
        let is_within_travel = (self.rotary[0].min..=self.rotary[0].max).contains(&other[0]);
        (is_within_travel && travel(other) + WORTH_PASSING < travel(same)).then_some(other)
    }

    /// Whole turns are free at the start of a run, and are taken to bring all of it within the limits.
    fn brought_within_limits(&self, mut run: Vec<Angles>) -> Result<Vec<Angles>, usize> {
        for (place, rotary) in self.rotary.iter().enumerate() {
            let low = run.iter().map(|angles| angles[place]).fold(f64::INFINITY, f64::min);
            let high = run.iter().map(|angles| angles[place]).fold(f64::NEG_INFINITY, f64::max);
            let fewest_turns = ((rotary.min - Self::LIMIT_SLACK - low) / TAU).ceil();
            let most_turns = ((rotary.max + Self::LIMIT_SLACK - high) / TAU).floor();
            let turns = fewest_turns.max(0.0).min(most_turns);
            run.iter_mut().for_each(|angles| angles[place] += turns * TAU);
        }
        run.iter().position(|&angles| !self.within_limits(angles)).map_or(Ok(run), Err)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machine::preset;

    #[test]
    fn a_run_winds_on_and_passes_straight_through_the_pole() {
        let machine = preset("haas-umc750").unwrap();
        let round: Vec<DVec3> = (0..100).map(|step| machine.kinematics.axis([0.5, 0.2 * f64::from(step)])).collect();
        assert!((machine.follow(&round, [0.0; 2]).unwrap()[99][1] - 19.8).abs() < 1e-9);
        let over: Vec<DVec3> = (-5..=5).map(|step| machine.kinematics.axis([-0.1 * f64::from(step), 0.3])).collect();
        assert!(machine.follow(&over, [0.0; 2]).unwrap().iter().all(|angles| (angles[1] - 0.3).abs() < 1e-9));
        assert_eq!(machine.follow(&[DVec3::Z, DVec3::NEG_Z], [0.0; 2]), Err(1));
    }

    /// B ends at -35°, so a lean of 57° on each side of the pole needs half a turn of the table.
    #[test]
    fn a_passage_through_the_pole_is_taken_back_if_it_leads_to_a_limit() {
        let machine = preset("haas-umc750").unwrap();
        let over = |steps: i32| {
            let axis_at = |step: i32| machine.kinematics.axis([(f64::from(step) + 0.5) / f64::from(steps), 0.3]);
            (-steps..steps).map(axis_at).collect::<Vec<DVec3>>()
        };
        let run = machine.follow(&over(30), [0.0; 2]).unwrap();
        for (angles, axis) in run.iter().zip(over(30)) {
            assert!(angles[0] > 0.0 && machine.kinematics.axis(*angles).distance(axis) < 1e-9);
        }
        // In long steps, that half turn would swing the tool far off its way.
        assert!(machine.follow(&over(3), [0.0; 2]).is_err());
    }
}
