//! The spectral radius of a linear map, by Arnoldi's method.
//!
//! A few applications of the map give a small matrix with the same largest eigenvalues. Only their size is wanted, which
//! the matrix's characteristic polynomial gives without its roots.

use glam::Vec3A;

use crate::support::number::GOLDEN_SHARE;

use crate::support::bracket::Bracket;

const MOST_VECTORS: usize = 32;
/// What is left of a new vector, as a share of it, once there is nothing more to find.
const EXHAUSTED: f32 = 1e-5;
/// Where less than this share is left, its rounding errors are taken out in a second pass.
const MOSTLY_ROUNDING: f32 = 0.1;
/// Two periods rid the first vector of all that dies at once.
const WARM_UP: usize = 2;

fn dot(a: &[Vec3A], b: &[Vec3A]) -> f32 {
    a.iter().zip(b).map(|(a, b)| *a * *b).sum::<Vec3A>().element_sum()
}

/// Returns the length that it had.
fn normalise(vector: &mut [Vec3A]) -> f32 {
    let length = dot(vector, vector).sqrt();
    vector.iter_mut().for_each(|part| *part *= length.max(f32::MIN_POSITIVE).recip());
    length
}

/// Any vector will do that has no symmetry.
fn irregular_vector(size: usize) -> Vec<Vec3A> {
    let value = |index: usize| ((index * index) as f64 * GOLDEN_SHARE).fract() as f32 - 0.5;
    (0..size).map(|place| Vec3A::from_array([1, 2, 3].map(|part| value(3 * place + part)))).collect()
}

/// The map has states of `size` parts. The answer is sought with at least `least_vectors`, and to within `precision`.
pub fn radius(size: usize, least_vectors: usize, precision: f64, map: impl Fn(&mut [Vec3A])) -> f64 {
    let mut vector = irregular_vector(size);
    for _ in 0..WARM_UP {
        map(&mut vector);
        normalise(&mut vector);
    }
    let (mut basis, mut polynomial, mut last) = (Vec::new(), Characteristic::new(), f64::NAN);
    for count in 1..=MOST_VECTORS {
        basis.extend_from_slice(&vector);
        map(&mut vector);
        let length = dot(&vector, &vector).sqrt();
        if !length.is_finite() {
            return f64::INFINITY;
        }
        let mut column = take_out(&basis, &mut vector);
        if dot(&vector, &vector).sqrt() < MOSTLY_ROUNDING * length {
            column.iter_mut().zip(take_out(&basis, &mut vector)).for_each(|(part, more)| *part += more);
        }
        let rest = normalise(&mut vector);
        polynomial.add_column(&column, rest.into());
        if rest <= EXHAUSTED * length {
            break;
        }
        if count >= least_vectors && count.is_multiple_of(2) {
            let found = polynomial.largest_root();
            if (found - std::mem::replace(&mut last, found)).abs() <= precision * found {
                return found;
            }
        }
    }
    polynomial.largest_root()
}

/// Removes a vector's part along each of the basis, and returns those parts.
fn take_out(basis: &[Vec3A], vector: &mut [Vec3A]) -> Vec<f64> {
    let mut parts = Vec::with_capacity(MOST_VECTORS);
    for known in basis.chunks(vector.len()) {
        let along = dot(known, vector);
        vector.iter_mut().zip(known).for_each(|(part, known)| *part -= along * *known);
        parts.push(along.into());
    }
    parts
}

/// The coefficients of a polynomial, from the constant term up.
type Coefficients = [f64; MOST_VECTORS + 1];

/// The characteristic polynomial of an upper Hessenberg matrix that grows by a column at a time.
struct Characteristic {
    /// The characteristic polynomial of each leading square of the matrix, from the empty one on.
    polynomials: Vec<Coefficients>,
    below_diagonal: Vec<f64>,
}

impl Characteristic {
    fn new() -> Self {
        Self { polynomials: vec![std::array::from_fn(|power| f64::from(power == 0))], below_diagonal: Vec::new() }
    }

    /// `column` runs down to the diagonal, and `below` stands under that.
    fn add_column(&mut self, column: &[f64], below: f64) {
        let mut next = [0.0; MOST_VECTORS + 1];
        next[1..].copy_from_slice(&self.polynomials[column.len() - 1][..MOST_VECTORS]);
        let mut chain = 1.0;
        for (row, entry) in column.iter().enumerate().rev() {
            next.iter_mut()
                .zip(&self.polynomials[row][..=row])
                .for_each(|(term, minor)| *term -= entry * chain * minor);
            chain *= row.checked_sub(1).map_or(0.0, |above| self.below_diagonal[above]);
        }
        self.polynomials.push(next);
        self.below_diagonal.push(below);
    }

    /// The greatest size of any root, by halving between Fujiwara's bounds.
    fn largest_root(&self) -> f64 {
        const HALVINGS: usize = 18;
        let degree = self.polynomials.len() - 1;
        let coefficients = &self.polynomials[degree];
        let bound = |power: usize| coefficients[power].abs().powf(1.0 / (degree - power) as f64);
        let bounds = Bracket { passes: 2.0 * (0..degree).map(bound).fold(f64::MIN_POSITIVE, f64::max), fails: 0.0 };
        bounds.halved(HALVINGS, |size| has_roots_within(coefficients, degree, size)).middle()
    }
}

/// Schur and Cohn's test of whether all roots lie inside a circle.
fn has_roots_within(coefficients: &Coefficients, degree: usize, radius: f64) -> bool {
    let (mut reduced, mut scale) = (*coefficients, 1.0);
    for coefficient in reduced[..=degree].iter_mut().rev() {
        *coefficient *= scale;
        scale /= radius;
    }
    for degree in (1..=degree).rev() {
        let ratio = reduced[0] / reduced[degree];
        if ratio.abs() >= 1.0 || ratio.is_nan() {
            return false;
        }
        let before = reduced;
        (0..degree).for_each(|power| reduced[power] = before[power + 1] - ratio * before[degree - 1 - power]);
    }
    true
}

#[cfg(test)]
mod tests {
    use glam::{Mat3A, Vec2};

    use super::*;

    #[test]
    fn the_largest_of_many_spirals_is_found() {
        let mut random = fastrand::Rng::with_seed(4);
        for _ in 0..50 {
            let sizes: Vec<f32> = (0..6).map(|_| 0.2 + random.f32()).collect();
            let spiral = |&size: &f32| Mat3A::from_angle(6.0 * random.f32()) * Mat3A::from_scale(Vec2::splat(size));
            let blocks: Vec<Mat3A> = sizes.iter().map(spiral).collect();
            let map = |state: &mut [Vec3A]| {
                state.iter_mut().zip(&blocks).for_each(|(part, block)| *part = *block * part.with_z(0.0));
            };
            let wanted = f64::from(sizes.iter().copied().fold(0.0, f32::max));
            assert!((radius(6, 12, 1e-4, map) - wanted).abs() < 2e-3, "{sizes:?}");
        }
    }
}
