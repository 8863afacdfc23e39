//! Passes messages along the edges, forwards and backwards in the order of the nodes, and reads labels off them.

use fearless_simd::{Level, dispatch};

use super::edge::{Edge, Grid, Scratch, least};
use crate::support::number::GOLDEN_SHARE;

/// A labelling within this share of the lower bound is good enough, since the costs themselves are predictions.
const CLOSE_ENOUGH: f64 = 0.01;
/// A bound or a cost that a round changes by less than this share has come to rest.
const STALLED: f64 = 0.002;
/// A label is out of the question at a node if it costs this many times what the nodes' best do on average.
const OUTLIER: f32 = 100.0;
/// The share of a belief that each reinforcing sweep adds to the costs.
const REINFORCEMENT: f32 = 0.1;
/// Reading labels off the messages takes about as long as this many sweeps, so it is done no more often.
const SWEEPS_IN_ROUND: usize = 3;

#[derive(Clone)]
pub struct Labelling {
    grid: Grid,
    /// For each node, the cost of each label.
    costs: Vec<f32>,
    /// Their costs may be raised between two solutions.
    pub edges: Vec<Edge>,
    /// For each node, its edges to earlier nodes and to later ones.
    earlier: Vec<Vec<usize>>,
    later: Vec<Vec<usize>>,
    /// For each edge, the last message along it. They are kept, so that solving again after a small change is quick.
    messages: Vec<f32>,
    last: Option<Solution>,
}

#[derive(Debug, Clone, Default)]
pub struct Solution {
    /// For each node.
    pub labels: Vec<usize>,
    pub cost: f64,
    /// No labelling costs less. The solver has converged if this is near `cost`.
    pub lower_bound: f64,
}

impl Solution {
    fn is_close_enough(&self) -> bool {
        self.cost - self.lower_bound <= CLOSE_ENOUGH * self.cost
    }
}

#[inline(always)]
fn add(sums: &mut [f32], values: &[f32]) {
    sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += value);
}

/// Of equals, the first.
#[inline(always)]
fn cheapest(costs: &[f32]) -> usize {
    let lowest = least(costs);
    costs.iter().position(|&cost| cost == lowest).unwrap_or(0)
}

impl Labelling {
    /// `costs` holds those of all labels for one node after another. They must be finite and not negative.
    pub fn new(grid: Grid, costs: Vec<f32>) -> Self {
        let none = vec![Vec::new(); costs.len() / grid.len()];
        Self { grid, costs, edges: Vec::new(), earlier: none.clone(), later: none, messages: Vec::new(), last: None }
    }

    pub fn join(&mut self, edges: Vec<Edge>) {
        for edge in edges {
            self.later[edge.nodes[0]].push(self.edges.len());
            self.earlier[edge.nodes[1]].push(self.edges.len());
            self.edges.push(edge);
        }
        self.messages = vec![0.0; self.edges.len() * self.grid.len()];
    }

    pub fn costs(&self, node: usize) -> &[f32] {
        &self.costs[node * self.grid.len()..][..self.grid.len()]
    }

    /// They may only be raised, since the last lower bound is kept.
    pub fn costs_mut(&mut self, node: usize) -> &mut [f32] {
        &mut self.costs[node * self.grid.len()..][..self.grid.len()]
    }

    /// Gives a node costs that may be lower than its last, which voids the lower bound.
    pub fn lower_costs(&mut self, node: usize, costs: &[f32]) {
        self.costs_mut(node).copy_from_slice(costs);
        self.last = None;
    }

    /// The edges of a node, each with the node at its other end.
    pub fn joins(&self, node: usize) -> impl Iterator<Item = (&Edge, usize)> {
        let edges = self.earlier[node].iter().chain(&self.later[node]).map(|&edge| &self.edges[edge]);
        edges.map(move |edge| (edge, edge.nodes[usize::from(edge.nodes[0] == node)]))
    }

    /// The best labelling that is met within so many rounds of sweeps. With none, the last solution is only mended.
    pub fn solve(&mut self, most_rounds: usize) -> Solution {
        let solution = dispatch!(Level::new(), _simd => self.sweep_until_close(most_rounds));
        self.last = Some(solution.clone());
        solution
    }

