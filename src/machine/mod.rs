//! A machine's rotary axes: from their angles to the tool axis, and back. Angles are in radians.
//!
//! The axes are listed from the tool towards the part, each with the direction that a positive value turns the tool
//! about as seen from the part. Head or table, square or inclined, that is all the tool axis depends on.

mod following;
mod kinematics;
mod layout;
mod presets;
mod surroundings;

use std::f64::consts::TAU;

use glam::DVec3;

pub use kinematics::{Angles, Kinematics};
pub use layout::Layout;
pub use presets::{PRESETS, preset};
pub use surroundings::{LINEAR_LETTERS, MachineBody, Surroundings, Travel};

pub const LETTERS: [char; 3] = ['A', 'B', 'C'];
/// An axis with more travel than this many turns may be one that rolls over, whose limits are only nominal.
const ENDLESS_TURNS: f64 = 4.0;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Rotary {
    /// 0 for A, 1 for B, 2 for C.
    pub letter: usize,
    pub direction: DVec3,
    pub min: f64,
    pub max: f64,
    /// Per minute.
    pub speed: Option<f64>,
    /// Per second squared and per second cubed.
    pub acceleration: Option<f64>,
    pub jerk: Option<f64>,
    /// It carries the tool, and not the part.
    pub is_in_head: bool,
    /// A point of a table's axis, in the part's frame with all angles at zero.
    pub through: Option<DVec3>,
    /// Whether the control takes the axis the shorter way to an absolute angle. `None` if the job does not say.
    pub rollover: Option<bool>,
    /// Whether the sign of an absolute angle is the direction to travel in. `None` if the job does not say.
    pub signed: Option<bool>,
}

impl Rotary {
    pub fn unlimited(letter: usize, direction: DVec3) -> Self {
        Self {
            letter,
            direction,
            min: f64::NEG_INFINITY,
            max: f64::INFINITY,
            speed: None,
            acceleration: None,
            jerk: None,
            is_in_head: false,
            through: None,
            rollover: None,
            signed: None,
        }
    }

    pub fn name(&self) -> char {
        LETTERS[self.letter]
    }

    pub fn reaches(&self, angle: f64) -> bool {
        (self.min - Machine::LIMIT_SLACK..=self.max + Machine::LIMIT_SLACK).contains(&angle)
    }

    /// Whether the axis may turn without end, as far as the job tells.
    pub fn may_roll_over(&self) -> bool {
        self.rollover.unwrap_or(self.has_no_stated_ends())
    }

    /// Whether the job leaves open which numbers the control accepts for this axis.
    pub fn has_no_stated_ends(&self) -> bool {
        self.max - self.min > ENDLESS_TURNS * TAU
    }

    /// Whether a step of over half a turn could be meant either way round.
    pub fn way_round_is_unknown(&self) -> bool {
        let has_whole_turn = self.max - self.min >= TAU - Machine::LIMIT_SLACK;
        has_whole_turn && self.rollover.is_none() && self.signed != Some(true)
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Machine {
    /// One or two.
    pub rotary: Vec<Rotary>,
    pub kinematics: Kinematics,
}

impl Machine {
    pub fn new(rotary: Vec<Rotary>) -> Self {
        let both = [rotary[0], *rotary.last().unwrap_or(&rotary[0])];
        Self { kinematics: Kinematics { directions: both.map(|rotary| rotary.direction) }, rotary }
    }

    pub fn has_head(&self) -> bool {
        self.rotary.iter().any(|axis| axis.is_in_head)
    }

    /// Rounding in a program may put an angle this far past its limit.
    const LIMIT_SLACK: f64 = 1e-7;

    pub fn within_limits(&self, angles: Angles) -> bool {
        self.rotary.iter().zip(angles).all(|(rotary, angle)| rotary.reaches(angle))
    }

    /// Which of the two solutions for a tool axis these angles are: 1 or -1. At the pole they meet, and the one with
    /// more travel is named.
    pub fn branch(&self, angles: Angles) -> f64 {
        let past_pole = self.kinematics.past_pole(angles[0]);
        let (side, pole) = (past_pole.sin(), angles[0] - past_pole);
        match side.abs() > 1e-6 {
            true => side.signum(),
            false if pole - self.rotary[0].min > self.rotary[0].max - pole => -1.0,
            false => 1.0,
        }
    }

    /// Whether new angles are on the branch of the programmed ones.
    pub fn keeps_branch(&self, programmed: Angles, angles: Angles) -> bool {
        angles[0] == programmed[0] || self.branch(angles) == self.branch(programmed)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn presets_give_the_axes_that_their_programs_show() {
        let (first, second) = (0.7f64, -2.3f64);
        let axis = |name| preset(name).unwrap().kinematics.axis([first, second]);
        let (lean, up) = first.sin_cos();
        let (sin, cos) = second.sin_cos();
        assert!(axis("haas-umc750").distance(DVec3::new(lean * cos, lean * sin, up)) < 1e-15);
        assert!(axis("linuxcnc-xyzac-trt").distance(DVec3::new(lean * sin, lean * cos, up)) < 1e-15);
        assert!(axis("ac-reversed-c").distance(DVec3::new(-lean * sin, -lean * cos, up)) < 1e-15);
    }

    #[test]
    fn any_two_axes_are_solved_back_to_their_angles() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut number = |size: f64| size * (2.0 * random.f64() - 1.0);
        for _ in 0..3000 {
            let directions = [0; 2].map(|_| DVec3::new(number(1.0), number(1.0), number(1.0)).normalize());
            let machine = Machine::new(vec![Rotary::unlimited(1, directions[0]), Rotary::unlimited(2, directions[1])]);
            let angles = [number(3.0), number(40.0)];
            let near = angles.map(|angle| angle + number(1.0));
            let solved =
                machine.kinematics.solve(machine.kinematics.axis(angles), near, machine.branch(angles)).unwrap();
            assert!((solved[0] - angles[0]).abs() + (solved[1] - angles[1]).abs() < 1e-5, "{angles:?} {solved:?}");
        }
    }
}
