//! The first tests of a cloud's points: whether they move outwards, and whether they are behind some planes.

use fearless_simd::prelude::*;
use glam::Vec3;

use super::cloud::{Cloud, Group, LANES, Pack};
use super::kernel::{Motion, beyond, wholly_beyond};
use super::open::OpenPack;
use crate::support::bits::each_bit;

/// A surface that only slides, like the face of a flat cutter, has this speed from rounding alone.
const SLIDING: f32 = 1e-6;
/// A block's points are not tested if its slowest is this many times the least speed, which covers any run-out.
const CLEARLY_FASTER: f32 = 1.1;

/// In a cloud's frame. There is no starting stock beyond `level` along `outward`.
#[derive(Clone, Copy)]
pub struct Face {
    pub outward: Vec3,
    pub level: f32,
}

/// The tests for one group.
pub struct Opening<'a> {
    cloud: &'a Cloud,
    on_ball: bool,
    motion: Motion,
    /// The least outward speed at which its points cut.
    least_speed: f32,
    faces: &'a [Face],
}

impl<'a> Opening<'a> {
    pub fn new(cloud: &'a Cloud, group: &Group, motion: Motion, least_speed: f64, faces: &'a [Face]) -> Self {
        // A ball that turns about its centre moves no point of its surface outwards.
        let motion = if group.on_ball { Motion { rotation: Vec3::ZERO, ..motion } } else { motion };
        Self { cloud, on_ball: group.on_ball, motion, least_speed: (least_speed as f32).max(SLIDING), faces }
    }

    /// The points of a pack that pass, if any do.
    #[inline(always)]
    pub fn open<S: Simd>(&self, simd: S, index: usize) -> Option<OpenPack> {
        let pack = &self.cloud.packs[index];
        let mut blocks = pack.blocks;
        for face in self.faces {
            blocks &= !wholly_beyond(simd, pack, face.outward, face.level);
            if blocks == 0 {
                return None;
            }
        }
        let [slowest, fastest] = self.motion.speed_ranges(simd, pack, self.cloud.radius as f32);
        blocks &= fastest.simd_gt(self.least_speed - 0.5 * SLIDING).to_bitmask() as u16;
        if blocks == 0 {
            return None;
        }
        let mut open = OpenPack { pack: index as u32, blocks, lanes: [u16::MAX; LANES], extent: None };
        let advancing = slowest.simd_gt(CLEARLY_FASTER * self.least_speed + SLIDING).to_bitmask() as u16;
        for block in each_bit(blocks & !advancing) {
            open.close_points(block, !self.advancing_points(simd, pack.first_block as usize + block));
        }
        self.keep_behind_faces(simd, pack, &mut open);
        (open.blocks != 0).then_some(open)
    }

    #[inline(always)]
    fn advancing_points<S: Simd>(&self, simd: S, block: usize) -> u16 {
        let points = &self.cloud.blocks[block].position;
        if self.on_ball {
            return beyond(simd, points, self.motion.travel, self.least_speed * self.cloud.radius as f32);
        }
        let speeds = self.motion.outward_speeds(simd, points, &self.cloud.normals[block]);
        speeds.simd_gt(self.least_speed).to_bitmask() as u16
    }

    #[inline(always)]
    fn keep_behind_faces<S: Simd>(&self, simd: S, pack: &Pack, open: &mut OpenPack) {
        for face in self.faces {
            let wholly_behind = wholly_beyond(simd, pack, -face.outward, -face.level);
            for block in each_bit(open.blocks & !wholly_behind) {
                let points = &self.cloud.blocks[pack.first_block as usize + block].position;
                open.close_points(block, beyond(simd, points, face.outward, face.level));
            }
        }
    }
}
