//! One operation that is being tilted: what is proposed for it, and what it does about the gate's objections.

use super::TiltSettings;
use crate::optimize::axis::{Freedom, Input, SearchReport, Stretch, Tilting, calming_factor};
use crate::optimize::gate::{Objection, Reason};

pub struct Attempt<'a> {
    pub operation: usize,
    pub tilting: Tilting<'a>,
    pub stretches: Vec<Stretch>,
    /// It is tilted for a shorter stickout, which is gain enough.
    pub is_shortened: bool,
    /// Why the gate last turned it down.
    pub objection: Option<Reason>,
    input: Input<'a>,
    share: f64,
    /// How often the gate has turned down this way of tilting.
    rounds: usize,
}

impl<'a> Attempt<'a> {
    /// `share` is the operation's part of all that is searched. `Err` says why none of it can be tilted.
    pub fn new(input: Input<'a>, settings: &TiltSettings, operation: usize, share: f64) -> Result<Self, &'static str> {
        if input.scene.machine.iter().flat_map(|machine| &machine.rotary).any(|axis| axis.signed == Some(true)) {
            return Err("rotary words whose sign is their direction are not written");
        }
        let freedom = if settings.is_simultaneous { Freedom::Simultaneous } else { Freedom::Indexed };
        let mut tilting = Tilting::new(input, operation, freedom, share)?;
        let is_shortened = settings.shortens_stickout && tilting.shorten_stickout();
        let stretches = Vec::new();
        let mut attempt =
            Self { operation, tilting, stretches, is_shortened, objection: None, input, share, rounds: 0 };
        attempt.choose();
        Ok(attempt)
    }

    pub fn report(&self) -> SearchReport {
        SearchReport::new(&self.tilting.search)
    }

    /// A field that leaves some of the operation upright needs indexings too, and then fixed axes may be better.
    fn choose(&mut self) {
        let moves = &self.input.program.path.operations[self.operation].moves;
        if !self.tilting.rough_stretches().iter().any(|stretch| stretch.moves == (moves.start + 1..moves.end)) {
            self.take_fixed_axes(self.tilting.saving());
        }
        self.stretches = self.tilting.clear_stretches();
    }

    /// Gives up a field for fixed axes, if those roughly save more than this. Returns whether they do.
    fn take_fixed_axes(&mut self, least_saving: f32) -> bool {
        if self.tilting.freedom() == Freedom::Indexed {
            return false;
        }
        let Ok(mut fixed) = Tilting::new(self.input, self.operation, Freedom::Indexed, self.share) else {
            return false;
        };
        let is_better = fixed.saves_more_than(least_saving);
        if is_better {
            self.tilting = fixed;
            self.rounds = 0;
        }
        is_better
    }

    pub fn heed(&mut self, objections: &[&Objection]) {
        let Some(first) = objections.first() else { return };
        self.objection = Some(first.reason);
        let is_of_all = |objection: &&Objection| {
            use Reason::{LargerError, MoreChatter, MoreEngagement, MorePloughing, NoGain, NotAllowed, Unreadable};
            matches!(
                objection.reason,
                Unreadable | NotAllowed | NoGain | LargerError | MoreChatter | MoreEngagement | MorePloughing
            )
        };
        let factor = calming_factor(2.0, self.rounds).filter(|_| !objections.iter().any(is_of_all));
        self.rounds += 1;
        let Some(factor) = factor else {
            self.stretches = if self.take_fixed_axes(0.0) { self.tilting.clear_stretches() } else { Vec::new() };
            return;
        };
        for objection in objections {
            if objection.reason == Reason::TooSlow {
                self.tilting.calm(factor);
                continue;
            }
            // A fault outside the stretches comes from the nearest move that is tilted.
            let index = objection.moves.start;
            let nearest_in = |stretch: &Stretch| index.clamp(stretch.moves.start, stretch.moves.end - 1);
            let nearest = self.stretches.iter().map(nearest_in).min_by_key(|nearest| nearest.abs_diff(index));
            nearest.into_iter().for_each(|nearest| self.tilting.rule_out(nearest));
        }
        self.choose();
    }
}
