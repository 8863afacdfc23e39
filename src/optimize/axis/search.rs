//! One labelling problem: solves it, checks the axes that result, blocks what fails, and solves it again.

use std::collections::BTreeSet;
use std::ops::Range;

use glam::DVec2;
use rayon::prelude::*;

use super::Freedom;
use super::chatter::ChatterMap;
use super::costs::Prices;
use super::field::{Field, within_basins};
use super::graph::{Graph, SMOOTHING_SECONDS};
use super::labels::Labels;
use super::obstacles::{Checker, Fault, Guards};
use super::ramps::Ramps;
use super::tables::{BLOCKED, NodeFacts, Tables, block};
use super::track::{Hold, Track};
use crate::axes::{Labelling, Solution};
use crate::engagement::Axes;
use crate::stock::BATCH;

/// The solver gets this many rounds of sweeps. After a few labels have been blocked, it only mends its solution.
const ROUNDS: usize = 4;
/// Most choices fail in many places, so a choice is first glanced at, one step in this many. Where a step fails, this
/// many other labels are tried there at once.
const GLANCE: usize = 8;
/// A place keeps its programmed axis once its node has had this many faults, or after twice as many solutions.
const PATIENCE: usize = 10;
/// A step that was clear is still so if its offsets have changed by fewer radians. The reserve of clearance covers that.
const SAME_OFFSET: f64 = 1e-4;

pub struct Search<'a> {
    pub track: Track<'a>,
    pub labels: Labels,
    pub graph: Graph,
    pub prices: Prices,
    pub chatter: Option<ChatterMap>,
    pub guards: Guards,
    pub nodes: Vec<NodeFacts>,
    pub labelling: Labelling,
    pub solution: Solution,
    /// The labels of the first solution, before any obstacle was known, and of the first that was clear.
    pub unobstructed: Vec<usize>,
    pub unhurried: Vec<usize>,
    /// Under simultaneous tilting, the positions of each section. One that fails is left upright as a whole.
    pub sections: Vec<Range<usize>>,
    pub ramps: Ramps,
    /// The search's part of all that the program has to search.
    share: f64,
    /// The patches whose costs are out of date.
    stale: BTreeSet<usize>,
    /// For each node, the positions that have failed, each with the labels that this has blocked.
    blocks: Vec<Vec<(usize, Vec<bool>)>>,
    /// See `Field::is_obstructed`.
    is_obstructed: Vec<bool>,
    /// For each position, the offsets with which the step to it was found clear.
    cleared: Vec<Option<[DVec2; 2]>>,
}

/// A step that fails, and the labels that are known to fail there.
struct Failure {
    position: usize,
    blocked: Vec<bool>,
    /// The step was in open air, so its axis was not its node's.
    was_unguided: bool,
}

impl<'a> Search<'a> {
    /// `share` is the search's part of all that the program has to search. The graph is left without edges.
    pub fn new(track: Track<'a>, labels: Labels, graph: Graph, share: f64) -> Self {
        let length: f64 = track.positions.iter().map(|position| position.length).sum();
        let prices = Prices::new(&track, length / graph.members.len() as f64);
        let chatter = ChatterMap::new(&track);
        let all: Vec<usize> = (0..graph.members.len()).collect();
        let tables = Tables::new(&track, &labels, &graph, &prices, chatter.as_ref(), share, &all);
        Self {
            guards: Guards::new(&track),
            labelling: Labelling::new(labels.grid, tables.costs),
            nodes: tables.nodes,
            solution: Solution::default(),
            unobstructed: Vec::new(),
            unhurried: Vec::new(),
            sections: Vec::new(),
            ramps: Ramps::default(),
            share,
            stale: BTreeSet::new(),
            blocks: vec![Vec::new(); graph.members.len()],
            is_obstructed: vec![false; track.positions.len()],
            cleared: vec![None; track.positions.len()],
            track,
            labels,
            graph,
            prices,
            chatter,
        }
    }

    /// Adds a price for leaving the programmed axis at a node.
    pub fn charge_for_leaving(&mut self, node: usize, price: f32) {
        let costs = self.labelling.costs_mut(node);
        let programmed = costs[self.labels.zero];
        costs.iter_mut().for_each(|cost| *cost += price);
        costs[self.labels.zero] = programmed;
    }

