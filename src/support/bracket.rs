//! Finds by halving where a test stops passing.

/// A value that passes a test and one that fails it. Either may be the greater.
#[derive(Debug, Clone, Copy)]
pub struct Bracket {
    pub passes: f64,
    pub fails: f64,
}

impl Bracket {
    pub fn middle(self) -> f64 {
        self.passes.midpoint(self.fails)
    }

    fn half(self, test: &mut impl FnMut(f64) -> bool) -> Self {
        let middle = self.middle();
        if test(middle) { Self { passes: middle, ..self } } else { Self { fails: middle, ..self } }
    }

    pub fn halved(self, times: usize, mut test: impl FnMut(f64) -> bool) -> Self {
        (0..times).fold(self, |bracket, _| bracket.half(&mut test))
    }

    pub fn narrowed_to(mut self, width: f64, mut test: impl FnMut(f64) -> bool) -> Self {
        while (self.passes - self.fails).abs() > width {
            self = self.half(&mut test);
        }
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_root_is_closed_in_from_either_side() {
        let from_below = Bracket { passes: 0.0, fails: 2.0 }.halved(10, |value| value * value < 2.0);
        assert!(from_below.passes < 2f64.sqrt() && from_below.fails == from_below.passes + 2.0 / 1024.0);
        let from_above = Bracket { passes: 2.0, fails: 0.0 }.narrowed_to(1e-6, |value| value * value > 2.0);
        assert!((0.0..=1e-6).contains(&(from_above.passes - 2f64.sqrt())));
    }
}
