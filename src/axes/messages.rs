//! Passes messages along the edges, forwards and backwards in the order of the nodes, and reads labels off them.
//!
//! A list of messages holds, for one edge after another, what its last sweep has sent along it.

use fearless_simd::{Level, dispatch};

use super::edge::{Scratch, least};
use super::problem::{Problem, add, cheapest};

/// A labelling within this share of the lower bound is good enough, since the costs themselves are predictions.
pub(super) const CLOSE_ENOUGH: f64 = 0.01;
const MOST_ROUNDS: usize = 4;
/// Reading labels off the messages takes about as long as this many sweeps, so it is done no more often.
const SWEEPS_IN_ROUND: usize = 6;
/// The boldness of the first sweep, and the factor by which each later one is bolder. See `pass_messages`.
const FIRST_BOLDNESS: f32 = 0.04;
const EMBOLDENING: f32 = 1.11;

fn is_close_enough(cost: f64, bound: f64) -> bool {
    cost - bound <= CLOSE_ENOUGH * cost
}

impl Problem {
    /// Replaces `labels` by the best that are met. Returns a lower bound on the cost of any.
    pub fn improve(&self, labels: &mut Vec<usize>, messages: &mut [f32]) -> f64 {
        let mut cost = self.descend(labels);
        let mut bold_messages = messages.to_vec();
        let mut bound = 0.0;
        for round in 0..MOST_ROUNDS {
            let (proved, mut found) =
                rayon::join(|| self.plain_round(messages), || self.bold_round(&mut bold_messages, round));
            // Labels that are read off the messages can clash where two regions meet that were read apart.
            let cost_of_found = self.descend(&mut found);
            if cost_of_found < cost {
                cost = cost_of_found;
                *labels = found;
            }
            bound = proved.max(bound);
            if is_close_enough(cost, bound) {
                break;
            }
        }
        bound
    }

    /// Seeks a lower bound until that is close enough to a `cost`.
    pub fn bound_for(&self, cost: f64, mut messages: Vec<f32>) -> f64 {
        let mut bound = 0.0;
        for _ in 0..MOST_ROUNDS {
            bound = self.plain_round(&mut messages).max(bound);
            if is_close_enough(cost, bound) {
                break;
            }
        }
        bound
    }

    /// Returns the lower bound that its sweeps prove.
    fn plain_round(&self, messages: &mut [f32]) -> f64 {
        (0..SWEEPS_IN_ROUND).map(|_| self.sweep(messages, 0.0)).fold(0.0, f64::max)
    }

    /// One round of ever bolder sweeps. Returns the labels that they settle on.
    fn bold_round(&self, messages: &mut [f32], round: usize) -> Vec<usize> {
        for sweep in round * SWEEPS_IN_ROUND..(round + 1) * SWEEPS_IN_ROUND {
            self.sweep(messages, (FIRST_BOLDNESS * EMBOLDENING.powi(sweep as i32)).min(1.0));
        }
        dispatch!(Level::new(), _simd => self.read_labels(messages))
    }

    fn sweep(&self, messages: &mut [f32], boldness: f32) -> f64 {
        crate::support::interrupt::check();
        dispatch!(Level::new(), _simd => {
            self.pass_messages(messages, true, boldness);
            self.pass_messages(messages, false, boldness)
        })
    }

    /// A node's costs, with the messages to it.
    #[inline(always)]
    fn find_belief(&self, messages: &[f32], node: usize, belief: &mut [f32]) {
        belief.copy_from_slice(self.costs(node));
        for &edge in self.earlier[node].iter().chain(&self.later[node]) {
            add(belief, self.message(messages, edge));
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
        let count = self.count();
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
        let mut labels: Vec<usize> = Vec::with_capacity(self.count());
        let mut costs = vec![0.0; self.grid.len()];
        for node in 0..self.count() {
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