    /// Makes rotary motion so many times dearer, and as much smoother as that price stands for.
    pub fn calm(&mut self, factor: f32) {
        for edge in &mut self.labelling.edges {
            // Motion in the air starts out nearly free, and catches up.
            let factor =
                if edge.nodes.iter().any(|&node| self.graph.is_in_air(node)) { factor * factor } else { factor };
            for step in [&mut edge.between_rows, &mut edge.between_columns] {
                step.linear *= factor;
                step.quadratic *= factor;
            }
        }
        self.prices.calming *= factor;
        let ramps = (0..self.track.positions.len()).filter(|&own| self.track.positions[own].reach < self.labels.reach);
        self.stale.extend(ramps.map(|position| self.graph.node_of[position]));
    }

    /// Prices the stale patches again. What was blocked for the sake of a position that is now held is open again.
    fn solve(&mut self, most_rounds: usize) {
        let Self { track, labels, graph, prices, chatter, .. } = self;
        let stale: Vec<usize> =
            std::mem::take(&mut self.stale).into_iter().filter(|&own| !graph.is_in_air(own)).collect();
        let mut tables = Tables::new(track, labels, graph, prices, chatter.as_ref(), self.share, &stale);
        for ((node, costs), facts) in stale.into_iter().zip(tables.costs.chunks_mut(labels.len())).zip(tables.nodes) {
            self.blocks[node].retain(|(position, _)| track.positions[*position].hold != Hold::Held);
            self.blocks[node].iter().for_each(|(_, blocked)| block(costs, blocked));
            self.labelling.lower_costs(node, costs);
            self.nodes[node] = facts;
        }
        self.solution = self.labelling.solve(most_rounds);
    }

    /// Keeps the programmed axis on the step to a position.
    pub fn give_up(&mut self, position: usize) {
        if self.track.freedom == Freedom::Simultaneous {
            let section = self.sections.iter().find(|section| section.contains(&position)).cloned();
            section.into_iter().flatten().for_each(|own| self.track.positions[own].has_step = false);
            return;
        }
        // No ramp can end on a step where even the slightest change fails, so all such that adjoin are held too.
        let mut checker = self.checker_at(position);
        let mut is_too_near = |&other: &usize| {
            self.track.may_turn_on(other)
                && matches!(checker.step(other, [DVec2::splat(SAME_OFFSET); 2]), Some(Fault::Cone { .. }))
        };
        let before = (0..position).rev().take_while(&mut is_too_near).count();
        let after = (position + 1..self.track.positions.len()).take_while(&mut is_too_near).count();
        let held: Vec<usize> = (position - before - 1..=position + after).collect();
        for node in held.iter().map(|&own| self.graph.node_of[own]).collect::<BTreeSet<_>>() {
            if self.graph.is_in_air(node) {
                self.charge_for_leaving(node, BLOCKED);
            }
        }
        let lowered = self.ramps.hold(&mut self.track, held, before + after > 0);
        self.stale.extend(lowered.into_iter().map(|own| self.graph.node_of[own]));
    }

    /// Has every step checked again, as after a change of the guards.
    pub fn forget_checks(&mut self) {
        self.cleared.fill(None);
    }

    /// Solves until a glance finds no fault, and returns an offset for each position.
    pub fn rough_offsets(&mut self) -> Vec<DVec2> {
        self.solve(ROUNDS);
        if self.unobstructed.is_empty() {
            self.unobstructed.clone_from(&self.solution.labels);
        }
        let (offsets, has_failed) = self.solve_until_clear(GLANCE);
        if !has_failed {
            return offsets;
        }
        // Air that was obstructed for the first axes may be open for those that have replaced them.
        self.solve(ROUNDS);
        self.is_obstructed.fill(false);
        self.solve_until_clear(GLANCE).0
    }

    /// Goes on from `rough_offsets` until, as far as the search can tell, the offsets keep every rule but the time.
    pub fn clear_offsets(&mut self) -> Vec<DVec2> {
        let (offsets, _) = self.solve_until_clear(1);
        if self.unhurried.is_empty() {
            self.unhurried.clone_from(&self.solution.labels);
        }
        offsets
    }

