//! Makes the nodes of a guide agree on their axes, as a labelling problem for `crate::axes`.
//!
//! Nodes that choose alone pass an obstacle on different sides, and the tool would have to swing from one side to the
//! other in the cut. A label costs its angle from the node's own choice, and an edge the square of its step.

use glam::{DMat3, DVec2, DVec3};
use rayon::prelude::*;

use super::stances::{AxisSearch, Clear};
use crate::axes::{Edge, Grid, Labelling, StepCost};
use crate::geometry::{Among, angle_between, frame_about};

/// Radians between two labels, which is a little more than between the directions that a node tries.
const CELL: f64 = 0.15;
/// A node is joined to so many of the nearest, as in a square grid.
const JOINS: usize = 4;
/// Obstacles are found by trying the chosen labels. After so many solutions, each node takes the nearest clear axis.
const SOLUTIONS: usize = 4;
/// An axis that is in the way costs this many radians more, which is more than a way round it.
const IN_THE_WAY: f32 = 30.0;

/// A grid of axes on a map that shows each at its angle from the way out of the part, and in its direction.
struct Labels {
    grid: Grid,
    axes: Vec<DVec3>,
}

impl Labels {
    /// They span the axes that some nodes have.
    fn round(nodes: &[Clear], frame: DMat3) -> Self {
        let on_map = |node: &Clear| {
            let local = frame.transpose() * node.stance.axis();
            angle_between(local, DVec3::Z) * local.truncate().normalize_or(DVec2::X) / CELL
        };
        let least = nodes.iter().map(on_map).fold(DVec2::INFINITY, DVec2::min).floor();
        let most = nodes.iter().map(on_map).fold(DVec2::NEG_INFINITY, DVec2::max).ceil();
        let [columns, rows] = (most - least + 1.0).to_array().map(|count| count as usize);
        let axis_of = |label: usize| {
            let place = CELL * (least + DVec2::new((label % columns) as f64, (label / columns) as f64));
            let (sine, cosine) = place.length().sin_cos();
            frame * (sine * place.normalize_or_zero()).extend(cosine)
        };
        Self { grid: Grid { rows, columns, wraps: false }, axes: (0..rows * columns).map(axis_of).collect() }
    }

    fn nearest_to(&self, axis: DVec3) -> usize {
        (0..self.axes.len()).max_by(|&a, &b| self.axes[a].dot(axis).total_cmp(&self.axes[b].dot(axis))).unwrap_or(0)
    }

    fn angles_from(&self, axis: DVec3) -> impl Iterator<Item = f32> {
        self.axes.iter().map(move |other| (other.dot(axis) as f32).clamp(-1.0, 1.0).acos())
    }
}

/// A step at `max_rate` costs as much as turning `JOINS` nodes by it.
fn edges(neighbours: &[Among], max_rate: f64) -> Vec<Edge> {
    let mut edges = Vec::new();
    for (node, near) in neighbours.iter().enumerate() {
        for &(other, distance) in near.iter().filter(|&&(other, _)| other != node).take(JOINS) {
            let quadratic = (JOINS as f64 * CELL * CELL / (max_rate * distance).max(CELL * CELL)) as f32;
            let step = StepCost { linear: 0.0, quadratic, longest: JOINS, excess: 0.0 };
            let nodes = [node.min(other), node.max(other)];
            edges.push(Edge { nodes, between_rows: step, between_columns: step, jump: IN_THE_WAY });
        }
    }
    edges.sort_by_key(|edge| edge.nodes);
    edges.dedup_by_key(|edge| edge.nodes);
    edges
}

/// `nodes` come with their own choices, and each has its `neighbours`. `max_rate` is in radians per mm.
pub fn settle(search: &AxisSearch, nodes: &mut [Clear], neighbours: &[Among], max_rate: f64) {
    if nodes.is_empty() {
        return;
    }
    let labels = Labels::round(nodes, frame_about(search.up, search.aside));
    let costs = nodes.iter().flat_map(|node| labels.angles_from(node.stance.axis())).collect();
    let mut labelling = Labelling::new(labels.grid, costs, edges(neighbours, max_rate));
    for _ in 0..SOLUTIONS {
        labelling.mend();
        let chosen = labelling.labels.clone();
        let follow = |(node, &label): (&mut Clear, &usize)| {
            if labels.nearest_to(node.stance.axis()) != label {
                *node = search.clear_near(&node.stance.site, labels.axes[label]).unwrap_or(*node);
            }
        };
        nodes.par_iter_mut().zip(&chosen).for_each(follow);

        // Nothing is clear that is nearer to the chosen axis than the one which was found.
        let mut is_settled = true;
        for (index, (node, &label)) in nodes.iter().zip(&chosen).enumerate() {
            let found = labels.nearest_to(node.stance.axis());
            if found != label {
                is_settled = false;
                let angles: Vec<f32> = labels.angles_from(labels.axes[label]).collect();
                for (cost, &angle) in labelling.costs_mut(index).iter_mut().zip(&angles) {
                    *cost += IN_THE_WAY * f32::from(angle < angles[found]);
                }
            }
        }
        if is_settled {
            return;
        }
    }
}
