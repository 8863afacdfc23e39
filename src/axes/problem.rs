//! The costs of a labelling problem, and a descent that improves any labels for it.

use fearless_simd::{Level, dispatch};

use super::edge::{Edge, Grid, Scratch, least};
use crate::support::number::GOLDEN_SHARE;

/// A cost that two passes of the descent lower by less than this share has come to rest.
const STALLED: f64 = 0.002;
/// A label is out of the question at a node if it costs this many times what the nodes' best do on average.
const OUTLIER: f32 = 100.0;

#[derive(Clone)]
pub(super) struct Problem {
    pub grid: Grid,
    /// For each node, the cost of each label.
    pub costs: Vec<f32>,
    pub edges: Vec<Edge>,
    /// For each node, its edges to earlier nodes and to later ones.
    pub earlier: Vec<Vec<usize>>,
    pub later: Vec<Vec<usize>>,
}

#[inline(always)]
pub(super) fn add(sums: &mut [f32], values: &[f32]) {
    sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += value);
}

/// Of equals, the first.
#[inline(always)]
pub(super) fn cheapest(costs: &[f32]) -> usize {
    let lowest = least(costs);
    costs.iter().position(|&cost| cost == lowest).unwrap_or(0)
}

impl Problem {
    pub fn new(grid: Grid, costs: Vec<f32>, edges: Vec<Edge>) -> Self {
        let mut earlier = vec![Vec::new(); costs.len() / grid.len()];
        let mut later = earlier.clone();
        for (index, edge) in edges.iter().enumerate() {
            later[edge.nodes[0]].push(index);
            earlier[edge.nodes[1]].push(index);
        }
        Self { grid, costs, edges, earlier, later }
    }

    pub fn count(&self) -> usize {
        self.later.len()
    }

    pub fn costs(&self, node: usize) -> &[f32] {
        &self.costs[node * self.grid.len()..][..self.grid.len()]
    }

    /// The edges of a node, each with the node at its other end.
    pub fn joins(&self, node: usize) -> impl Iterator<Item = (&Edge, usize)> {
        let edges = self.earlier[node].iter().chain(&self.later[node]).map(|&edge| &self.edges[edge]);
        edges.map(move |edge| (edge, edge.nodes[usize::from(edge.nodes[0] == node)]))
    }

    pub fn cost_of(&self, labels: &[usize]) -> f64 {
        let of_nodes = labels.iter().enumerate().map(|(node, &label)| self.costs(node)[label]);
        let of_edges = self.edges.iter().map(|edge| edge.cost(self.grid, edge.nodes.map(|node| labels[node])));
        of_nodes.chain(of_edges).map(f64::from).sum()
    }

    /// The one label that suits the nodes best, wherever it is not among a node's outliers. Starting from this, no
    /// solution is worse than the best constant one.
    pub fn steadiest(&self) -> Vec<usize> {
        let nodes = 0..self.count();
        let mean_least = nodes.clone().map(|node| least(self.costs(node))).sum::<f32>() / nodes.len() as f32;
        let outlier = OUTLIER * mean_least.max(f32::MIN_POSITIVE);
        let mut sums = vec![0.0; self.grid.len()];
        for node in nodes.clone() {
            sums.iter_mut().zip(self.costs(node)).for_each(|(sum, cost)| *sum += cost.min(outlier));
        }
        let label = cheapest(&sums);
        nodes.map(|node| if self.costs(node)[label] < outlier { label } else { cheapest(self.costs(node)) }).collect()
    }

    /// Improves a labelling by block coordinate descent, and returns its cost.
    pub fn descend(&self, labels: &mut [usize]) -> f64 {
        dispatch!(Level::new(), _simd => self.descend_with(labels, &mut Scratch::default()))
    }

    #[inline(always)]
    fn descend_with(&self, labels: &mut [usize], scratch: &mut Scratch) -> f64 {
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
}
