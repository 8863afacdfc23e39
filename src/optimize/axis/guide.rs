//! Turns a field into an axis for every node, which the search for detours then keeps to.
//!
//! The field fades to nothing towards each node that must keep its programmed axis, and does so in the air where there
//! is enough of it. What comes out turns no faster than the job and the machine allow.

use std::ops::Range;

use glam::DVec2;
use rayon::prelude::*;

use super::Problem;
use super::field::Field;
use super::node::{Node, RATE_SHARE};
use crate::geometry::angle_between;
use crate::simulate::State;
use crate::stock::BATCH;
use crate::support::bracket::Bracket;

/// A fade speeds up over this share of its way, and slows down over as much. In between it has its steepest slope.
const RAMP: f64 = 0.2;
const PEAK_SLOPE: f64 = 1.0 / (1.0 - RAMP);
/// A turn may pass its allowance by this share, for the rounding errors in one that just uses it up.
const TURN_SLACK: f64 = 1.0 + 1e-4;
/// At this progress, nine tenths of the offset have been reached.
const NEARLY_THERE: f64 = 0.82;
const HALVINGS: usize = 12;

/// From 0 to 1, with neither speed nor acceleration at its ends.
fn eased(progress: f64) -> f64 {
    if progress > 0.5 {
        return 1.0 - eased(1.0 - progress);
    }
    // On the ramp, the slope rises as 3x² - 2x³.
    let on_ramp = (progress / RAMP).min(1.0);
    PEAK_SLOPE * (RAMP * on_ramp.powi(3) * (1.0 - 0.5 * on_ramp) + (progress - RAMP).max(0.0))
}

/// The fade at one node, as progress from 0 (the programmed axis) to 1 (the field's).
#[derive(Clone, Copy)]
struct Fade {
    /// The field's change of the chart angles.
    change: DVec2,
    /// The most progress that the node's own limits allow.
    most: f64,
    /// How much progress can be made on the way to the node.
    room: f64,
}

