//! A polar grid on a cutter, about its contact point, and which of its cells are engaged.

use std::f64::consts::TAU;

use glam::{DMat3, DVec2, DVec3};

use super::cloud::{Cloud, Group};
use super::region::Region;
use super::selection::{Placement, Selection};
use crate::tool::Tool;

pub(super) const RINGS: usize = 64;
pub(super) const SECTORS: usize = 128;
/// The first ring's width in degrees. Each is a little wider than the last, so that together they cover the ball.
const FIRST_RING: f64 = 0.3;
const RING_GROWTH: f64 = (180.0 - FIRST_RING * RINGS as f64) / (RINGS * (RINGS - 1) / 2) as f64;
/// The stock's surface is taken as flat over patches of this share of the radius.
const FLAT_WITHIN: f64 = 0.15;

/// The inner edge of a ring, in radians from the contact point.
pub(super) fn ring_edge(ring: f64) -> f64 {
    (ring * (FIRST_RING + 0.5 * RING_GROWTH * (ring - 1.0))).to_radians()
}

pub(super) fn ring_at(angle: f64) -> usize {
    let linear = FIRST_RING - 0.5 * RING_GROWTH;
    ((((linear * linear + 2.0 * RING_GROWTH * angle.to_degrees()).sqrt() - linear) / RING_GROWTH) as usize)
        .min(RINGS - 1)
}

pub(super) fn direction(ring: f64, sector: f64) -> DVec3 {
    let (sin, cos) = ring_edge(ring).sin_cos();
    (sin * DVec2::from_angle(TAU * sector / SECTORS as f64)).extend(cos)
}

/// The first ring and sector of a block's tile of four by four. Their bits are interleaved in the block's number.
fn tile(block: usize) -> (usize, usize) {
    let gather =
        |bits: [usize; 5]| bits.iter().enumerate().map(|(place, bit)| (block >> bit & 1) << place).sum::<usize>();
    (4 * gather([1, 3, 7, 8, 9]), 4 * gather([0, 2, 4, 5, 6]))
}

/// For each ring, a bit for each sector.
#[derive(Clone, Copy)]
pub struct Engaged([u128; RINGS]);

impl Default for Engaged {
    fn default() -> Self {
        Self([0; RINGS])
    }
}

impl Engaged {
    /// Out to the last that cuts.
    pub fn rings(&self) -> &[u128] {
        &self.0[..self.0.iter().rposition(|&ring| ring != 0).map_or(0, |last| last + 1)]
    }
}

/// A point for each cell.
pub struct RingCloud {
    cloud: Cloud,
    all: Group,
    flat_within: f32,
}

impl RingCloud {
    pub fn on_ball(tool: &Tool) -> Self {
        Self::new(tool, |ring, sector| (direction(ring, sector) * tool.swept_radius(), direction(ring, sector)))
    }

    /// `point` gives the position and the normal at a ring and a sector.
    pub fn new(tool: &Tool, point: impl Fn(f64, f64) -> (DVec3, DVec3)) -> Self {
        let mut cloud = Cloud::new(tool.swept_radius());
        let all = cloud.add_group(RINGS * SECTORS / 16, tool.cutter.is_ball(), |block, lane| {
            let (ring, sector) = tile(block);
            point((ring + lane / 4) as f64 + 0.5, (sector + lane % 4) as f64 + 0.5)
        });
        Self { cloud, all, flat_within: (FLAT_WITHIN * tool.cutter.radius) as f32 }
    }

    /// The z axis of `frame` points from the pivot to the middle of the rings, and its x axis to sector 0.
    pub fn engaged(&self, region: &Region, frame: DMat3, selection: &mut Selection) -> Engaged {
        let placed = Placement { cloud: &self.cloud, frame, flat_within: self.flat_within };
        region.select(&placed, std::iter::once((&self.all, 0.0)), selection);
        let mut engaged = Engaged::default();
        for live in &selection.live {
            let (ring, sector) = tile(live.block as usize);
            (0..4).for_each(|row| engaged.0[ring + row] |= u128::from(live.lanes >> (4 * row) & 15) << sector);
        }
        engaged
    }
}
