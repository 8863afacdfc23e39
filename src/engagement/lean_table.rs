//! The engagement of one region for every lean of the tool and every direction of it: the search's approximate view.
//!
//! Swinging the axis about the surface normal turns the whole pattern of flutes about the contact point, which only
//! shifts each ring. So for one lean, adding up a few dozen shifted rings gives all 128 directions at once.

use std::f32::consts::{FRAC_1_PI, FRAC_PI_2, PI};
use std::sync::LazyLock;

use fearless_simd::{Level, dispatch, f32x16, prelude::*};
use glam::{Mat3, Vec3};
use smallvec::SmallVec;

use super::cloud::LANES;
use super::map::{Axes, AxisMap};
use super::patterns::{FlutePatterns, LEANS};
use super::rings::{Engaged, RINGS, SECTORS, direction, ring_at};

pub(super) const TIP_IN_CUT: u16 = 1 << 15;

/// Directions are in the rings' frame.
#[derive(Default)]
pub struct LeanTable {
    /// The least and the greatest, in degrees.
    pub(super) leans: [usize; 2],
    pub(super) unit: f32,
    /// Each twice round, so that a shifted one is a slice.
    rings: Vec<[u16; 2 * SECTORS]>,
    pub(super) by_lean: Vec<[u16; SECTORS]>,
    /// The region's farthest points, and the contact point.
    outline: Vec<Vec3>,
}

impl LeanTable {
    /// For the leans within `spread` of `lean`, in radians.
    pub fn fill(&mut self, patterns: &FlutePatterns, engaged: &Engaged, lean: f64, spread: f64) {
        let degrees = [(lean - spread).to_degrees() - 1.0, ((lean + spread).to_degrees() + 1.0).ceil()];
        self.leans = degrees.map(|lean| (lean.max(0.0) as usize).min(LEANS - 1));
        self.unit = patterns.unit;
        self.trace_outline(engaged.rings());
        dispatch!(Level::new(), _simd => self.sum_rings(patterns, engaged.rings()));
    }

    /// `to_tips` takes an axis to the direction of its tip.
    pub fn resample(&self, map: &mut AxisMap, axes: &Axes, to_tips: &Mat3) {
        dispatch!(Level::new(), simd => {
            self.look_up(map, axes, to_tips);
            self.find_heights(simd, map, axes, to_tips);
        });
    }

    fn trace_outline(&mut self, engaged: &[u128]) {
        const WEDGE: usize = 4;
        static EDGES: LazyLock<Vec<[Vec3; RINGS]>> = LazyLock::new(|| {
            let wedge = |wedge: usize| {
                std::array::from_fn(|ring| direction(ring as f64 + 1.0, (wedge as f64 + 0.5) * WEDGE as f64).as_vec3())
            };
            (0..SECTORS / WEDGE).map(wedge).collect()
        });
        let outermost = |wedge: usize| {
            let ring = engaged.iter().rposition(|ring| ring >> (WEDGE * wedge) & ((1 << WEDGE) - 1) != 0)?;
            Some(EDGES[wedge][ring])
        };
        self.outline.clear();
        self.outline.extend((0..SECTORS / WEDGE).filter_map(outermost).chain([Vec3::Z]));
    }

    #[inline(always)]
    fn sum_rings(&mut self, patterns: &FlutePatterns, engaged: &[u128]) {
        let used = engaged.len();
        self.rings.resize(RINGS, [0; 2 * SECTORS]);
        self.by_lean.resize(LEANS, [0; SECTORS]);
        for (ring, bits) in self.rings.iter_mut().zip(engaged) {
            for (word, sectors) in ring.as_chunks_mut::<16>().0.iter_mut().enumerate() {
                let bits = (bits >> (16 * word % SECTORS)) as u16;
                *sectors = std::array::from_fn(|bit| if bits & (1 << bit) != 0 { u16::MAX } else { 0 });
            }
        }
        for lean in self.leans[0]..=self.leans[1] {
            let mut worst = [0u16; SECTORS];
            for pattern in &patterns.pieces[lean] {
                let mut sum = [0u16; SECTORS];
                for piece in pattern.iter().take_while(|piece| usize::from(piece.ring) < used) {
                    let shifted =
                        &self.rings[usize::from(piece.ring)][usize::from(piece.sector) % SECTORS..][..SECTORS];
                    for sector in 0..SECTORS {
                        sum[sector] = sum[sector].saturating_add(shifted[sector] & piece.length);
                    }
                }
                for sector in 0..SECTORS {
                    worst[sector] = worst[sector].max(sum[sector]).min(!TIP_IN_CUT);
                }
            }
            let ring = ring_at((lean as f64).to_radians());
            if lean <= 1 {
                worst.iter_mut().for_each(|length| *length |= TIP_IN_CUT);
            } else if ring < used {
                for (sector, length) in worst.iter_mut().enumerate() {
                    *length |= (self.rings[ring][sector] | self.rings[ring][sector + SECTORS - 1]) & TIP_IN_CUT;
                }
            }
            self.by_lean[lean] = worst;
        }
    }

