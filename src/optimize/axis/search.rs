//! One labelling problem: solves it, checks the axes that result, blocks what fails, and solves it again.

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
use super::tables::{BLOCKED, NodeFacts, Tables, block};
use super::track::{Hold, Track};
use crate::axes::{Labelling, Solution};
use crate::engagement::Axes;
use crate::stock::BATCH;

/// The solver gets this many rounds of sweeps. After a few labels have been blocked, it only mends its solution.
const ROUNDS: usize = 6;
/// Most choices fail in many places, so a choice is first glanced at, one step in this many. Where a step fails, this
/// many other labels are tried there at once.
const GLANCE: usize = 8;
/// A place that still fails after this many solutions keeps its programmed axis.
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
    smoothing_seconds: f64,
    /// For each node, how many faults it has had.
    faults_at: Vec<usize>,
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
        let tables = Tables::new(&track, &labels, &graph, &prices, chatter.as_ref(), share);
        Self {
            guards: Guards::new(&track),
            labelling: Labelling::new(labels.grid, tables.costs),
            faults_at: vec![0; tables.nodes.len()],
            nodes: tables.nodes,
            solution: Solution::default(),
            unobstructed: Vec::new(),
            unhurried: Vec::new(),
            sections: Vec::new(),
            smoothing_seconds: SMOOTHING_SECONDS,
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
        self.smoothing_seconds *= f64::from(factor.sqrt());
    }

    /// Keeps the programmed axis at a position, and so at its node.
    pub fn give_up(&mut self, position: usize) {
        if self.track.freedom == Freedom::Simultaneous {
            let section = self.sections.iter().find(|section| section.contains(&position)).cloned();
            section.into_iter().flatten().for_each(|own| self.track.positions[own].has_step = false);
            return;
        }
        self.track.positions[position].hold = Hold::Held;
        self.charge_for_leaving(self.graph.node_of[position], BLOCKED);
    }

    /// Has every step checked again, as after a change of the guards.
    pub fn forget_checks(&mut self) {
        self.cleared.fill(None);
    }

    /// Solves until a glance finds no fault, and returns an offset for each position.
    pub fn rough_offsets(&mut self) -> Vec<DVec2> {
        self.solution = self.labelling.solve(ROUNDS);
        if self.unobstructed.is_empty() {
            self.unobstructed.clone_from(&self.solution.labels);
        }
        let (offsets, has_failed) = self.solve_until_clear(GLANCE);
        if !has_failed {
            return offsets;
        }
        // Air that was obstructed for the first axes may be open for those that have replaced them.
        self.solution = self.labelling.solve(ROUNDS);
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
            let is_hopeless = self.track.freedom != Freedom::Indexed && round == 2 * PATIENCE;
            if failures.is_empty() || is_hopeless {
                return (offsets, round > 0);
            }
            failures.into_iter().for_each(|failure| self.heed(failure, round >= PATIENCE));
            self.solution = self.labelling.solve(0);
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
        let Self { track, graph, labels, smoothing_seconds, .. } = self;
        let is_pinned: &Vec<bool> = &graph.members.iter().map(|members| track.holds_any(members)).collect();
        let of_nodes =
            &within_basins(labels, &self.labelling, chosen, |node| self.prices.min_gain * self.nodes[node].length);
        Field {
            track,
            graph,
            labels,
            of_nodes,
            is_pinned,
            is_obstructed: &self.is_obstructed,
            smoothing_seconds: *smoothing_seconds,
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
        let faults = if track.freedom == Freedom::Indexed { 0 } else { self.faults_at[node] };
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
        Failure { position, blocked, was_unguided: self.graph.is_in_air(node) && !self.is_obstructed[position] }
    }

    fn heed(&mut self, Failure { position, mut blocked, was_unguided }: Failure, is_late: bool) {
        if !self.track.positions[position].has_step {
            return;
        }
        let node = self.graph.node_of[position];
        let (own, zero) = (self.solution.labels[node], self.labels.zero);
        self.faults_at[node] += 1;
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
        let has_room = |&node: &usize| {
            self.labelling.costs(node).iter().zip(&blocked).any(|(&cost, &blocked)| cost < BLOCKED && !blocked)
        };
        if is_late || !has_room(&node) || may_keep_axis && own == zero && blamed.len() == 1 && !was_unguided {
            self.give_up(position);
            if may_keep_axis {
                self.give_up(position - 1);
            }
            return;
        }
        blamed.retain(has_room);
        blamed.into_iter().for_each(|node| block(self.labelling.costs_mut(node), &blocked));
    }
}
