//! Removes the points that lie in the sweeps of flanks, and of cutters other than balls.

use glam::Vec3;

use super::cloud::Live;
use super::region::{Placement, Region, Selection};
use crate::geometry::{Convex, Revolved};
use crate::stock::{Link, Sweep};

/// A point this far inside an earlier sweep of the same surface is on it, but for rounding.
const ON_SURFACE: f64 = 1e-6;

impl<'a> Region<'a> {
    pub(super) fn remove_bulky_sweeps(&self, placed: &Placement, selection: &mut Selection) {
        if selection.live.is_empty() || self.stock.bulky.links.is_empty() {
            return;
        }
        let (centre, radius) = placed.cloud.enclosing_sphere(&selection.live);
        let centre = self.pivot + placed.frame * centre.as_dvec3();
        selection.chains.clear();
        self.stock.bulky.near(centre, radius.into(), self.before, |root| {
            let (link, sweep) = self.bulky_link(root);
            let distance = link.along_chord(&self.stock.sweeps.all, bulky_solid(sweep)).distance(centre).0;
            if distance - link.slack_near(centre, radius.into()) < radius.into() {
                selection.chains.push((distance as f32, root as u32));
            }
        });
        selection.chains.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        for &(_, root) in &selection.chains {
            self.remove_bulky_chain(placed, root as usize, &mut selection.live);
            selection.live.retain(|live| live.lanes != 0);
        }
    }

    fn bulky_link(&self, at: usize) -> (&Link, &Sweep<'a>) {
        let link = &self.stock.bulky.links[at];
        (link, &self.stock.sweeps.all[link.sweeps().start])
    }

    fn remove_bulky_chain(&self, placed: &Placement, at: usize, blocks: &mut [Live]) {
        let (link, sweep) = self.bulky_link(at);
        if link.sweeps().start >= self.before || blocks.iter().all(|live| live.lanes == 0) {
            return;
        }
        let in_part = |point: Vec3| self.pivot + placed.frame * point.as_dvec3();
        let (centre, radius) = placed.cloud.enclosing_sphere(blocks);
        let (solid, slack) = (bulky_solid(sweep), link.slack_near(in_part(centre), radius.into()));
        let (distance, outward) = link.along_chord(&self.stock.sweeps.all, solid).distance(in_part(centre));
        // The solid is convex, so it lies wholly behind this plane.
        let outward = (placed.frame.transpose() * outward).as_vec3();
        let level = centre.dot(outward) + (slack - distance) as f32;
        let may_be_inside = |live: &Live| {
            let (centre, radius) = placed.cloud.spheres[live.block as usize];
            live.lanes != 0 && centre.dot(outward) - radius < level
        };
        if !blocks.iter().any(may_be_inside) {
            return;
        }
        let is_done = link.sweeps().end <= self.before;
        if is_done && distance + slack < (-radius).into() {
            return blocks.iter_mut().for_each(|live| live.lanes = 0);
        }
        let halves = link.halves(at).filter(|_| !is_done || !link.is_straight());
        if blocks.len() > 1 && (halves.is_none() || is_done && slack < radius.into()) {
            let (low, high) = blocks.split_at_mut(blocks.len() / 2);
            self.remove_bulky_chain(placed, at, low);
            self.remove_bulky_chain(placed, at, high);
        } else if let Some(halves) = halves {
            halves.into_iter().for_each(|half| self.remove_bulky_chain(placed, half, blocks));
        } else {
            let block = &placed.cloud.blocks[blocks[0].block as usize];
            for lane in blocks[0].each_lane().filter(|&lane| block.point(lane).dot(outward) < level) {
                let point = in_part(block.point(lane));
                let distance = if !link.is_straight() {
                    sweep.stroke.distance(sweep.tool, solid, point)
                } else {
                    link.along_chord(&self.stock.sweeps.all, solid).distance(point).0
                };
                if distance < -ON_SURFACE {
                    blocks[0].lanes &= !(1 << lane);
                }
            }
        }
    }
}

/// A ball's own end has been dealt with as a capsule.
fn bulky_solid<'a>(sweep: &Sweep<'a>) -> &'a Revolved {
    if sweep.tool.cutter.is_ball() { &sweep.tool.flank } else { &sweep.tool.envelope }
}
