//! The points of a cloud that no test has ruled out yet.

use fearless_simd::{f32x16, mask32x16, prelude::*};
use glam::{Mat3, Vec3};

use super::cloud::{Cloud, LANES, Live};
use super::kernel::dot;
use crate::support::bits::each_bit;

/// A box about the pivot, along the part's axes.
#[derive(Debug, Clone, Copy)]
pub struct Extent {
    pub min: Vec3,
    pub max: Vec3,
}

impl Extent {
    pub const EMPTY: Self = Self { min: Vec3::INFINITY, max: Vec3::NEG_INFINITY };

    pub fn union(self, other: Self) -> Self {
        Self { min: self.min.min(other.min), max: self.max.max(other.max) }
    }

    pub fn meets(&self, other: &Self) -> bool {
        (self.min.cmple(other.max) & other.min.cmple(self.max)).all()
    }
}

/// What is still open of one pack.
#[derive(Debug, Clone)]
pub struct OpenPack {
    pub pack: u32,
    /// A bit for each block that has open points.
    pub blocks: u16,
    /// For each of those blocks, a bit for each open point.
    pub lanes: [u16; LANES],
    /// Round its open points. `None` if they have changed since it was measured.
    pub extent: Option<Extent>,
}

impl OpenPack {
    /// Rules out some points of a block, and returns how many of them were open.
    #[inline(always)]
    pub fn close_points(&mut self, block: usize, lanes: u16) -> u32 {
        let closed = self.lanes[block] & lanes;
        self.lanes[block] &= !lanes;
        self.blocks &= !(u16::from(self.lanes[block] == 0) << block);
        closed.count_ones()
    }

    /// Rules out whole blocks, and returns how many points they have.
    #[inline(always)]
    pub fn close_blocks(&mut self, blocks: u16) -> u32 {
        let closed = self.blocks & blocks;
        self.blocks &= !blocks;
        closed.count_ones() * LANES as u32
    }

    /// The columns of `part_axes` are the part's axes in the cloud's frame.
    #[inline(always)]
    pub fn measure<S: Simd>(&self, simd: S, cloud: &Cloud, part_axes: &Mat3) -> Extent {
        let first_block = cloud.packs[self.pack as usize].first_block as usize;
        let mut lows = [f32x16::splat(simd, f32::INFINITY); 3];
        let mut highs = [f32x16::splat(simd, f32::NEG_INFINITY); 3];
        for block in each_bit(self.blocks) {
            let is_open = mask32x16::from_bitmask(simd, self.lanes[block].into());
            for axis in 0..3 {
                let along = dot(simd, &cloud.blocks[first_block + block].position, part_axes.col(axis));
                lows[axis] = is_open.select(lows[axis].min(along), lows[axis]);
                highs[axis] = is_open.select(highs[axis].max(along), highs[axis]);
            }
        }
        Extent {
            min: Vec3::new(lows[0].reduce_min(), lows[1].reduce_min(), lows[2].reduce_min()),
            max: Vec3::new(highs[0].reduce_max(), highs[1].reduce_max(), highs[2].reduce_max()),
        }
    }
}

/// Lists the open points block by block, in the cloud's order.
pub fn list(open: &[OpenPack], cloud: &Cloud, live: &mut Vec<Live>) {
    live.clear();
    for pack in open {
        let first_block = cloud.packs[pack.pack as usize].first_block;
        live.extend(
            each_bit(pack.blocks).map(|block| Live { block: first_block + block as u32, lanes: pack.lanes[block] }),
        );
    }
}

/// Rules out the points that have been cleared in a `list` of the same packs.
pub fn keep_listed(open: &mut Vec<OpenPack>, live: &[Live]) {
    let mut listed = live.iter();
    for pack in open.iter_mut() {
        for (block, live) in each_bit(pack.blocks).zip(&mut listed) {
            pack.close_points(block, !live.lanes);
        }
    }
    open.retain(|pack| pack.blocks != 0);
}
