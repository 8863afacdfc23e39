//! Selects the points of a cloud that are engaged at one moment.
//!
//! Cheap tests come first, and each passes on only the points that are left. The nearest earlier sweeps remove
//! nearly all that will be removed, so the hundreds of others meet only a few blocks.

use fearless_simd::{Level, Simd, dispatch};
use glam::{DMat3, DVec3, Vec3};

use super::capsules::Carve;
use super::cloud::{Cloud, Group, Live};
use super::kernel::{advancing, beyond};
use crate::stock::{Moment, StartingStock, Stock, Sweep};

/// How many of the nearest chains are tried before the starting stock, whose queries cost more.
const CHAINS_BEFORE_STOCK: usize = 3;
/// A surface that only slides, like the face of a flat cutter, has this speed from rounding alone.
const SLIDING: f32 = 1e-6;

/// The engaged points of a cloud, and the working space to find them, which is kept between positions.
#[derive(Default)]
pub struct Selection {
    pub live: Vec<Live>,
    /// Places in `live`, stacked for each level of a chain.
    pub(super) undecided: Vec<u32>,
    pub(super) chains: Vec<(f32, u32)>,
}

#[derive(Clone, Copy)]
pub struct Region<'a> {
    pub stock: &'a Stock<'a>,
    pub pivot: DVec3,
    /// The cutter's motion, scaled so that its fastest part moves by about one.
    pub travel: DVec3,
    pub rotation: DVec3,
    /// What the sweep's own motion was divided by for that, in mm.
    pub size: f64,
    /// The sweeps below this one have removed their material.
    pub before: usize,
}

/// A cloud set at its place.
pub struct Placement<'a> {
    pub cloud: &'a Cloud,
    /// From the cloud's frame to the part's.
    pub frame: DMat3,
    /// Over a patch of this radius, the starting stock's surface may be taken as flat.
    pub flat_within: f32,
}

impl<'a> Region<'a> {
    /// `None` if the tool does not move then.
    pub fn at(stock: &'a Stock<'a>, now: Moment) -> Option<Self> {
        let Sweep { stroke, tool, .. } = &stock.sweeps.all[now.sweep];
        let size =
            stroke.travel().length().max(if tool.cutter.is_ball() { 0.0 } else { stroke.turn * tool.cutter.radius });
        (size > 1e-9).then(|| Self {
            stock,
            pivot: stroke.pivot_at(now.fraction),
            travel: stroke.travel() / size,
            rotation: stroke.rotation() / size,
            size,
            before: now.sweep,
        })
    }

    /// The travel and the rotation, in a cloud's frame.
    pub fn motion_in(&self, frame: &DMat3) -> (Vec3, Vec3) {
        ((frame.transpose() * self.travel).as_vec3(), (frame.transpose() * self.rotation).as_vec3())
    }

    /// Each group comes with the least outward speed at which its points cut.
    pub fn select<'g>(
        &self,
        placed: &Placement,
        groups: impl Iterator<Item = (&'g Group, f64)>,
        selection: &mut Selection,
    ) {
        selection.live.clear();
        dispatch!(Level::new(), simd => self.select_with(simd, placed, groups, selection));
    }

