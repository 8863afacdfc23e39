//! The stability margin: the least factor on the cutting stiffness at which a disturbance grows from period to period.

use super::period::Period;
use super::{Excitation, Mode, Structure, spectrum};

/// A cut with more margin than this is said to have this much.
pub const LARGEST_MARGIN: f64 = 100.0;
const SMALLEST_MARGIN: f64 = 1e-3;
/// The margin is found to this share.
const PRECISION: f64 = 0.002;
/// The search climbs by at least these factors, so a narrower island of chatter can be missed. Far from chatter it climbs
/// by this much more.
const LEAST_STEP: f64 = 1.03;
const LEAST_STEP_OF_ESTIMATE: f64 = 1.3;
const STEP_FAR_FROM_CHATTER: f64 = 0.5;
/// The highest mode is followed for no more cycles in a period. By then the lobes have long run together.
const MOST_CYCLES: f64 = 250.0;
/// The same limit where the modes are only estimated.
pub const MOST_CYCLES_OF_ESTIMATE: f64 = 25.0;

/// The margin, or `most` if it is greater. With estimated modes, it is the worst over their band of frequencies.
pub fn margin(excitation: &Excitation, structure: &Structure, rpm: f64, most: f64) -> f64 {
    if excitation.pulses.is_empty() || structure.strong_modes().next().is_none() {
        return most;
    }
    let cycles = if structure.has_measured_modes() { MOST_CYCLES } else { MOST_CYCLES_OF_ESTIMATE };
    let seconds = (60.0 / (rpm * excitation.periods as f64)).min(cycles / structure.highest_frequency());
    let tooth_frequency = (excitation.flutes / excitation.periods) as f64 / seconds;
    let mut worst = most;
    for (place, possible) in structure.over_band(tooth_frequency).enumerate() {
        let search = Search::new(excitation, &possible, seconds);
        if place == 0 || search.growth(worst) > 0.0 {
            worst = search.least_unstable(worst);
        }
    }
    worst
}

struct Search {
    period: Period,
    /// By how much the logarithm of a free vibration falls in a period, but no more than 1.
    decay: f64,
    /// A gain at which the cut can hardly put in what the damping takes out.
    safe_gain: f64,
    least_step: f64,
}

/// A gain, and the growth at it.
#[derive(Clone, Copy)]
struct Trial {
    gain: f64,
    growth: f64,
}

impl Search {
    fn new(excitation: &Excitation, structure: &Structure, seconds: f64) -> Self {
        let modes: Vec<Mode> = structure.strong_modes().copied().collect();
        let instants = excitation.forces.len() as f64 / excitation.periods as f64;
        let loop_gain = |mode: &Mode| {
            let direction = mode.shape.normalize().as_vec3a();
            let sum: f32 = excitation.pulses.iter().map(|pulse| (pulse.stiffness * direction).length()).sum();
            mode.peak() * f64::from(sum) / instants
        };
        Self {
            period: Period::new(excitation, &modes, seconds),
            decay: modes.iter().map(|mode| -mode.pole().re * seconds).fold(1.0, f64::min),
            safe_gain: modes.iter().map(loop_gain).sum::<f64>().recip(),
            least_step: if structure.has_measured_modes() { LEAST_STEP } else { LEAST_STEP_OF_ESTIMATE },
        }
    }

    /// The logarithm of the factor by which the worst disturbance grows in a period.
    fn growth(&self, gain: f64) -> f64 {
        let (size, least_vectors) = (self.period.state_size(), 2 * self.period.mode_count() + 2);
        let advance = |state: &mut [_]| self.period.advance(gain as f32, state);
        spectrum::radius(size, least_vectors, PRECISION * self.decay, advance).ln().clamp(-10.0, 10.0)
    }

    fn trial(&self, gain: f64) -> Trial {
        Trial { gain, growth: self.growth(gain) }
    }

    /// A cut can turn stable again at a higher gain, so the search climbs, in steps that shrink as the growth nears 0.
    fn least_unstable(&self, most: f64) -> f64 {
        let mut stable = self.trial(self.safe_gain.clamp(SMALLEST_MARGIN, most));
        while stable.growth > 0.0 {
            if stable.gain <= SMALLEST_MARGIN {
                return SMALLEST_MARGIN;
            }
            stable = self.trial(0.5 * stable.gain);
        }
        while stable.gain < most {
            let step = self.least_step + STEP_FAR_FROM_CHATTER * (-stable.growth / self.decay).min(1.0).powf(1.5);
            let next = self.trial((stable.gain * step).min(most));
            if next.growth > 0.0 {
                return self.crossing(stable, next);
            }
            stable = next;
        }
        most
    }

    /// Finds the limit of stability between two trials. The method is that of false position, kept off the ends so that
    /// a kink cannot stall it.
    fn crossing(&self, mut stable: Trial, mut unstable: Trial) -> f64 {
        let mut last = f64::NAN;
        loop {
            let share = stable.growth / (stable.growth - unstable.growth);
            let width = unstable.gain - stable.gain;
            let guess = stable.gain + share * width;
            let is_settled = (guess - last).abs() < PRECISION * guess && width < 10.0 * PRECISION * guess;
            if is_settled || width < PRECISION * guess {
                return guess;
            }
            let next = self.trial(stable.gain + share.clamp(0.1, 0.9) * width);
            (stable, unstable) = if next.growth > 0.0 { (stable, next) } else { (next, unstable) };
            last = guess;
        }
    }
}
