//! How much the rotary axes move: their travel, and how often they turn back.

use glam::DVec3;

use crate::machine::{Angles, Machine, Rotary};
use crate::toolpath::Move;

/// An axis has turned back once it has returned by this many radians (0.1°). Less is within a control's smoothing.
const DEAD_BAND: f64 = 0.1 * std::f64::consts::PI / 180.0;

/// Summed over both axes.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct RotaryMotion {
    /// In radians.
    pub travel: f64,
    pub reversals: usize,
}

/// Follows one axis.
#[derive(Default)]
struct Follower {
    /// 1 or -1, and 0 until the axis has left its dead band.
    direction: f64,
    /// From the farthest that the axis has got in that direction.
    since_extreme: f64,
    motion: RotaryMotion,
}

impl Follower {
    fn step(&mut self, step: f64) {
        self.motion.travel += step.abs();
        self.since_extreme += step;
        if self.since_extreme * self.direction > 0.0 {
            self.since_extreme = 0.0;
        } else if self.since_extreme.abs() > DEAD_BAND {
            self.motion.reversals += usize::from(self.direction != 0.0);
            (self.direction, self.since_extreme) = (self.since_extreme.signum(), 0.0);
        }
    }
}

impl RotaryMotion {
    /// With no machine, the axes are those of a table that tilts and then turns about Z.
    pub fn of(moves: &[Move], machine: Option<&Machine>) -> Self {
        let steps = match machine {
            Some(_) => steps_on_machine(moves),
            None => steps_on_trunnion(moves),
        };
        let mut followers = [Follower::default(), Follower::default()];
        for [start, end] in steps {
            (0..2).for_each(|place| followers[place].step(end[place] - start[place]));
        }
        let [first, second] = followers.map(|follower| follower.motion);
        Self { travel: first.travel + second.travel, reversals: first.reversals + second.reversals }
    }
}

fn steps_on_machine(moves: &[Move]) -> Vec<[Angles; 2]> {
    let step_to = |(index, motion): (usize, &Move)| match motion.from {
        Some(_) => motion.angles,
        None => motion.indexing_since(&moves[index.checked_sub(1)?]),
    };
    moves.iter().enumerate().filter_map(step_to).collect()
}

fn steps_on_trunnion(moves: &[Move]) -> Vec<[Angles; 2]> {
    let trunnion = Machine::new(vec![Rotary::unlimited(0, DVec3::X), Rotary::unlimited(2, DVec3::Z)]);
    let mut steps = Vec::new();
    for run in moves.chunk_by(|_, motion| motion.from.is_some()) {
        let mut axes = vec![run[0].pose_at(0.0).axis];
        axes.extend(run.iter().map(|motion| motion.to.axis));
        axes.dedup();
        let angles = trunnion.follow(&axes, [0.0; 2]).unwrap_or_default();
        steps.extend(angles.windows(2).map(|ends| [ends[0], ends[1]]));
    }
    steps
}
