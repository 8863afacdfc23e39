//! Cuts an operation into sections, between which its axis may change.

use std::ops::Range;

use rayon::prelude::*;

use super::candidates::{Candidate, LEAST_RISE};
use super::flank;
use crate::optimize::axis::Problem;
use crate::optimize::axis::samples::Sample;
use crate::simulate::{State, length_of};
use crate::toolpath::Program;

/// What an indexing costs, as a multiple of its price. In the cut it leaves a mark, which shows least where a pass ends.
/// At an operation's ends the tool has to travel anyway.
const AT_END: f64 = 1.0;
const IN_AIR: f64 = 1.25;
const AT_CORNER: f64 = 1.5;
const AMID_CUT: f64 = 3.0;
/// Seen along the tool's axis, a path that turns by more than this cosine (60°) has a corner.
const CORNER_COSINE: f64 = 0.5;
/// Sections are no shorter than the first share of the operation, and end amid a cut if they reach the second.
const SHORTEST_SHARE: f64 = 1.0 / 600.0;
const LONGEST_SHARE: f64 = 1.0 / 40.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Default)]
pub enum Looked {
    #[default]
    Never,
    AtAGlance,
    InFull,
}

/// What is known of one candidate in one section.
#[derive(Debug, Clone, Copy, Default)]
pub struct Knowledge {
    pub looked: Looked,
    /// A stickout with which the holder is known to lack its clearance, and one with which it has it.
    pub too_short: f64,
    pub enough: Option<f64>,
}

pub struct Section {
    pub moves: Range<usize>,
    /// Into the track's nodes. The one before the first is where the section starts.
    pub nodes: Range<usize>,
    pub length: f64,
    /// Of an indexing at its start and at its end.
    pub entry_harm: f64,
    pub exit_harm: f64,
    pub can_tilt: bool,
    /// The shank or what is above it collides as programmed.
    pub collides: bool,
    /// For each candidate. The cost is infinite for one that is ruled out.
    pub costs: Vec<f64>,
    pub knowledge: Vec<Knowledge>,
}

impl Section {
    pub fn add_costs(&mut self, problem: &Problem, candidates: &[Candidate], samples: &[Sample]) {
        let [first, end] =
            [self.nodes.start, self.nodes.end].map(|node| samples.partition_point(|sample| sample.node < node));
        let cost = |(place, candidate): (usize, &Candidate)| {
            let at_sample =
                |sample: &Sample| sample.length * problem.pricing.grid.value_at(&sample.costs, candidate.offset);
            if place > 0 && !self.can_tilt { f64::INFINITY } else { samples[first..end].iter().map(at_sample).sum() }
        };
        self.costs = candidates.iter().enumerate().map(cost).collect();
        self.knowledge = vec![Knowledge::default(); candidates.len()];
    }

    pub fn cost(&self, candidate: usize, shorter_stickout: Option<f64>) -> f64 {
        let is_too_short = shorter_stickout.is_some_and(|stickout| stickout <= self.knowledge[candidate].too_short);
        if is_too_short { f64::INFINITY } else { self.costs[candidate] }
    }
}

/// The sections cover all moves of an operation but its first, at whose end the tool's place becomes known.
pub fn divide(problem: &Problem, input: &Program, operation: usize) -> Result<Vec<Section>, &'static str> {
    let (simulation, all) = (problem.pricing.search.simulation, &input.path.operations[operation].moves);
    let (moves, first_row) = (all.start + 1..all.end, problem.track.nodes[0].row);
    let nodes_of = |moves: Range<usize>| {
        let rows = simulation.row_range(moves);
        rows.start - first_row..rows.end - first_row
    };
    let can_tilt = tiltable_moves(problem, input, moves.clone(), nodes_of)?;
    let total = length_of(simulation.rows_of(moves.clone()));
    let (mut sections, mut start, mut length) = (Vec::new(), moves.start, 0.0);
    for index in moves.clone() {
        length += length_of(simulation.rows_of(index..index + 1));
        let (harm, may_tilt) = (harm_after(problem, index), can_tilt[index - moves.start]);
        let is_last_of_its_kind = can_tilt.get(index + 1 - moves.start) != Some(&may_tilt);
        let least_share = if harm == AMID_CUT { LONGEST_SHARE } else { SHORTEST_SHARE };
        if is_last_of_its_kind || may_tilt && length >= least_share * total {
            sections.push(Section {
                moves: start..index + 1,
                nodes: nodes_of(start..index + 1),
                length: std::mem::take(&mut length),
                entry_harm: harm_after(problem, start - 1),
                exit_harm: harm,
                can_tilt: may_tilt,
                collides: simulation.rows_of(start..index + 1).iter().any(|row| row.mounting_collides),
                costs: Vec::new(),
                knowledge: Vec::new(),
            });
            start = index + 1;
        }
    }
    Ok(sections)
}

/// For each move, whether it could be given another axis. `Err` says why none could.
fn tiltable_moves(
    problem: &Problem,
    input: &Program,
    moves: Range<usize>,
    nodes_of: impl Fn(Range<usize>) -> Range<usize> + Sync,
) -> Result<Vec<bool>, &'static str> {
    let (nodes, search) = (&problem.track.nodes, problem.pricing.search);
    let up = nodes[0].programmed_angles.map(|angles| search.scene.seen_from_part(0, angles).matrix3.z_axis);
    if input.dialect.is_posted() && up.is_none_or(|up| up.dot(nodes[0].programmed_axis) < LEAST_RISE) {
        return Err("withdrawing along its axis would not lift the tool above the part");
    }
    if !moves.clone().any(|index| input.can_tilt(index)) {
        return Err(
            "its blocks are under a mode that tilting could not switch off and restore, or follow no numbered tool",
        );
    }
    let can_tilt = |index: usize| {
        let is_simulated = search.simulation.rows_of(index..index + 1)[0].state != State::NotSimulated;
        let makes_part = || nodes[nodes_of(index..index + 1)].iter().any(|node| flank::makes_part(problem, node));
        input.can_tilt(index) && is_simulated && !makes_part()
    };
    Ok(moves.into_par_iter().map(can_tilt).collect())
}

fn harm_after(problem: &Problem, index: usize) -> f64 {
    let (simulation, moves) = (problem.pricing.search.simulation, &problem.pricing.search.path.moves);
    let operation = &problem.pricing.search.path.operations[moves[index].operation as usize].moves;
    if index == operation.start || index + 1 == operation.end {
        return AT_END;
    }
    let is_in_air = simulation.rows_of(index..index + 1).last().is_some_and(|row| row.state < State::Cut);
    if is_in_air {
        return IN_AIR;
    }
    let (last, next, axis) = (&moves[index], &moves[index + 1], moves[index].to.axis);
    let heading = |from: f64, to: f64, motion: &crate::toolpath::Move| {
        (motion.pose_at(to).tip - motion.pose_at(from).tip).reject_from_normalized(axis).try_normalize()
    };
    let goes_on = heading(0.99, 1.0, last).zip(heading(0.0, 0.01, next)).is_some_and(|(a, b)| a.dot(b) > CORNER_COSINE);
    if goes_on { AMID_CUT } else { AT_CORNER }
}