    /// Checks one step in `stride`. Also returns whether any has failed on the way.
    fn solve_until_clear(&mut self, stride: usize) -> (Vec<DVec2>, bool) {
        let mut round = 0;
        loop {
            let offsets = self.offsets();
            let failures = if self.is_infeasible() { Vec::new() } else { self.failures(&offsets, stride) };
            // What still fails by then is left to the gate. Fixed axes run out of labels, so their rounds end anyway.
            let is_hopeless = self.track.freedom != Freedom::Indexed && round == 3 * PATIENCE;
            if failures.is_empty() || is_hopeless {
                return (offsets, round > 0);
            }
            failures.into_iter().for_each(|failure| self.heed(failure, round >= 2 * PATIENCE));
            self.solve(0);
            round += 1;
        }
    }

    /// Some node has no label left. The programmed axis is open unless the tool is tilted throughout or made shorter.
    pub fn is_infeasible(&self) -> bool {
        self.solution.cost >= BLOCKED.into()
    }

    fn offsets(&self) -> Vec<DVec2> {
        let chosen = &self.solution.labels;
        if self.track.freedom == Freedom::Indexed {
            return self.graph.node_of.iter().map(|&node| self.labels.offset(chosen[node])).collect();
        }
        let Self { track, graph, labels, .. } = self;
        let of_nodes =
            &within_basins(labels, &self.labelling, chosen, |node| self.prices.min_gain * self.nodes[node].length);
        Field {
            track,
            graph,
            labels,
            of_nodes,
            is_obstructed: &self.is_obstructed,
            smoothing_seconds: SMOOTHING_SECONDS * f64::from(self.prices.calming.sqrt()),
        }
        .offsets()
    }

