//! A path's clamped rational B-splines. Unlike a `NurbsCurve`, they need no derivatives, and are cut into chords.

use glam::{DVec3, DVec4};

use super::distance_to_segment;

#[derive(Debug, Clone, PartialEq)]
pub struct Spline {
    degree: usize,
    /// From 0 to 1, with each end repeated `degree + 1` times.
    knots: Vec<f64>,
    /// Homogeneous: the point times its weight, and the weight.
    control: Vec<DVec4>,
}

impl Spline {
    pub const HIGHEST_DEGREE: usize = 15;

    /// `inner_knots` lie between 0 and 1; their number fixes the degree. `None` if they do not make a curve.
    pub fn clamped(control: &[(DVec3, f64)], inner_knots: &[f64]) -> Option<Self> {
        let degree = control.len().checked_sub(inner_knots.len() + 1)?;
        let valid = (1..=Self::HIGHEST_DEGREE).contains(&degree)
            && inner_knots.is_sorted()
            && inner_knots.iter().all(|&knot| knot > 0.0 && knot < 1.0)
            && inner_knots.windows(degree + 1).all(|run| run[0] < run[degree])
            && control.iter().all(|&(_, weight)| weight > 0.0);
        valid.then(|| Self {
            degree,
            knots: [&vec![0.0; degree + 1][..], inner_knots, &vec![1.0; degree + 1]].concat(),
            control: control.iter().map(|&(point, weight)| (point * weight).extend(weight)).collect(),
        })
    }

    /// By de Boor's algorithm.
    pub fn point(&self, t: f64) -> DVec3 {
        let degree = self.degree;
        let span = (self.knots.partition_point(|&knot| knot <= t).max(1) - 1).clamp(degree, self.control.len() - 1);
        let mut points = [DVec4::ZERO; Self::HIGHEST_DEGREE + 1];
        points[..=degree].copy_from_slice(&self.control[span - degree..=span]);
        for level in 1..=degree {
            for j in (level..=degree).rev() {
                let (low, high) = (self.knots[span - degree + j], self.knots[span + 1 + j - level]);
                points[j] = points[j - 1].lerp(points[j], (t - low) / (high - low));
            }
        }
        points[degree].truncate() / points[degree].w
    }

    /// The parameters, after 0 and up to 1, of chords that stay within `tolerance` of the curve.
    pub fn chord_ends(&self, tolerance: f64) -> Vec<f64> {
        let mut ends = Vec::new();
        for span in self.knots.windows(2).filter(|span| span[1] > span[0]) {
            self.split(span[0], span[1], tolerance, &mut ends);
        }
        ends
    }

    fn split(&self, from: f64, to: f64, tolerance: f64, ends: &mut Vec<f64>) {
        let (a, b) = (self.point(from), self.point(to));
        // Three probes see an S-bend too; the margin covers the peak lying between them.
        let strays = [0.25, 0.5, 0.75]
            .iter()
            .any(|t| distance_to_segment(self.point(from + t * (to - from)), a, b).0 > 0.8 * tolerance);
        if strays && to - from > 1e-7 {
            self.split(from, 0.5 * (from + to), tolerance, ends);
            self.split(0.5 * (from + to), to, tolerance, ends);
        } else {
            ends.push(to);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rational_quadratic_is_a_circle() {
        let corner = std::f64::consts::FRAC_1_SQRT_2;
        let control = [(1.0, 0.0, 1.0), (1.0, 1.0, corner), (0.0, 1.0, 1.0), (-1.0, 1.0, corner), (-1.0, 0.0, 1.0)]
            .map(|(x, y, weight)| (DVec3::new(x, y, 0.0) * 20.0, weight));
        let half = Spline::clamped(&control, &[0.5, 0.5]).unwrap();
        let mut previous = half.point(0.0);
        for t in half.chord_ends(1e-3) {
            let point = half.point(t);
            assert!((point.length() - 20.0).abs() < 1e-12);
            assert!(20.0 - point.midpoint(previous).length() <= 1e-3);
            previous = point;
        }
        assert_eq!(previous, control[4].0);
    }
}
