//! An offset of both chart angles, as a smooth function of where the ball's centre is.
//!
//! It is a constant, which cubic B-splines on ever finer lattices lengthen and swing round. Neighbouring passes therefore
//! get nearly the same offset, and it changes along a smooth pass with a continuous acceleration. Swinging the offset,
//! and not adding to it, lets it point another way without passing through the programmed axis, where the tip may cut.

use glam::{DVec2, DVec3, IVec3};

use crate::geometry::Aabb;

/// A shorter offset is swung as though it had this many radians (10°).
const SHORTEST_ARM: f64 = 0.175;

#[derive(Clone)]
pub struct Field {
    pub constant: DVec2,
    /// How far the axis moves for each radian of either angle.
    leverage: DVec2,
    /// Their sum is how far the offset's end moves outwards and then round, in radians of the axis.
    pub splines: Vec<Spline>,
}

impl Default for Field {
    fn default() -> Self {
        Self::constant(DVec2::ZERO, DVec2::ONE)
    }
}

#[derive(Clone)]
pub struct Spline {
    /// The place of the second coefficient along each side.
    origin: DVec3,
    spacing: f64,
    /// The lattice's cells along each side. It has three more coefficients than that.
    cells: IVec3,
    pub coefficients: Vec<DVec2>,
}

/// A point depends on four coefficients along each side. These are their places, each with its share.
pub type Shares = [(usize, f64); 64];

impl Field {
    pub fn constant(constant: DVec2, leverage: DVec2) -> Self {
        Self { constant, leverage, splines: Vec::new() }
    }

    pub fn is_zero(&self) -> bool {
        self.constant == DVec2::ZERO && self.splines.is_empty()
    }

    pub fn at(&self, centre: DVec3) -> DVec2 {
        if self.splines.is_empty() { self.constant } else { self.moved_by(self.sum_of_splines(centre)) }
    }

    pub fn sum_of_splines(&self, centre: DVec3) -> DVec2 {
        self.splines.iter().map(|spline| spline.at(centre)).sum()
    }

    /// The offset where the splines have this sum.
    pub fn moved_by(&self, sum: DVec2) -> DVec2 {
        let (direction, length) = (self.constant * self.leverage).normalize_and_length();
        let swung = DVec2::from_angle(sum.y / length.max(SHORTEST_ARM)).rotate(direction);
        (length + sum.x) * swung / self.leverage
    }
}

pub fn blend(shares: &Shares, coefficients: &[DVec2]) -> DVec2 {
    shares.iter().map(|&(place, share)| share * coefficients[place]).sum()
}

impl Spline {
    /// Zero everywhere, with its lattice centred on `bounds`. Beyond a cell outside them it stays as it is there.
    pub fn over(bounds: Aabb, spacing: f64) -> Self {
        let cells = (bounds.size() / spacing).ceil().as_ivec3() + 2;
        let origin = bounds.min.midpoint(bounds.max) - 0.5 * spacing * cells.as_dvec3();
        let coefficients = vec![DVec2::ZERO; (cells + 3).element_product() as usize];
        Self { origin, spacing, cells, coefficients }
    }

    /// The place of the first coefficient that a point depends on, and the shares of four along each side.
    fn basis(&self, point: DVec3) -> (usize, [[f64; 4]; 3]) {
        let place = ((point - self.origin) / self.spacing).clamp(DVec3::ZERO, self.cells.as_dvec3());
        let cell = place.as_ivec3().min(self.cells - 1);
        (self.step_of(cell), (place - cell.as_dvec3()).to_array().map(cubic_basis))
    }

    /// How far apart two coefficients are stored.
    fn step_of(&self, step: IVec3) -> usize {
        let sides = self.cells + 3;
        (step.x + sides.x * (step.y + sides.y * step.z)) as usize
    }

    fn at(&self, point: DVec3) -> DVec2 {
        let (first, [xs, ys, zs]) = self.basis(point);
        let mut sum = DVec2::ZERO;
        for (z, z_share) in (0..).zip(zs) {
            for (y, y_share) in (0..).zip(ys) {
                let row = &self.coefficients[first + self.step_of(IVec3::new(0, y, z))..][..4];
                sum += y_share * z_share * (xs[0] * row[0] + xs[1] * row[1] + xs[2] * row[2] + xs[3] * row[3]);
            }
        }
        sum
    }

    pub fn shares(&self, point: DVec3) -> Shares {
        let (first, [xs, ys, zs]) = self.basis(point);
        std::array::from_fn(|index| {
            let [x, y, z] = [index % 4, index / 4 % 4, index / 16];
            (first + self.step_of(IVec3::new(x as i32, y as i32, z as i32)), xs[x] * ys[y] * zs[z])
        })
    }
}

fn cubic_basis(t: f64) -> [f64; 4] {
    let inner = |t: f64| 4.0 + t * t * (3.0 * t - 6.0);
    [(1.0 - t).powi(3), inner(t), inner(1.0 - t), t.powi(3)].map(|sixths| sixths / 6.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The second difference of a curve with a continuous acceleration changes by no more than its jerk allows.
    #[test]
    fn a_field_keeps_a_constant_and_has_a_continuous_acceleration() {
        let mut random = fastrand::Rng::with_seed(2);
        let mut spline = Spline::over(Aabb::around([DVec3::ZERO, DVec3::new(30.0, 20.0, 5.0)]), 10.0);
        spline.coefficients.fill(DVec2::X);
        assert!(blend(&spline.shares(DVec3::new(-90.0, 3.3, 4.1)), &spline.coefficients).distance(DVec2::X) < 1e-12);

        spline.coefficients.fill_with(|| DVec2::new(random.f64(), random.f64()));
        let (field, step) = (Field { splines: vec![spline], ..Field::constant(DVec2::ONE, DVec2::ONE) }, 0.01);
        let values: Vec<DVec2> =
            (0..3000).map(|count| field.at(f64::from(count) * step * DVec3::new(0.8, 0.59, 0.1))).collect();
        let jerk = |four: &[DVec2]| (four[3] - 3.0 * four[2] + 3.0 * four[1] - four[0]).length() / step.powi(3);
        assert!(values.windows(4).map(jerk).fold(0.0, f64::max) < 0.02);
    }
}