    pub fn cost_of(&self, labels: &[usize]) -> f64 {
        let of_nodes = labels.iter().enumerate().map(|(node, &label)| self.costs(node)[label]);
        let of_edges = self.edges.iter().map(|edge| edge.cost(self.grid, edge.nodes.map(|node| labels[node])));
        of_nodes.chain(of_edges).map(f64::from).sum()
    }

    #[inline(always)]
    fn sweep_until_close(&mut self, most_rounds: usize) -> Solution {
        let mut scratch = Scratch::default();
        let mut best = self.last.take().unwrap_or_else(|| Solution { labels: self.steadiest(), ..Solution::default() });
        best.cost = self.descend(&mut best.labels, &mut scratch);
        for _ in 0..most_rounds {
            let earlier_bound = best.lower_bound;
            for _ in 0..SWEEPS_IN_ROUND {
                crate::support::interrupt::check();
                self.pass_messages(true, &mut scratch);
                best.lower_bound = best.lower_bound.max(self.pass_messages(false, &mut scratch));
            }
            let mut labels = self.read_labels(&mut scratch);
            let cost = self.descend(&mut labels, &mut scratch);
            if cost < best.cost {
                best = Solution { labels, cost, ..best };
            }
            if best.is_close_enough() || best.lower_bound - earlier_bound < STALLED * best.lower_bound {
                break;
            }
        }
        if most_rounds > 0 && !best.is_close_enough() {
            for mut labels in self.clone().reinforced(most_rounds / 2, &mut scratch) {
                let cost = self.descend(&mut labels, &mut scratch);
                if cost < best.cost {
                    best = Solution { labels, cost, ..best };
                }
            }
        }
        // Sums in single precision can put the bound a hair above the cost.
        Solution { lower_bound: best.lower_bound.min(best.cost), ..best }
    }

    /// Where two far-apart labellings tie, the messages stand for a mix of both. Adding a little of each node's belief to
    /// its costs, sweep after sweep, makes them settle on one. Returns the labels that are read after each round.
    #[inline(always)]
    fn reinforced(mut self, rounds: usize, scratch: &mut Scratch) -> Vec<Vec<usize>> {
        let mut belief = vec![0.0; self.grid.len()];
        let mut read = Vec::new();
        for _ in 0..rounds {
            for _ in 0..SWEEPS_IN_ROUND {
                for node in 0..self.later.len() {
                    self.find_belief(node, &mut belief);
                    let floor = least(&belief);
                    let costs = self.costs_mut(node).iter_mut();
                    costs.zip(&belief).for_each(|(cost, belief)| *cost += REINFORCEMENT * (belief - floor));
                }
                self.pass_messages(true, scratch);
                self.pass_messages(false, scratch);
            }
            read.push(self.read_labels(scratch));
        }
        read
    }

    /// A node's costs, with the messages to it.
    #[inline(always)]
    fn find_belief(&self, node: usize, belief: &mut [f32]) {
        belief.copy_from_slice(self.costs(node));
        for &edge in self.earlier[node].iter().chain(&self.later[node]) {
            add(belief, self.message(edge));
        }
    }

    /// The one label that suits the nodes best, wherever it is not among a node's outliers. Starting from this, no
    /// solution is worse than the best constant one.
    #[inline(always)]
    fn steadiest(&self) -> Vec<usize> {
        let nodes = 0..self.later.len();
        let mean_least = nodes.clone().map(|node| least(self.costs(node))).sum::<f32>() / nodes.len() as f32;
        let outlier = OUTLIER * mean_least.max(f32::MIN_POSITIVE);
        let mut sums = vec![0.0; self.grid.len()];
        for node in nodes.clone() {
            sums.iter_mut().zip(self.costs(node)).for_each(|(sum, cost)| *sum += cost.min(outlier));
        }
        let label = cheapest(&sums);
        nodes.map(|node| if self.costs(node)[label] < outlier { label } else { cheapest(self.costs(node)) }).collect()
    }