    #[inline(always)]
    fn look_up(&self, map: &mut AxisMap, axes: &Axes, to_tips: &Mat3) {
        let [xs, ys, zs] = &axes.0;
        map.places.resize(axes.len(), 0);
        let ([a, b, c], leans) = (to_tips.transpose().to_cols_array_2d(), self.leans);
        for (of_cell, ((&x, &y), &z)) in map.places.iter_mut().zip(xs.iter().zip(ys).zip(zs)) {
            let along = |row: [f32; 3]| row[0] * x + row[1] * y + row[2] * z;
            *of_cell = place([along(a), along(b), along(c)], leans);
        }
        let lengths = self.by_lean.as_flattened();
        map.engagement.resize(xs.len(), 0.0);
        map.tip_in_cut.resize(xs.len(), false);
        for ((engagement, tip_in_cut), &place) in map.engagement.iter_mut().zip(&mut map.tip_in_cut).zip(&map.places) {
            let value = lengths[place as usize];
            *engagement = f32::from(value & !TIP_IN_CUT) * self.unit;
            *tip_in_cut = value & TIP_IN_CUT != 0;
        }
    }

    #[inline(always)]
    fn find_heights<S: Simd>(&self, simd: S, map: &mut AxisMap, axes: &Axes, to_tips: &Mat3) {
        let points: SmallVec<[Vec3; 36]> = self.outline.iter().map(|&point| -(to_tips.transpose() * point)).collect();
        map.height.resize(axes.len(), 0.0);
        // The last lanes overlap the ones before.
        for first in (0..axes.len()).step_by(LANES).map(|first| first.min(axes.len() - LANES)) {
            let lanes = |part: usize| f32x16::from_slice(simd, &axes.0[part][first..][..LANES]);
            let (x, y, z, mut height) = (lanes(0), lanes(1), lanes(2), f32x16::splat(simd, -1.0));
            for point in &points {
                height = height.max(x * point.x + y * point.y + z * point.z);
            }
            height.store_slice(&mut map.height[first..][..LANES]);
        }
    }
}

/// Where a direction of the tip stands in a table.
#[inline(always)]
fn place([x, y, z]: [f32; 3], [least, most]: [usize; 2]) -> u32 {
    let lean = atan2((x * x + y * y).sqrt(), z).to_degrees().max(least as f32).min(most as f32);
    let sector = (atan2(y, x) * FRAC_1_PI + 2.0) * (SECTORS / 2) as f32;
    nearest_whole(lean) * SECTORS as u32 + nearest_whole(sector) % SECTORS as u32
}

/// For values from 0 to 2²², by a sum that leaves the whole number in the low bits. A cast would not vectorise.
#[inline(always)]
fn nearest_whole(value: f32) -> u32 {
    (value + 8_388_608.0).to_bits() & 0x3F_FFFF
}

/// An arctangent that is right to 0.1°, and free of branches so that it vectorises.
#[inline(always)]
fn atan2(y: f32, x: f32) -> f32 {
    let steep = y.abs() > x.abs();
    let ratio = x.abs().min(y.abs()) / (x.abs().max(y.abs()) + 1e-30);
    let octant = ratio * (0.5 * FRAC_PI_2 + (1.0 - ratio) * (0.2447 + 0.0663 * ratio));
    let quadrant = if steep { FRAC_PI_2 - octant } else { octant };
    (if x < 0.0 { PI - quadrant } else { quadrant }).copysign(y)
}