    #[inline(always)]
    fn select_with<'g, S: Simd>(
        &self,
        simd: S,
        placed: &Placement,
        groups: impl Iterator<Item = (&'g Group, f64)>,
        selection: &mut Selection,
    ) {
        let into_cloud = placed.frame.transpose();
        let (travel, rotation) = self.motion_in(&placed.frame);
        let ceiling = std::cell::LazyCell::new(|| {
            self.stock
                .start
                .ceiling(self.pivot, placed.cloud.radius)
                .map(|own| ((into_cloud * own.up).as_vec3(), own.level as f32, own.lone_wall))
        });
        for (group, least) in groups {
            let least = (least as f32).max(SLIDING);
            let ceiling = if group.on_ball { *ceiling } else { None };
            for block in group.blocks.clone() {
                let (centre, radius) = placed.cloud.spheres[block];
                if ceiling.is_some_and(|(up, level, _)| centre.dot(up) - radius > level) {
                    continue;
                }
                let points = &placed.cloud.blocks[block];
                let lanes = if group.on_ball {
                    beyond(simd, &points.position, travel, least * placed.cloud.radius as f32)
                } else {
                    advancing(simd, points, &placed.cloud.normals[block], travel, rotation, least)
                };
                if lanes != 0 {
                    selection.live.push(Live { block: block as u32, lanes });
                }
            }
        }
        if let StartingStock::Box { bounds, .. } = self.stock.start {
            for (axis, direction) in [into_cloud.x_axis, into_cloud.y_axis, into_cloud.z_axis].into_iter().enumerate() {
                let [low, high] = [bounds.min, bounds.max].map(|corner| (corner - self.pivot)[axis] as f32);
                for live in &mut selection.live {
                    let points = &placed.cloud.blocks[live.block as usize].position;
                    live.lanes &= beyond(simd, points, direction.as_vec3(), low)
                        & !beyond(simd, points, direction.as_vec3(), high);
                }
                selection.live.retain(|live| live.lanes != 0);
            }
        }
        if selection.live.is_empty() {
            return;
        }

        let mut carve =
            Carve { region: self, cloud: placed.cloud, into_cloud, around: self.around(placed, &selection.live) };
        let mut chains = std::mem::take(&mut selection.chains);
        chains.clear();
        self.stock.balls.near(carve.around.0, carve.around.1, self.before, |root| {
            chains.push((self.stock.balls.links[root].distance_squared(self.pivot) as f32, root as u32));
        });
        let nearest = chains.len().min(CHAINS_BEFORE_STOCK);
        if chains.len() > nearest {
            chains.select_nth_unstable_by(nearest, |a, b| a.0.total_cmp(&b.0));
        }
        carve.chains(simd, &chains[..nearest], selection);
        if !matches!(self.stock.start, StartingStock::Box { .. }) {
            let mut lone_wall = ceiling.and_then(|own| own.2);
            self.keep_in_starting_stock(simd, placed, &mut selection.live, &mut lone_wall);
            selection.live.retain(|live| live.lanes != 0);
        }
        if !selection.live.is_empty() {
            carve.around = self.around(placed, &selection.live);
            carve.chains(simd, &chains[nearest..], selection);
        }
        selection.chains = chains;
        self.remove_bulky_sweeps(placed, selection);
    }

    /// A sphere round some blocks, in the part's frame.
    pub(super) fn around(&self, placed: &Placement, blocks: &[Live]) -> (DVec3, f64) {
        let (centre, radius) = placed.cloud.enclosing_sphere(blocks);
        (self.pivot + placed.frame * centre.as_dvec3(), radius.into())
    }

    /// Settles whole runs of blocks by one distance query, and splits those that the stock's surface may cross.
    fn keep_in_starting_stock<S: Simd>(
        &self,
        simd: S,
        placed: &Placement,
        blocks: &mut [Live],
        lone_wall: &mut Option<usize>,
    ) {
        let (Some(first), Some(last)) = (blocks.first(), blocks.last()) else { return };
        let differing = first.block ^ last.block;
        let start = self.stock.start;
        let in_part = |point: Vec3| self.pivot + placed.frame * point.as_dvec3();
        let (centre, radius) = placed.cloud.enclosing_sphere(blocks);
        let (mut distance, mut outward) = start.distance_from(in_part(centre), lone_wall);
        // A walk may overstate the distance. That will do for a picture, but engagement itself is exact.
        let decides = distance >= radius.into() || differing == 0 && distance > (-radius).into();
        if decides
            && lone_wall.is_some()
            && placed.flat_within == 0.0
            && matches!(start, StartingStock::Allowance { .. })
        {
            (distance, outward) = start.signed_distance(in_part(centre));
        }
        if distance >= radius.into() {
            blocks.iter_mut().for_each(|live| live.lanes = 0);
        } else if distance <= (-radius).into() {
        } else if matches!(start, StartingStock::Allowance { .. }) && (radius <= placed.flat_within || differing == 0) {
            let outward = (placed.frame.transpose() * outward).as_vec3();
            let level = centre.dot(outward) - distance as f32;
            simd.vectorize(
                #[inline(always)]
                || {
                    for live in blocks {
                        live.lanes &= !beyond(simd, &placed.cloud.blocks[live.block as usize].position, outward, level);
                    }
                },
            );
        } else if differing == 0 {
            // A solid's edges are sharp, so no plane stands for them.
            let block = &placed.cloud.blocks[blocks[0].block as usize];
            for lane in blocks[0].each_lane().filter(|&lane| start.signed_distance(in_part(block.point(lane))).0 > 0.0)
            {
                blocks[0].lanes &= !(1 << lane);
            }
        } else {
            let bit = 1 << differing.ilog2();
            let (low, high) = blocks.split_at_mut(blocks.partition_point(|live| live.block & bit == 0));
            self.keep_in_starting_stock(simd, placed, low, lone_wall);
            self.keep_in_starting_stock(simd, placed, high, lone_wall);
        }
    }
}
