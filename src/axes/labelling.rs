//! A problem with its latest labels. When some costs have changed, only the part round them is solved again.

use super::edge::{Edge, Grid, Scratch};
use super::messages::CLOSE_ENOUGH;
use super::problem::Problem;

/// Labels are chosen again up to this many edges from a change, which leaves room for a gentle way round it.
const MENDING_EDGES: usize = 3;

#[derive(Clone)]
pub struct Labelling {
    problem: Problem,
    /// They are kept, so that solving again after a small change is quick.
    messages: Vec<f32>,
    /// For each node. It is empty before the first solution.
    pub labels: Vec<usize>,
    /// For each node, whether its costs have changed since the last solution.
    is_changed: Vec<bool>,
    /// The lower bound of the last solution, if that was of all nodes and no cost has changed since.
    bound: Option<f64>,
}

impl Labelling {
    /// `costs` holds those of all labels for one node after another. They must be finite and not negative.
    pub fn new(grid: Grid, costs: Vec<f32>, edges: Vec<Edge>) -> Self {
        let messages = vec![0.0; edges.len() * grid.len()];
        let problem = Problem::new(grid, costs, edges);
        Self { is_changed: vec![true; problem.count()], problem, messages, labels: Vec::new(), bound: None }
    }

    /// Gives it other edges, before it is first solved.
    pub fn set_edges(&mut self, edges: Vec<Edge>) {
        *self = Self::new(self.problem.grid, std::mem::take(&mut self.problem.costs), edges);
    }

    pub fn costs(&self, node: usize) -> &[f32] {
        self.problem.costs(node)
    }

    pub fn costs_mut(&mut self, node: usize) -> &mut [f32] {
        self.is_changed[node] = true;
        self.bound = None;
        let size = self.problem.grid.len();
        &mut self.problem.costs[node * size..][..size]
    }

    /// Their costs may be changed, but not their nodes.
    pub fn edges_mut(&mut self) -> &mut [Edge] {
        self.is_changed.fill(true);
        self.bound = None;
        &mut self.problem.edges
    }

    /// The edges of a node, each with the node at its other end.
    pub fn joins(&self, node: usize) -> impl Iterator<Item = (&Edge, usize)> {
        self.problem.joins(node)
    }

    /// Of the latest labels.
    pub fn cost(&self) -> f64 {
        self.problem.cost_of(&self.labels)
    }

    /// No labelling costs less. The solver has converged if this is near `cost`.
    pub fn lower_bound(&self) -> f64 {
        let bound = self.bound.unwrap_or_else(|| self.problem.bound_for(self.cost(), self.messages.clone()));
        // Sums in single precision can put the bound a hair above the cost.
        bound.min(self.cost())
    }

    /// Chooses the labels of all nodes.
    pub fn solve(&mut self) {
        if self.labels.is_empty() {
            self.labels = self.problem.steadiest();
        }
        self.bound = Some(self.problem.improve(&mut self.labels, &mut self.messages));
        self.is_changed.fill(false);
    }

    /// Chooses the labels round the nodes whose costs have changed, and keeps all others.
    pub fn mend(&mut self) {
        let nodes = self.round_changes();
        if nodes.len() == self.problem.count() {
            return self.solve();
        }
        let (part, edges) = self.part_of(&nodes);
        let size = self.problem.grid.len();
        let mut messages: Vec<f32> = Vec::with_capacity(edges.len() * size);
        for &edge in &edges {
            messages.extend_from_slice(&self.messages[edge * size..][..size]);
        }
        let mut labels: Vec<usize> = nodes.iter().map(|&node| self.labels[node]).collect();
        part.improve(&mut labels, &mut messages);
        for (edge, message) in edges.into_iter().zip(messages.chunks(size)) {
            self.messages[edge * size..][..size].copy_from_slice(message);
        }
        for (node, label) in nodes.into_iter().zip(labels) {
            self.labels[node] = label;
        }
        self.is_changed.fill(false);
    }

    /// The nodes within `MENDING_EDGES` of one whose costs have changed, in their order.
    fn round_changes(&self) -> Vec<usize> {
        let mut is_near = self.is_changed.clone();
        for _ in 0..MENDING_EDGES {
            let adjoins = |node: usize| is_near[node] || self.joins(node).any(|(_, other)| is_near[other]);
            is_near = (0..is_near.len()).map(adjoins).collect();
        }
        (0..is_near.len()).filter(|&node| is_near[node]).collect()
    }

    /// The problem of some nodes while all others keep their labels, and the index that each of its edges has here.
    fn part_of(&self, nodes: &[usize]) -> (Problem, Vec<usize>) {
        let grid = self.problem.grid;
        let place_of = |node: usize| nodes.binary_search(&node).ok();
        let scratch = &mut Scratch::default();
        let mut costs: Vec<f32> = nodes.iter().flat_map(|&node| self.costs(node)).copied().collect();
        for (&node, costs) in nodes.iter().zip(costs.chunks_mut(grid.len())) {
            // Each new label has to be checked against the obstacles, so none is taken for next to nothing.
            costs[self.labels[node]] *= 1.0 - CLOSE_ENOUGH as f32;
            for (edge, other) in self.joins(node).filter(|&(_, other)| place_of(other).is_none()) {
                edge.add_costs_from(grid, self.labels[other], costs, scratch);
            }
        }
        let inner = |(index, edge): (usize, &Edge)| {
            Some((Edge { nodes: [place_of(edge.nodes[0])?, place_of(edge.nodes[1])?], ..*edge }, index))
        };
        let (edges, indices) = self.problem.edges.iter().enumerate().filter_map(inner).unzip();
        (Problem::new(grid, costs, edges), indices)
    }
}
