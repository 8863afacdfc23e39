//! A list of tool axes, and what each would mean at one position.

use glam::Vec3;

/// Unit vectors as their x, y and z, which lets loops over them vectorise. There must be at least sixteen.
#[derive(Default)]
pub struct Axes(pub [Vec<f32>; 3]);

impl Axes {
    pub fn len(&self) -> usize {
        self.0[0].len()
    }

    pub fn iter(&self) -> impl Iterator<Item = Vec3> {
        let [xs, ys, zs] = &self.0;
        xs.iter().zip(ys).zip(zs).map(|((&x, &y), &z)| Vec3::new(x, y, z))
    }

    /// The cosine of each one's angle to a direction.
    #[inline(always)]
    pub fn cosines_to(&self, direction: Vec3) -> impl Iterator<Item = f32> {
        self.iter().map(move |axis| axis.dot(direction))
    }
}

/// What each of some `Axes` would mean at one position.
#[derive(Default)]
pub struct AxisMap {
    /// The engaged length of flute, in mm.
    pub engagement: Vec<f32>,
    pub tip_in_cut: Vec<bool>,
    /// The sine of the height of the region's highest point over the ball's equator: negative if all is on the ball.
    pub height: Vec<f32>,
    /// These three are filled by an `ObjectiveTable`. The first is the predicted engagement or size of error, in mm.
    pub predicted: Vec<f32>,
    /// The same, with the worst that a slightly different axis or material would give.
    pub guarded: Vec<f32>,
    pub tip_near_cut: Vec<bool>,
    /// Where each axis stands in the tables by lean and sector.
    pub(super) places: Vec<u32>,
}
