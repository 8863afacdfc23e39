//! Removes the points that lie in the sweeps of earlier balls.

use fearless_simd::Simd;
use glam::{DMat3, DVec3};

use super::cloud::Cloud;
use super::kernel::{Capsule, inside_capsule};
use super::region::{Region, Selection};

pub struct Carve<'a> {
    pub region: &'a Region<'a>,
    pub cloud: &'a Cloud,
    pub into_cloud: DMat3,
    /// A sphere round all the live points, in the part's frame.
    pub around: (DVec3, f64),
}

impl Carve<'_> {
    pub fn chains<S: Simd>(&self, simd: S, roots: &[(f32, u32)], selection: &mut Selection) {
        selection.undecided.clear();
        selection.undecided.extend(0..selection.live.len() as u32);
        for &(_, root) in roots {
            self.link(simd, root as usize, 0, selection);
        }
        selection.live.retain(|live| live.lanes != 0);
    }

    /// Tests the blocks from `first` on in `undecided` against a link, then those still in doubt against its halves.
    fn link<S: Simd>(&self, simd: S, at: usize, first: usize, selection: &mut Selection) {
        let Region { stock, pivot, before, .. } = *self.region;
        let link = &stock.balls.links[at];
        let reach = link.radius + link.slack() + self.around.1;
        if link.sweeps().start >= before || link.distance_squared(self.around.0) > reach * reach {
            return;
        }
        let end = selection.undecided.len();
        let mut in_doubt = first;
        // While the link is much wider than the points, testing them would only repeat the test above.
        if link.sweeps().end <= before && link.slack() < 0.25 * self.around.1 {
            let slack = if link.is_straight() { 0.0 } else { link.slack() };
            let (from, along) = (self.into_cloud * (link.start - pivot), self.into_cloud * link.along);
            let capsule = Capsule::new(from, along, link.length, link.radius, slack, self.cloud.radius);
            simd.vectorize(
                #[inline(always)]
                || {
                    for place in first..end {
                        let index = selection.undecided[place];
                        let live = &mut selection.live[index as usize];
                        let (sure, maybe) = inside_capsule(simd, &self.cloud.blocks[live.block as usize], &capsule);
                        live.lanes &= !sure;
                        if live.lanes & maybe != 0 {
                            selection.undecided.push(index);
                        }
                    }
                },
            );
            in_doubt = end;
        }
        if let (Some(halves), true) = (link.halves(at), selection.undecided.len() > in_doubt) {
            halves.into_iter().for_each(|half| self.link(simd, half, in_doubt, selection));
        }
        selection.undecided.truncate(end);
    }
}
