//! What the axis search minimises, for every lean of the tool and every direction of it, with its margins.
//!
//! The best axis lies beside a cliff, so an axis is judged mostly by the worst that is near it.

use std::f64::consts::TAU;

use fearless_simd::{Level, dispatch};

use super::error_map::{ChipRings, ErrorModel};
use super::lean_table::{LeanTable, TIP_IN_CUT};
use super::map::AxisMap;
use super::patterns::{FlutePatterns, LEANS};
use super::rings::{Engaged, SECTORS};

/// The share of the objective that is taken as the worst within the margin. The rest is that of the axis itself, which
/// decides among axes that have the same worst.
const WORST_SHARE: f32 = 0.8;

/// In radians.
#[derive(Clone, Copy)]
pub struct Margins {
    pub axis: f64,
    pub tip: f64,
}

type Ring = [f32; SECTORS];

/// Each list has an entry for every whole degree of lean.
#[derive(Default)]
pub struct ObjectiveTable {
    chips: ChipRings,
    predicted: Vec<Ring>,
    bounds: Vec<Ring>,
    guarded: Vec<Ring>,
    /// A bit for each sector.
    tip_near_cut: Vec<u128>,
}

/// How many sectors to each side lie within so many degrees of an axis that leans by `lean` degrees.
fn sectors_within(degrees: f64, lean: usize) -> usize {
    let sector_degrees = (TAU / SECTORS as f64).to_degrees() * (lean as f64).to_radians().sin();
    ((degrees / sector_degrees).round() as usize).min(SECTORS / 2)
}

/// Steps that add up to `reach`, each no more than doubling what the earlier ones have covered.
fn doubling_steps(reach: usize) -> impl Iterator<Item = usize> {
    let covered = std::iter::successors(Some(0), |covered| Some(2 * covered + 1));
    covered.take_while(move |&covered| covered < reach).map(move |covered| (covered + 1).min(reach - covered))
}

impl ObjectiveTable {
    /// `lengths` must have been filled for the same region. The objective is the error if a model is given.
    pub fn fill(
        &mut self,
        lengths: &LeanTable,
        (patterns, engaged): (&FlutePatterns, &Engaged),
        model: Option<&ErrorModel>,
        margins: Margins,
    ) {
        for table in [&mut self.predicted, &mut self.bounds, &mut self.guarded] {
            table.resize(LEANS, [0.0; SECTORS]);
        }
        dispatch!(Level::new(), _simd => {
            match model {
                Some(model) => self.take_errors(lengths, patterns, engaged, model),
                None => self.take_lengths(lengths),
            }
            self.guard(lengths.leans, margins.axis.to_degrees());
            self.find_tips_near_cut(lengths, margins.tip.to_degrees());
        });
    }

    /// Completes a map that the `LeanTable` has filled.
    pub fn resample(&self, map: &mut AxisMap) {
        let places = || map.places.iter().map(|&place| place as usize);
        for (values, table) in [(&mut map.predicted, &self.predicted), (&mut map.guarded, &self.guarded)] {
            values.clear();
            values.extend(places().map(|place| table.as_flattened()[place]));
        }
        map.tip_near_cut.clear();
        map.tip_near_cut.extend(places().map(|place| self.tip_near_cut[place / SECTORS] >> (place % SECTORS) & 1 == 1));
    }

    #[inline(always)]
    fn take_errors(&mut self, lengths: &LeanTable, patterns: &FlutePatterns, engaged: &Engaged, model: &ErrorModel) {
        self.chips.fill(model, engaged.rings());
        for lean in lengths.leans[0]..=lengths.leans[1] {
            [self.predicted[lean], self.bounds[lean]] = self.chips.errors(model, &patterns.pushes[lean]);
        }
    }

    #[inline(always)]
    fn take_lengths(&mut self, lengths: &LeanTable) {
        for lean in lengths.leans[0]..=lengths.leans[1] {
            for (predicted, value) in self.predicted[lean].iter_mut().zip(&lengths.by_lean[lean]) {
                *predicted = f32::from(value & !TIP_IN_CUT) * lengths.unit;
            }
            self.bounds[lean] = self.predicted[lean];
        }
    }

    #[inline(always)]
    fn guard(&mut self, [least, most]: [usize; 2], degrees: f64) {
        let greater = |one: f32, other: f32| if one > other { one } else { other };
        let reach = degrees.round() as usize;
        for lean in least..=most {
            let mut worst = self.bounds[lean];
            for near in &self.bounds[lean.saturating_sub(reach).max(least)..=most.min(lean + reach)] {
                worst.iter_mut().zip(near).for_each(|(worst, &near)| *worst = greater(*worst, near));
            }
            for step in doubling_steps(sectors_within(degrees, lean)) {
                let thrice = [worst; 3];
                let behind = &thrice.as_flattened()[SECTORS - step..][..SECTORS];
                let ahead = &thrice.as_flattened()[SECTORS + step..][..SECTORS];
                for sector in 0..SECTORS {
                    worst[sector] = greater(worst[sector], greater(behind[sector], ahead[sector]));
                }
            }
            for ((guarded, worst), own) in self.guarded[lean].iter_mut().zip(worst).zip(&self.bounds[lean]) {
                *guarded = WORST_SHARE * worst + (1.0 - WORST_SHARE) * own;
            }
        }
    }

    #[inline(always)]
    fn find_tips_near_cut(&mut self, lengths: &LeanTable, degrees: f64) {
        let [least, most] = lengths.leans;
        let reach = degrees.round() as usize;
        self.tip_near_cut.clear();
        self.tip_near_cut.resize(LEANS, 0);
        for in_cut_at in least..=most {
            let bit = |(sector, value): (usize, &u16)| u128::from(value & TIP_IN_CUT != 0) << sector;
            let in_cut: u128 = lengths.by_lean[in_cut_at].iter().enumerate().map(bit).sum();
            if in_cut == 0 {
                continue;
            }
            for lean in in_cut_at.saturating_sub(reach)..=most.min(in_cut_at + reach) {
                let sideways = (degrees * degrees - lean.abs_diff(in_cut_at).pow(2) as f64).max(0.0).sqrt();
                let widen =
                    |bits: u128, step: usize| bits | bits.rotate_left(step as u32) | bits.rotate_right(step as u32);
                self.tip_near_cut[lean] |= doubling_steps(sectors_within(sideways, lean)).fold(in_cut, widen);
            }
        }
    }
}