impl Problem<'_> {
    /// The change of the chart angles at each node. The track must be on its programmed axes.
    pub(super) fn guide(&self, field: &Field) -> Vec<DVec2> {
        let mut fades = self.fades(field);
        for air in self.stretches_of_air() {
            self.spread_over_time(&mut fades, air);
        }
        let mut changes: Vec<DVec2> =
            fades.iter().zip(progress(&fades)).map(|(fade, progress)| eased(progress) * fade.change).collect();
        let last = changes.len() - 1;
        (0..last).rev().for_each(|index| self.hold_back(&mut changes, index + 1, index));
        (0..last).for_each(|index| self.hold_back(&mut changes, index, index + 1));
        changes
    }

    /// For the start and the end of the operation, whether the air there leaves room to reach the field.
    pub(super) fn ends_have_room(&self, field: &Field) -> [bool; 2] {
        let (fades, count) = (self.fades(field), self.track.nodes.len());
        let mut has_room = [false; 2];
        for air in self.stretches_of_air() {
            let is_enough = fades[air.clone()].iter().map(|fade| fade.room).sum::<f64>() >= NEARLY_THERE;
            has_room[0] |= is_enough && air.start == 1;
            has_room[1] |= is_enough && air.end == count;
        }
        has_room
    }

    fn fades(&self, field: &Field) -> Vec<Fade> {
        let fade = |(index, node): (usize, &Node)| {
            let change = field.at(node.centre);
            let most = if node.held { 0.0 } else { self.most_progress(index, change) };
            Fade { change, most, room: if index == 0 { 0.0 } else { self.room_for(index, change) } }
        };
        self.track.nodes.par_iter().enumerate().with_min_len(BATCH).map(fade).collect()
    }

    fn most_progress(&self, index: usize, change: DVec2) -> f64 {
        let (node, rules) = (&self.track.nodes[index], self.rotary_rules());
        let least_cosine = self.pricing.search.settings.reach().cos();
        let is_allowed = |progress: f64| {
            let angles = self.angles[index] + eased(progress) * change;
            let axis = self.chart.axis(angles);
            axis.dot(node.programmed_axis) >= least_cosine
                && self.pricing.home_axis.is_none_or(|home| axis.dot(home) >= least_cosine)
                && rules.is_none_or(|rules| rules.permits(node, angles.to_array(), axis))
        };
        if is_allowed(1.0) { 1.0 } else { Bracket { passes: 0.0, fails: 1.0 }.halved(HALVINGS, is_allowed).passes }
    }

    /// The progress that fits into what the programmed motion leaves of a node's allowances.
    fn room_for(&self, index: usize, change: DVec2) -> f64 {
        let (node, before) = (&self.track.nodes[index], &self.track.nodes[index - 1]);
        let spare = RATE_SHARE * node.allowance - angle_between(before.programmed_axis, node.programmed_axis);
        let way = angle_between(node.programmed_axis, self.chart.axis(self.angles[index] + change));
        let programmed = (self.angles[index] - self.angles[index - 1]).abs();
        let rotary_spare = RATE_SHARE * DVec2::from_array(node.rotary_allowance) - programmed;
        let room = |spare: f64, way: f64| if way > 0.0 { spare.max(0.0) / (PEAK_SLOPE * way) } else { 1.0 };
        room(spare, way).min(room(rotary_spare.x, change.x.abs())).min(room(rotary_spare.y, change.y.abs())).min(1.0)
    }

    /// The steps that lead through the air from a held node, or to one. A step has the index of the node that it ends at.
    fn stretches_of_air(&self) -> Vec<Range<usize>> {
        let (nodes, rows) = (&self.track.nodes, &self.pricing.search.simulation.rows);
        let is_free_air = |node: &Node| !node.held && rows[node.row].state < State::Cut;
        let (mut stretches, mut start) = (Vec::new(), 0);
        for end in (1..nodes.len()).filter(|&index| !is_free_air(&nodes[index])) {
            if end > start + 1 && nodes[start].held != nodes[end].held {
                stretches.push(start + 1..end + 1);
            }
            start = end;
        }
        stretches
    }

    /// Slows a fade so that it takes all the time that a stretch of air has, which asks least of the drives.
    fn spread_over_time(&self, fades: &mut [Fade], air: Range<usize>) {
        let (nodes, fades) = (&self.track.nodes[air.clone()], &mut fades[air]);
        let room_at = |pace: f64, fade: &Fade, node: &Node| fade.room.min(pace * f64::from(node.seconds));
        let total_at = |pace: f64| fades.iter().zip(nodes).map(|(fade, node)| room_at(pace, fade, node)).sum::<f64>();
        let mut pace = nodes.iter().map(|node| f64::from(node.seconds)).sum::<f64>().recip();
        if !pace.is_finite() || total_at(f64::MAX) <= 1.0 {
            return;
        }
        while total_at(pace) < 1.0 {
            pace *= 1.05;
        }
        fades.iter_mut().zip(nodes).for_each(|(fade, node)| fade.room = room_at(pace, fade, node));
    }

    /// Lets node `to` lag behind its aim, if the step between it and its neighbour `from` would be too fast.
    fn hold_back(&self, changes: &mut [DVec2], from: usize, to: usize) {
        let nodes = &self.track.nodes;
        if nodes[to].held || changes[from] == DVec2::ZERO && changes[to] == DVec2::ZERO {
            return;
        }
        let (step_node, start) = (&nodes[from.max(to)], self.angles[from] + changes[from]);
        let wanted = self.angles[to] + changes[to] - start;
        let most = TURN_SLACK * DVec2::from_array(step_node.rotary_allowance) + 1e-9;
        let mut step = wanted.clamp(-most, most);
        let turn = angle_between(self.chart.axis(start), self.chart.axis(start + step));
        if turn > TURN_SLACK * step_node.allowance + 1e-9 {
            step *= step_node.allowance / turn;
        }
        changes[to] += step - wanted;
    }
}

/// The most progress at each node that leaves room to come back for every other. A stretch that never gets as far as
/// it may is left as programmed, since it would only go there and back.
fn progress(fades: &[Fade]) -> Vec<f64> {
    let mut progress: Vec<f64> = fades.iter().map(|fade| fade.most).collect();
    for index in 1..fades.len() {
        progress[index] = progress[index].min(progress[index - 1] + fades[index].room);
    }
    for index in (1..fades.len()).rev() {
        progress[index - 1] = progress[index - 1].min(progress[index] + fades[index].room);
    }
    let mut first = 0;
    for stretch in progress.split_mut(|&progress| progress == 0.0) {
        if stretch.iter().zip(&fades[first..]).all(|(&progress, fade)| progress < fade.most) {
            stretch.fill(0.0);
        }
        first += stretch.len() + 1;
    }
    progress
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fade_has_a_continuous_acceleration_and_keeps_its_slope() {
        let step = 1e-3;
        let values: Vec<f64> = (-5..=1005).map(|count| eased((f64::from(count) * step).clamp(0.0, 1.0))).collect();
        let differences = |values: &[f64]| values.windows(2).map(|pair| (pair[1] - pair[0]) / step).collect::<Vec<_>>();
        let slopes = differences(&values);
        assert_eq!((values[0], values[values.len() - 1]), (0.0, 1.0));
        assert!(slopes.iter().all(|slope| (0.0..PEAK_SLOPE + 1e-9).contains(slope)));
        assert!(differences(&differences(&slopes)).iter().all(|jerk| jerk.abs() <= 6.0 * PEAK_SLOPE / (RAMP * RAMP)));
    }
}
