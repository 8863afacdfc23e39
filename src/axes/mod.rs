//! Gives each node of a graph one cell of a grid of tool axes, so that the nodes' own costs and the costs of the steps
//! between neighbours add up to as little as can be found.
//!
//! The method is sequential tree-reweighted message passing (TRW-S; Kolmogorov, 2006). It also gives a lower bound on
//! the sum, which tells a poor search from a hard job. On a chain it is exact. Nothing here knows what a node stands
//! for: the optimiser labels patches of surface and sections of a path.

mod edge;
mod labelling;
mod messages;
mod problem;
#[cfg(test)]
mod tests;

pub use edge::{Edge, Grid, StepCost};
pub use labelling::Labelling;
