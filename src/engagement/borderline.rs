//! Settles the points that a straight or single sweep leaves in doubt, because it turns or has a round corner.

use fearless_simd::Simd;
use glam::{DMat3, DVec3};

use super::cloud::{Block, Cloud};
use super::kernel::Solid;
use super::open::OpenPack;
use super::region::Region;
use super::swept_cutter::{ON_SURFACE, SweptCutter};
use super::turning::TurningCylinder;
use crate::geometry::Convex;
use crate::stock::{Link, Sweep};
use crate::support::bits::each_bit;

/// The blocks of a pack that a bulky link has left in doubt.
#[derive(Debug, Clone, Copy)]
pub struct Borderline {
    pub link: u32,
    pub pack: u32,
    pub blocks: u16,
}

pub struct Judge<'a, S> {
    pub simd: S,
    pub region: &'a Region<'a>,
    pub cloud: &'a Cloud,
    pub into_cloud: &'a DMat3,
}

impl<S: Simd> Judge<'_, S> {
    /// The borderlines must all be of one link.
    pub fn settle(&self, borderlines: &[Borderline], open: &mut [OpenPack]) {
        let link = &self.region.stock.bulky.links[borderlines[0].link as usize];
        let sweep = &self.region.stock.sweeps.all[link.sweeps().start];
        if sweep.bulky_solid().silhouette.is_cylinder && !link.is_straight() {
            let mut cylinder = TurningCylinder::new(sweep, sweep.bulky_solid(), self.region.pivot, self.into_cloud);
            self.close(borderlines, open, |block, _| self.held_by_cylinder(&mut cylinder, block));
        } else {
            self.close(borderlines, open, |block, lanes| self.held_one_by_one(link, sweep, block, lanes));
        }
    }

    /// `held` is given a block and its open lanes, and returns the lanes to close.
    fn close(&self, borderlines: &[Borderline], open: &mut [OpenPack], mut held: impl FnMut(&Block, u16) -> u16) {
        for borderline in borderlines {
            let Ok(place) = open.binary_search_by_key(&borderline.pack, |open| open.pack) else { continue };
            let first_block = self.cloud.packs[borderline.pack as usize].first_block as usize;
            for block in each_bit(borderline.blocks & open[place].blocks) {
                let lanes = held(&self.cloud.blocks[first_block + block], open[place].lanes[block]);
                open[place].close_points(block, lanes);
            }
        }
    }

    fn in_part(&self, block: &Block, lane: usize) -> DVec3 {
        self.region.pivot + self.into_cloud.transpose() * block.point(lane).as_dvec3()
    }

    fn held_by_cylinder(&self, cylinder: &mut TurningCylinder, block: &Block) -> u16 {
        cylinder.prepare_for(self.in_part(block, 0));
        self.simd.vectorize(
            #[inline(always)]
            || cylinder.holds_points(self.simd, block),
        )
    }

    fn held_one_by_one(&self, link: &Link, sweep: &Sweep, block: &Block, lanes: u16) -> u16 {
        let chord = link.along_chord(&self.region.stock.sweeps.all, sweep.bulky_solid());
        let cutter = SweptCutter::new(link, &chord, self.region.pivot, self.into_cloud);
        let maybe = self.simd.vectorize(
            #[inline(always)]
            || cutter.holds_points(self.simd, block).maybe,
        );
        let distance = |point: DVec3| match link.is_straight() {
            true => chord.distance(point).0,
            false => sweep.stroke.distance(sweep.tool, sweep.bulky_solid(), point),
        };
        let held = each_bit(lanes & maybe).filter(|&lane| distance(self.in_part(block, lane)) < -ON_SURFACE);
        held.map(|lane| 1 << lane).sum()
    }
}
