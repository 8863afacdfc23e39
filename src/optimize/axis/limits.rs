//! Says what a search has reached, and works out what holds the rest of the gain back.
//!
//! Some of the nodes are surveyed again, with a wider grid. Each limit is then lifted in turn, and its worth is the
//! ratio of the outcomes with it and without it.

use std::ops::AddAssign;

use rayon::prelude::*;

use super::Freedom;
use super::costs::{Surveyor, samples_among};
use super::labels::Labels;
use super::search::Search;

/// `max_change` is tried this many radians (15°) wider.
const WIDENING: f64 = 0.262;
/// So many nodes are surveyed again, each at the root of this many samples.
const NODES: usize = 64;

/// What keeps new axes from gaining more.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Hindrance {
    /// With the wider limit that was tried, in radians.
    MaxChange(f64),
    RotaryRange,
    Clearance,
    MaxSlowdown,
    /// Moves that must keep their axes.
    KeptMoves,
    /// These bind wherever no other does. Neighbouring passes share their axes, or with `smooth = false` only the
    /// stretches of one pass do. Passes in opposite directions would each want their own.
    Smoothness,
    MaxRate,
    FixedAxes,
    Zigzag,
}

/// What some axes give, summed along the surveyed cut.
#[derive(Debug, Clone, Copy, Default)]
pub struct Outcome {
    pub cost: f32,
    /// The predicted engagement, or size of error.
    pub objective: f32,
    pub tip_in_cut: f32,
}

impl AddAssign for Outcome {
    fn add_assign(&mut self, other: Self) {
        self.cost += other.cost;
        self.objective += other.objective;
        self.tip_in_cut += other.tip_in_cut;
    }
}

/// The outcomes with a limit and without it.
#[derive(Debug, Clone, Copy)]
pub struct Limit {
    pub hindrance: Hindrance,
    pub with: Outcome,
    pub without: Outcome,
}

#[derive(Debug, Clone)]
pub struct SearchReport {
    pub is_of_error: bool,
    /// For each mm of cut: the cost as programmed, that of the solution, and the least that any solution could have.
    pub costs: [f64; 3],
    /// The mm of cut that were surveyed again.
    pub length: f32,
    pub limits: Vec<Limit>,
    /// The mean and the 95th percentile of the objective, if every position had its own best axis within `max_change`
    /// and the rotary range, and nothing were in the way. In mm.
    pub own_best: [f32; 2],
}

/// The ways in which one node is given a label.
#[derive(Clone, Copy)]
enum Choice {
    Reached,
    Unhurried,
    Unobstructed,
    /// Its own best, within all limits but the obstacles, and then without one of those limits each.
    Own,
    Wider,
    AnyAngles,
    Unheld,
    OneWay,
}

/// One node, surveyed again.
#[derive(Default)]
struct Surveyed {
    /// For each `Choice`.
    outcomes: [Outcome; 8],
    /// For each sample: its least objective, and its length.
    own_bests: Vec<(f32, f32)>,
}

impl SearchReport {
    pub fn new(search: &Search) -> Self {
        let (track, settings) = (&search.track, search.track.input.settings);
        let wider = (settings.max_change + WIDENING).min(std::f64::consts::FRAC_PI_2);
        let labels = Labels::new(track, wider);
        let cutting: Vec<usize> = (0..search.nodes.len()).filter(|&node| search.nodes[node].length > 0.0).collect();
        let some = cutting.par_iter().step_by(cutting.len().div_ceil(NODES).max(1));
        let mut all = Surveyed::default();
        for surveyed in some.map(|&node| survey(search, &labels, node)).collect::<Vec<_>>() {
            all.outcomes.iter_mut().zip(surveyed.outcomes).for_each(|(sum, own)| *sum += own);
            all.own_bests.extend(surveyed.own_bests);
        }

        let steadiness = match track.freedom {
            Freedom::Indexed => Hindrance::FixedAxes,
            _ if settings.smooth => Hindrance::Smoothness,
            _ => Hindrance::MaxRate,
        };
        let limits = [
            (Hindrance::MaxSlowdown, Choice::Reached, Choice::Unhurried),
            (Hindrance::Clearance, Choice::Unhurried, Choice::Unobstructed),
            (steadiness, Choice::Unobstructed, Choice::Own),
            (Hindrance::MaxChange(wider), Choice::Own, Choice::Wider),
            (Hindrance::RotaryRange, Choice::Own, Choice::AnyAngles),
            (Hindrance::KeptMoves, Choice::Own, Choice::Unheld),
            (Hindrance::Zigzag, Choice::Own, Choice::OneWay),
        ];
        let limit = |(hindrance, with, without): (Hindrance, Choice, Choice)| Limit {
            hindrance,
            with: all.outcomes[with as usize],
            without: all.outcomes[without as usize],
        };
        let cut = f64::from(search.nodes.iter().map(|node| node.length).sum::<f32>()).max(f64::EPSILON);
        let programmed = search.nodes.iter().map(|node| f64::from(node.cost)).sum();
        Self {
            is_of_error: search.prices.error_per_mm.is_some(),
            costs: [programmed, search.solution.cost, search.lower_bound()].map(|cost| cost / cut),
            length: all.own_bests.iter().map(|(_, length)| length).sum(),
            limits: limits.map(limit).into(),
            own_best: mean_and_p95(all.own_bests),
        }
    }
}