    fn checker_at(&self, position: usize) -> Checker<'_> {
        let is_repair = self.track.colliding.contains(&(self.track.motion(position).operation as usize));
        Checker::new(&self.track, &self.guards, is_repair)
    }

    /// At most two for each node, in the order of the path.
    fn failures(&mut self, offsets: &[DVec2], stride: usize) -> Vec<Failure> {
        let mut cleared = std::mem::take(&mut self.cleared);
        let batches = cleared.par_chunks_mut(BATCH).enumerate();
        let check =
            |(batch, cleared): (usize, &mut [Option<[DVec2; 2]>])| self.faults(offsets, batch * BATCH, cleared, stride);
        let faults: Vec<(usize, Fault)> = batches.flat_map_iter(check).collect();
        self.cleared = cleared;

        let mut ends = vec![[usize::MAX, 0]; self.nodes.len()];
        for &(position, _) in &faults {
            let [first, last] = &mut ends[self.graph.node_of[position]];
            (*first, *last) = (position.min(*first), position);
        }
        let is_kept = |(position, _): &&(usize, Fault)| ends[self.graph.node_of[*position]].contains(position);
        let failures =
            faults.par_iter().filter(is_kept).map(|(position, fault)| self.explore(*position, fault)).collect();
        faults.iter().for_each(|(position, _)| self.mark_obstructed(*position));
        failures
    }

    /// Marks one visit to a node. Other ways through the same air stay free.
    fn mark_obstructed(&mut self, position: usize) {
        let node_of = &self.graph.node_of;
        let is_of_visit = |other: &usize| node_of[*other] == node_of[position];
        let visit =
            (0..position).rev().take_while(is_of_visit).chain((position..node_of.len()).take_while(is_of_visit));
        visit.for_each(|own| self.is_obstructed[own] = true);
    }

    /// Checks the steps of a batch that starts at `first`, but none in a node that has just failed. In open air, each
    /// visit to a node fails by itself.
    fn faults(
        &self,
        offsets: &[DVec2],
        first: usize,
        cleared: &mut [Option<[DVec2; 2]>],
        stride: usize,
    ) -> Vec<(usize, Fault)> {
        crate::support::interrupt::check();
        let mut faults: Vec<(usize, Fault)> = Vec::new();
        let mut checker = None;
        for (position, cleared) in (first..).zip(cleared).step_by(stride) {
            if !self.track.positions[position].has_step {
                checker = None;
                continue;
            }
            let start = if self.track.freedom == Freedom::Indexed { position } else { position - 1 };
            let ends = [offsets[start], offsets[position]];
            let is_known = cleared.is_some_and(|old| (0..2).all(|end| old[end].distance(ends[end]) < SAME_OFFSET));
            let node = self.graph.node_of[position];
            let is_open_air =
                self.track.freedom != Freedom::Indexed && self.graph.is_in_air(node) && !self.is_obstructed[position];
            let has_failed = |&(other, _): &(usize, Fault)| {
                self.graph.node_of[other] == node
                    && (!is_open_air || self.graph.node_of[other..position].iter().all(|&own| own == node))
            };
            if is_known && self.track.keeps_rate(position, ends) || faults.iter().any(has_failed) {
                continue;
            }
            match checker.get_or_insert_with(|| self.checker_at(position)).step(position, ends) {
                Some(fault) => faults.push((position, fault)),
                None => *cleared = Some(ends),
            }
        }
        faults
    }

    /// Finds the labels that share a fault, and then tries the node's next best there, which spares many solutions.
    fn explore(&self, position: usize, fault: &Fault) -> Failure {
        let Self { track, labels, .. } = self;
        let node = self.graph.node_of[position];
        let mut axes = Axes::default();
        labels.axes_at(track, position, &mut axes);
        let mut blocked = vec![false; labels.len()];
        labels.mark_out_of_reach(track.positions[position].axis, &axes, labels.reach, &mut blocked);
        labels.mark_out_of_range(track, position, &mut blocked);
        // A blend of labels that are all just clear may not be, so the margin grows with each fault.
        let faults = self.blocks[node].len();
        let margin = labels.steps.x * faults as f64 / GLANCE as f64;
        fault.mark(&axes, margin, &mut blocked);

        let costs = self.labelling.costs(node);
        let mut checker = self.checker_at(position);
        for _ in 0..GLANCE {
            let open = (0..labels.len()).filter(|&label| !blocked[label] && costs[label] < BLOCKED);
            let Some(label) = open.min_by(|&a, &b| costs[a].total_cmp(&costs[b])) else { break };
            let Some(fault) = checker.step(position, [labels.offset(label); 2]) else { break };
            fault.mark(&axes, margin, &mut blocked);
            blocked[label] = true;
        }
        let was_unguided = self.graph.is_in_air(node) && !self.is_obstructed[position];
        Failure { position, blocked, was_unguided }
    }

    fn heed(&mut self, Failure { position, mut blocked, was_unguided }: Failure, is_late: bool) {
        let node = self.graph.node_of[position];
        if !self.track.may_turn_on(position) {
            return;
        }
        let (own, zero) = (self.solution.labels[node], self.labels.zero);
        let may_keep_axis = self.track.may_keep_axis() && self.guards.shorter_holder.is_none();
        blocked[zero] &= !may_keep_axis;
        if self.track.freedom == Freedom::Indexed {
            blocked[own] = true;
            return block(self.labelling.costs_mut(node), &blocked);
        }

        // The axis there is a blend, so a neighbour is to blame if the node's own label is not.
        let mut blamed = vec![node];
        if !blocked[own] {
            blamed.extend(
                self.labelling
                    .joins(node)
                    .map(|(_, other)| other)
                    .filter(|&other| blocked[self.solution.labels[other]]),
            );
        }
        if blamed.len() == 1 && !was_unguided && own != zero {
            blocked[own] = true;
        }
        // Where a patch would be left with nothing to gain, it is cheaper to hold the position and go round it.
        let has_room = |&node: &usize| {
            let costs = self.labelling.costs(node);
            let to_beat = if may_keep_axis && !self.graph.is_in_air(node) { costs[zero] } else { BLOCKED };
            costs.iter().zip(&blocked).any(|(&cost, &blocked)| cost < to_beat && !blocked)
        };
        let is_stubborn = self.blocks[node].len() >= PATIENCE;
        if is_late
            || is_stubborn
            || !has_room(&node)
            || may_keep_axis && own == zero && blamed.len() == 1 && !was_unguided
        {
            self.give_up(position);
            return;
        }
        blamed.retain(has_room);
        for node in blamed {
            block(self.labelling.costs_mut(node), &blocked);
            self.blocks[node].push((position, blocked.clone()));
        }
    }
}