    /// Improves a labelling by block coordinate descent, and returns its cost. Labels that are read off the messages can
    /// clash where two regions meet that were read apart.
    #[inline(always)]
    fn descend(&self, labels: &mut [usize], scratch: &mut Scratch) -> f64 {
        // A forest leaves some nodes out, so each first takes its own best. None then keeps a label that has been blocked.
        let mut belief = vec![0.0; self.grid.len()];
        for node in 0..labels.len() {
            belief.copy_from_slice(self.costs(node));
            for (edge, other) in self.joins(node) {
                edge.add_costs_from(self.grid, labels[other], &mut belief, scratch);
            }
            labels[node] = cheapest(&belief);
        }
        let mut costs = [f64::INFINITY, f64::INFINITY, self.cost_of(labels)];
        let mut beliefs = vec![0.0; self.costs.len()];
        let mut pass = 0;
        while costs[0] - costs[2] > STALLED * costs[2] {
            self.solve_forest(labels, pass, &mut beliefs, scratch);
            costs = [costs[1], costs[2], self.cost_of(labels)];
            pass += 1;
        }
        costs[2]
    }

    /// Picks nodes that form no loop, and gives them the very best labels for those of all the others. Each pass picks
    /// in another order.
    #[inline(always)]
    fn solve_forest(&self, labels: &mut [usize], pass: usize, beliefs: &mut [f32], scratch: &mut Scratch) {
        let (size, count) = (self.grid.len(), labels.len());
        let first = ((pass as f64 * GOLDEN_SHARE).fract() * count as f64) as usize;
        let in_order = |step: usize| (first + if pass.is_multiple_of(2) { step } else { count - step }) % count;
        let mut is_picked = vec![false; count];
        let mut forest = Vec::new();
        for node in (0..count).map(in_order) {
            let mut picked = self.joins(node).filter(|&(_, other)| is_picked[other]);
            let parent = picked.next();
            if picked.next().is_none() {
                forest.push((node, parent));
                is_picked[node] = true;
            }
        }
        for &(node, _) in &forest {
            let belief = &mut beliefs[node * size..][..size];
            belief.copy_from_slice(self.costs(node));
            for (edge, other) in self.joins(node).filter(|&(_, other)| !is_picked[other]) {
                edge.add_costs_from(self.grid, labels[other], belief, scratch);
            }
        }
        let mut message = vec![0.0; size];
        for &(node, parent) in forest.iter().rev() {
            let Some((edge, parent)) = parent else { continue };
            message.copy_from_slice(&beliefs[node * size..][..size]);
            edge.spread(self.grid, &mut message, scratch);
            add(&mut beliefs[parent * size..][..size], &message);
        }
        for &(node, parent) in &forest {
            let belief = &mut beliefs[node * size..][..size];
            if let Some((edge, parent)) = parent {
                edge.add_costs_from(self.grid, labels[parent], belief, scratch);
            }
            labels[node] = cheapest(belief);
        }
    }

    fn message(&self, edge: usize) -> &[f32] {
        &self.messages[edge * self.grid.len()..][..self.grid.len()]
    }

    /// Renews every message in one direction. Returns the lower bound that the new ones prove.
    #[inline(always)]
    fn pass_messages(&mut self, forwards: bool, scratch: &mut Scratch) -> f64 {
        let size = self.grid.len();
        let count = self.later.len();
        let mut belief = vec![0.0; size];
        let mut bound = 0.0;
        for step in 0..count {
            let node = if forwards { step } else { count - 1 - step };
            self.find_belief(node, &mut belief);
            let floor = least(&belief);
            bound += f64::from(floor);

            // The node's belief is shared equally among the chains of edges that pass through it.
            let share = 1.0 / self.earlier[node].len().max(self.later[node].len()) as f32;
            for &edge in if forwards { &self.later[node] } else { &self.earlier[node] } {
                let message = &mut self.messages[edge * size..][..size];
                for (value, belief) in message.iter_mut().zip(&belief) {
                    *value = share * (belief - floor) - *value;
                }
                bound += f64::from(self.edges[edge].spread(self.grid, message, scratch));
            }
        }
        bound
    }

    /// Each node in turn takes the label that best suits the labels before it and the messages from after it.
    #[inline(always)]
    fn read_labels(&self, scratch: &mut Scratch) -> Vec<usize> {
        let mut labels: Vec<usize> = Vec::with_capacity(self.later.len());
        let mut costs = vec![0.0; self.grid.len()];
        for node in 0..self.later.len() {
            costs.copy_from_slice(self.costs(node));
            for &edge in &self.later[node] {
                add(&mut costs, self.message(edge));
            }
            for edge in self.earlier[node].iter().map(|&edge| &self.edges[edge]) {
                edge.add_costs_from(self.grid, labels[edge.nodes[0]], &mut costs, scratch);
            }
            labels.push(cheapest(&costs));
        }
        labels
    }
}
