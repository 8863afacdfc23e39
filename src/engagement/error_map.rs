//! The surface error for every lean of the tool and every direction of it: the search's approximate view.
//!
//! Tool and part give along the normal by amounts that do not change as the axis swings about it. So the error is a
//! sum over the same shifted rings as the engagement, with each piece of flute weighted by its force.

use std::sync::LazyLock;

use glam::Vec3;

use super::patterns::Push;
use super::rings::{RINGS, SECTORS, direction};
use crate::tool::HELIX_CLASSES;

/// The forces on a mm of edge, as the sum of an edge term and of a cutting term that grows with the chip.
pub struct ForceLaw {
    /// For each helix class, the three forces of either term at a chip of a whole feed per tooth.
    pub terms: [[Vec3; 2]; HELIX_CLASSES],
    /// The law has no edge force of its own. Its steep rise at thin chips stands for one.
    pub is_power_law: bool,
}

impl ForceLaw {
    /// How the edge term depends on the chip, which is given as a share of the feed per tooth.
    #[inline(always)]
    pub fn edge_shape(is_power_law: bool, chip: f32) -> f32 {
        if is_power_law { chip.sqrt() } else { 1.0 }
    }

    /// The size of the force on a mm of edge, in N.
    pub fn size_at(&self, chip: f32) -> f32 {
        let [edge, cutting] = self.terms[0];
        (Self::edge_shape(self.is_power_law, chip) * edge + chip * cutting).length()
    }
}

/// What turns engagement into error at one position. Compliances are in mm/N.
pub struct ErrorModel {
    pub law: ForceLaw,
    /// The tool's compliance, square to its axis.
    pub tool: f32,
    /// The part's compliance, along the normal.
    pub part: f32,
    /// The direction of travel, in the rings' frame.
    pub travel: Vec3,
    /// The low end of the coefficients' band over its high end.
    pub band_ratio: f32,
}

/// For each engaged ring, twice round so that a shifted one is a slice: the shapes of the edge and the cutting term.
#[derive(Default)]
pub(super) struct ChipRings(Vec<[[f32; 2 * SECTORS]; 2]>);

impl ChipRings {
    #[inline(always)]
    pub fn fill(&mut self, model: &ErrorModel, engaged: &[u128]) {
        static NORMALS: LazyLock<Vec<[Vec3; SECTORS]>> = LazyLock::new(|| {
            let ring =
                |ring: usize| std::array::from_fn(|sector| direction(ring as f64 + 0.5, sector as f64 + 0.5).as_vec3());
            (0..RINGS).map(ring).collect()
        });
        self.0.resize(engaged.len(), [[0.0; 2 * SECTORS]; 2]);
        for (([edges, chips], bits), normals) in self.0.iter_mut().zip(engaged).zip(&*NORMALS) {
            for (sector, normal) in normals.iter().enumerate() {
                edges[sector] = f32::from((bits >> sector) as u8 & 1);
                chips[sector] = edges[sector] * normal.dot(model.travel).max(0.0);
            }
            for sector in 0..SECTORS {
                edges[sector] *= ForceLaw::edge_shape(model.law.is_power_law, chips[sector]);
            }
            edges.copy_within(..SECTORS, SECTORS);
            chips.copy_within(..SECTORS, SECTORS);
        }
    }

    /// For each direction of one lean: the size of the error, and a bound on it. `flutes` holds a pattern for each flute
    /// that may make the surface.
    ///
    /// The two terms can cancel, but only for the very coefficients that were assumed. The bound is therefore the worst
    /// of the band's corners, with the terms scaled apart, as a share of the band's high end.
    #[inline(always)]
    pub fn errors(&self, model: &ErrorModel, flutes: &[Vec<Push>]) -> [[f32; SECTORS]; 2] {
        let mut deepest = [f32::INFINITY; SECTORS];
        let mut bounds = [0f32; SECTORS];
        for pattern in flutes {
            let mut by_edge = [0.0; SECTORS];
            let mut by_cutting = [0.0; SECTORS];
            for push in pattern.iter().take_while(|push| usize::from(push.ring) < self.0.len()) {
                let weights = model.tool * push.on_tool + model.part * push.on_part;
                let [edge, cutting] = model.law.terms[usize::from(push.class)].map(|term| term.dot(weights));
                let first = usize::from(push.sector) % SECTORS;
                let [edges, chips] = &self.0[usize::from(push.ring)];
                for sector in 0..SECTORS {
                    by_edge[sector] += edge * edges[first + sector];
                    by_cutting[sector] += cutting * chips[first + sector];
                }
            }
            for sector in 0..SECTORS {
                let (edge, cutting) = (by_edge[sector], by_cutting[sector]);
                let apart = (edge + model.band_ratio * cutting).abs().max((model.band_ratio * edge + cutting).abs());
                deepest[sector] = deepest[sector].min(edge + cutting);
                bounds[sector] = bounds[sector].max(apart).max((edge + cutting).abs());
            }
        }
        [deepest.map(f32::abs), bounds]
    }
}
