//! Passes messages along the edges, forwards and backwards in the order of the nodes, and reads labels off them.

use fearless_simd::{Level, dispatch};

use super::edge::{Edge, Grid, Scratch, least};
use crate::support::number::GOLDEN_SHARE;

/// A labelling within this share of the lower bound is good enough, since the costs themselves are predictions.
const CLOSE_ENOUGH: f64 = 0.01;
/// A cost that two passes of the descent lower by less than this share has come to rest.
const STALLED: f64 = 0.002;
/// A label is out of the question at a node if it costs this many times what the nodes' best do on average.
const OUTLIER: f32 = 100.0;
/// Reading labels off the messages takes about as long as this many sweeps, so it is done no more often.
const SWEEPS_IN_ROUND: usize = 6;
/// The boldness of the first sweep, and the factor by which each later one is bolder. See `pass_messages`.
const FIRST_BOLDNESS: f32 = 0.04;
const EMBOLDENING: f32 = 1.11;

#[derive(Clone)]
pub struct Labelling {
    grid: Grid,
    /// For each node, the cost of each label.
    costs: Vec<f32>,
    /// Their costs may be changed between two solutions.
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
        self.forget_bound();
    }

    /// It must be called when an edge has been made cheaper.
    pub fn forget_bound(&mut self) {
        self.last.iter_mut().for_each(|last| last.lower_bound = 0.0);
    }

    /// A bound for the costs as they are now, which a solution that was only mended lacks.
    pub fn lower_bound(&self, most_rounds: usize) -> f64 {
        let mut solution = self.last.clone().unwrap_or_default();
        let mut messages = self.messages.clone();
        for _ in 0..most_rounds {
            if solution.is_close_enough() {
                break;
            }
            solution.lower_bound = solution.lower_bound.max(self.bound(&mut messages));
        }
        solution.lower_bound.min(solution.cost)
    }

    /// The edges of a node, each with the node at its other end.
    pub fn joins(&self, node: usize) -> impl Iterator<Item = (&Edge, usize)> {
        let edges = self.earlier[node].iter().chain(&self.later[node]).map(|&edge| &self.edges[edge]);
        edges.map(move |edge| (edge, edge.nodes[usize::from(edge.nodes[0] == node)]))
    }

    /// The best labelling that is met within so many rounds of sweeps. With none, the last solution is only mended.
    pub fn solve(&mut self, most_rounds: usize) -> Solution {
        let mut messages = std::mem::take(&mut self.messages);
        let last = self.last.take().unwrap_or_else(|| Solution { labels: self.steadiest(), ..Solution::default() });
        let mut best = Solution { lower_bound: last.lower_bound, ..self.descended(last.labels) };
        let mut bold_messages = if most_rounds > 0 { messages.clone() } else { Vec::new() };
        for round in 0..most_rounds {
            let (bound, found) =
                rayon::join(|| self.bound(&mut messages), || self.bold_round(&mut bold_messages, round));
            let lower_bound = best.lower_bound.max(bound);
            best = Solution { lower_bound, ..if found.cost < best.cost { found } else { best } };
            if best.is_close_enough() {
                break;
            }
        }
        // Sums in single precision can put the bound a hair above the cost.
        best.lower_bound = best.lower_bound.min(best.cost);
        self.messages = messages;
        self.last = Some(best.clone());
        best
    }

    pub fn cost_of(&self, labels: &[usize]) -> f64 {
        let of_nodes = labels.iter().enumerate().map(|(node, &label)| self.costs(node)[label]);
        let of_edges = self.edges.iter().map(|edge| edge.cost(self.grid, edge.nodes.map(|node| labels[node])));
        of_nodes.chain(of_edges).map(f64::from).sum()
    }

    /// One round of plain sweeps. Returns the lower bound that it proves.
    fn bound(&self, messages: &mut [f32]) -> f64 {
        (0..SWEEPS_IN_ROUND).map(|_| self.sweep(messages, 0.0)).fold(0.0, f64::max)
    }

    /// One round of ever bolder sweeps. Returns the labels that they settle on.
    fn bold_round(&self, messages: &mut [f32], round: usize) -> Solution {
        for sweep in round * SWEEPS_IN_ROUND..(round + 1) * SWEEPS_IN_ROUND {
            self.sweep(messages, (FIRST_BOLDNESS * EMBOLDENING.powi(sweep as i32)).min(1.0));
        }
        self.descended(dispatch!(Level::new(), _simd => self.read_labels(messages)))
    }

    fn sweep(&self, messages: &mut [f32], boldness: f32) -> f64 {
        crate::support::interrupt::check();
        dispatch!(Level::new(), _simd => {
            self.pass_messages(messages, true, boldness);
            self.pass_messages(messages, false, boldness)
        })
    }

    fn descended(&self, mut labels: Vec<usize>) -> Solution {
        let cost = dispatch!(Level::new(), _simd => self.descend(&mut labels, &mut Scratch::default()));
        Solution { labels, cost, lower_bound: 0.0 }
    }

    /// A node's costs, with the messages to it.
    #[inline(always)]
    fn find_belief(&self, messages: &[f32], node: usize, belief: &mut [f32]) {
        belief.copy_from_slice(self.costs(node));
        for &edge in self.earlier[node].iter().chain(&self.later[node]) {
            add(belief, self.message(messages, edge));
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

    fn message<'m>(&self, messages: &'m [f32], edge: usize) -> &'m [f32] {
        &messages[edge * self.grid.len()..][..self.grid.len()]
    }

    /// Renews every message in one direction. With no `boldness`, it returns the lower bound that the new ones prove.
    ///
    /// Where two far-apart labellings nearly tie, those messages stand for a mix of both. A boldness of 1 gives each edge
    /// the whole of a node's belief, as plain belief propagation does. Going slowly that way makes them settle on one.
    #[inline(always)]
    fn pass_messages(&self, messages: &mut [f32], forwards: bool, boldness: f32) -> f64 {
        let scratch = &mut Scratch::default();
        let size = self.grid.len();
        let count = self.later.len();
        let mut belief = vec![0.0; size];
        let mut bound = 0.0;
        for step in 0..count {
            let node = if forwards { step } else { count - 1 - step };
            self.find_belief(messages, node, &mut belief);
            let floor = least(&belief);
            bound += f64::from(floor);

            // The node's belief is shared equally among the chains of edges that pass through it.
            let share = 1.0 / self.earlier[node].len().max(self.later[node].len()) as f32;
            let share = share + boldness * (1.0 - share);
            for &edge in if forwards { &self.later[node] } else { &self.earlier[node] } {
                let message = &mut messages[edge * size..][..size];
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
    fn read_labels(&self, messages: &[f32]) -> Vec<usize> {
        let scratch = &mut Scratch::default();
        let mut labels: Vec<usize> = Vec::with_capacity(self.later.len());
        let mut costs = vec![0.0; self.grid.len()];
        for node in 0..self.later.len() {
            costs.copy_from_slice(self.costs(node));
            for &edge in &self.later[node] {
                add(&mut costs, self.message(messages, edge));
            }
            for edge in self.earlier[node].iter().map(|&edge| &self.edges[edge]) {
                edge.add_costs_from(self.grid, labels[edge.nodes[0]], &mut costs, scratch);
            }
            labels.push(cheapest(&costs));
        }
        labels
    }
}