/// `values` come with their weights.
fn mean_and_p95(mut values: Vec<(f32, f32)>) -> [f32; 2] {
    values.sort_by(|a, b| a.0.total_cmp(&b.0));
    let total = values.iter().map(|(_, weight)| weight).sum::<f32>().max(f32::EPSILON);
    let mut below = 0.0;
    let p95 = values.iter().find(|(_, weight)| {
        below += weight;
        below >= 0.95 * total
    });
    [values.iter().map(|(value, weight)| value * weight).sum::<f32>() / total, p95.map_or(0.0, |(value, _)| *value)]
}

fn survey(search: &Search, labels: &Labels, node: usize) -> Surveyed {
    let (track, members) = (&search.track, &search.graph.members[node]);
    let mut surveyor = Surveyor::new(track, labels, &search.prices, search.chatter.as_ref());
    let mut surveyed = Surveyed::default();
    // For each direction of the passes: the outcome of each label, and the length.
    let mut ways = [vec![Outcome::default(); labels.len()], vec![Outcome::default(); labels.len()]];
    let mut lengths = [0.0; 2];
    let [mut too_far, mut far_too_far, mut out_of_range] = [(); 3].map(|()| vec![false; labels.len()]);
    for sample in samples_among(track, members, NODES.isqrt()) {
        if !surveyor.survey(sample.position) {
            continue;
        }
        let programmed = track.positions[sample.position].axis;
        labels.mark_out_of_reach(programmed, &surveyor.axes, search.labels.reach, &mut too_far);
        labels.mark_out_of_reach(programmed, &surveyor.axes, labels.reach, &mut far_too_far);
        labels.mark_out_of_range(track, sample.position, &mut out_of_range);
        out_of_range[labels.zero] = false;
        let outcome_of = |label: usize| Outcome {
            cost: sample.length * surveyor.costs[label],
            objective: sample.length * surveyor.map.predicted[label],
            tip_in_cut: sample.length * f32::from(surveyor.map.tip_in_cut[label]),
        };
        let own_best = cheapest(labels, outcome_of, |label| too_far[label] || out_of_range[label]);
        surveyed.own_bests.push((own_best.objective / sample.length, sample.length));
        let way = usize::from(sample.is_return);
        ways[way].iter_mut().enumerate().for_each(|(label, sum)| *sum += outcome_of(label));
        lengths[way] += sample.length;
    }

    let both = |label: usize| {
        let mut sum = ways[0][label];
        sum += ways[1][label];
        sum
    };
    let is_held = search.graph.is_held(track, node);
    let is_kept = |label: usize| is_held && label != labels.zero;
    let is_barred = |label: usize| too_far[label] || out_of_range[label] || is_kept(label);
    let as_chosen = |chosen: &[usize]| both(labels.nearest_to(search.labels.offset(chosen[node])));
    let one_way = |way: usize| {
        let Outcome { cost, objective, tip_in_cut } = cheapest(labels, |label| ways[way][label], is_barred);
        let scale = (lengths[0] + lengths[1]) / lengths[way];
        Outcome { cost: scale * cost, objective: scale * objective, tip_in_cut: scale * tip_in_cut }
    };
    let one_ways = (0..2).filter(|&way| lengths[way] > 0.0).map(one_way);
    surveyed.outcomes = [
        as_chosen(&search.solution.labels),
        as_chosen(&search.unhurried),
        as_chosen(&search.unobstructed),
        cheapest(labels, both, is_barred),
        cheapest(labels, both, |label| far_too_far[label] || out_of_range[label] || is_kept(label)),
        cheapest(labels, both, |label| too_far[label] || is_kept(label)),
        cheapest(labels, both, |label| too_far[label] || out_of_range[label]),
        one_ways.min_by(|a, b| a.cost.total_cmp(&b.cost)).unwrap_or_default(),
    ];
    surveyed
}

fn cheapest(labels: &Labels, outcome_of: impl Fn(usize) -> Outcome, is_barred: impl Fn(usize) -> bool) -> Outcome {
    let open = (0..labels.len()).filter(|&label| !is_barred(label));
    open.map(outcome_of).min_by(|a, b| a.cost.total_cmp(&b.cost)).unwrap_or_default()
}
