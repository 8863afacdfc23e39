//! Chooses a few fixed axes for a three-axis or 3+2 operation, and the places at which it changes between them.
//!
//! The operation is cut into `sections` at the places where an indexing would do least harm. Each of the `candidates` has
//! a cost in each section, and an indexing has a price, so the cheapest sequence is found by dynamic programming. Only
//! that sequence is tried against the obstacles (`trial`). What it hits rules candidates out, and the choice is made again.

mod candidates;
mod flank;
mod sections;
mod trial;

use std::ops::Range;

use rayon::prelude::*;

use super::{Problem, Search, Solved, samples};
use crate::engagement::AxisGrid;
use crate::geometry::angle_between;
use crate::optimize::Task;
use crate::simulate::Simulation;
use crate::stock::Stock;
use crate::support::bracket::Bracket;
use crate::toolpath::Lean;
use candidates::Candidate;
use sections::Section;

/// About twenty for each pass of a large raster, so that an axis is judged on all the slopes that a pass crosses.
const SAMPLES: usize = 2400;
/// An indexing must save this share of the programmed cost, and `min_gain` on the whole cut.
const PRICE_SHARE: f64 = 0.02;
/// For each mm of a section that collides as programmed. It outweighs any engagement.
const COLLIDING: f64 = 100.0;
/// When the gate turns an axis down in a section, those within this many radians (5°) go with it.
const LIKE_AXES: f64 = 0.087;
/// A shorter stickout is sought to within this many mm, and is worth a tilt if it saves `NOTABLE_SHORTENING` mm.
const STICKOUT_STEP: f64 = 0.5;
const NOTABLE_SHORTENING: f64 = 2.0;
/// A shorter stickout is not worth more changes of axis than this.
const MOST_STRETCHES: usize = 8;

/// Moves that share one new axis.
#[derive(Debug, Clone)]
pub struct Stretch {
    pub moves: Range<usize>,
    pub lean: Lean,
}

/// What all operations' indexers borrow.
pub struct Workspace {
    grid: AxisGrid,
    solved: Solved,
}

pub struct Indexer<'a> {
    problem: Problem<'a>,
    /// The first is the programmed axis.
    candidates: Vec<Candidate>,
    sections: Vec<Section>,
    /// Of one indexing in the air.
    price: f64,
    /// The stickout that the axes must be clear with, if that is shorter than the tool's own.
    pub shorter_stickout: Option<f64>,
}

impl<'a> Indexer<'a> {
    pub fn workspace(task: Task) -> Workspace {
        Workspace { grid: task.settings.axis.grid(), solved: Solved::default() }
    }

    /// `Err` says why no part of the operation can be tilted.
    pub fn new(
        task: Task<'a>,
        (simulation, stock): (&'a Simulation, &'a Stock<'a>),
        workspace: &'a Workspace,
        operation: usize,
    ) -> Result<Self, &'static str> {
        let Task { scene, input, settings, .. } = task;
        let (dialect, path, solved) = (input.dialect, &input.path, &workspace.solved);
        let search =
            Search { scene, dialect, path, stock, simulation, settings: &settings.axis, solved, home_axes: &[] };
        let pinned = vec![false; path.moves.len()];
        let mut problem = Problem::new(search, operation, &pinned, &workspace.grid).ok_or("it has no moves")?;
        let sections = sections::divide(&problem, input, operation)?;
        let is_simultaneous = settings.tilt.as_ref().is_some_and(|tilt| tilt.is_simultaneous);
        let candidates = candidates::list(&problem, is_simultaneous);
        problem.pricing.is_for_fixed_axis = true;
        problem.track.nodes.iter_mut().for_each(|node| node.held = false);
        let mut indexer = Self { problem, candidates, sections, price: 0.0, shorter_stickout: None };
        indexer.add_costs();
        Ok(indexer)
    }

    fn add_costs(&mut self) {
        let (problem, candidates) = (&self.problem, &self.candidates);
        let samples = samples::take(&problem.pricing, &problem.track, SAMPLES);
        self.sections.par_iter_mut().for_each(|section| section.add_costs(problem, candidates, &samples));

        let programmed: f64 = self.sections.iter().map(|section| section.costs[0]).sum();
        let length: f64 = samples.iter().map(|sample| sample.length).sum();
        self.price = (PRICE_SHARE * programmed).max(problem.pricing.search.settings.min_gain * length).max(1e-6);
        for section in self.sections.iter_mut().filter(|section| section.collides) {
            section.costs[0] += COLLIDING * (section.length + self.price);
        }
    }

    /// The best stretches that are clear of all obstacles. Empty if the programmed axis is best.
    pub fn stretches(&mut self) -> Vec<Stretch> {
        let choice = self.clear_choice().unwrap_or_default();
        self.stretches_of(&choice)
    }

    /// Looks for the shortest stickout that some sequence of axes is clear with, and keeps to that from then on.
    pub fn shorten_stickout(&mut self) {
        let mounting = &self.problem.pricing.equipment.tool.mounting;
        let (given, flute_length) = (mounting.stickout, mounting.flute_length);
        let is_clear = |stickout: f64| {
            self.shorter_stickout = Some(stickout);
            self.clear_choice().is_some_and(|choice| self.stretches_of(&choice).len() <= MOST_STRETCHES)
        };
        let enough = Bracket { passes: given, fails: flute_length }.narrowed_to(STICKOUT_STEP, is_clear).passes;
        let upright = vec![0; self.sections.len()];
        self.shorter_stickout = Some(enough + NOTABLE_SHORTENING);
        while self.try_out(&upright) {}
        let is_as_short = self.sections.iter().all(|section| section.cost(0, self.shorter_stickout).is_finite());
        self.shorter_stickout = Some(enough).filter(|_| enough < given && !is_as_short);
    }

    /// Makes indexings dearer, so that there are fewer.
    pub fn spare_indexings(&mut self) {
        self.price *= 3.0;
    }

    /// Rules out an axis, and those like it, in the section that holds a move.
    pub fn rule_out(&mut self, index: usize, lean: &Lean) {
        let Some(section) = self.sections.iter_mut().find(|section| section.moves.contains(&index)) else { return };
        for (cost, candidate) in section.costs.iter_mut().zip(&self.candidates).skip(1) {
            if angle_between(candidate.lean.axis, lean.axis) < LIKE_AXES {
                *cost = f64::INFINITY;
            }
        }
    }

    /// A candidate for each section. Every round rules one out or clears one, so the rounds come to an end.
    fn clear_choice(&mut self) -> Option<Vec<usize>> {
        loop {
            crate::support::interrupt::check();
            let choice = self.cheapest_choice()?;
            if !self.try_out(&choice) {
                return Some(choice);
            }
        }
    }

    /// `None` if some section has no axis left.
    fn cheapest_choice(&self) -> Option<Vec<usize>> {
        let count = self.candidates.len();
        let mut totals = vec![f64::INFINITY; count];
        totals[0] = 0.0;
        let mut came_from: Vec<Vec<usize>> = Vec::with_capacity(self.sections.len());
        for section in &self.sections {
            let steps = self.best_steps(&totals, section.entry_harm);
            let total = |(candidate, step): (usize, &Step)| step.total + section.cost(candidate, self.shorter_stickout);
            totals = steps.iter().enumerate().map(total).collect();
            came_from.push(steps.iter().map(|step| step.from).collect());
        }
        let back_home = self.best_steps(&totals, self.sections.last()?.exit_harm)[0];
        let mut candidate = back_home.total.is_finite().then_some(back_home.from)?;
        let mut choice = vec![0; self.sections.len()];
        for (chosen, from) in choice.iter_mut().zip(&came_from).rev() {
            (*chosen, candidate) = (candidate, from[candidate]);
        }
        Some(choice)
    }

    /// The cheapest way to each candidate across a boundary. Leaving the programmed axis and coming back count as one.
    fn best_steps(&self, totals: &[f64], harm: f64) -> Vec<Step> {
        let best_lean = (1..totals.len()).min_by(|&a, &b| totals[a].total_cmp(&totals[b])).unwrap_or(0);
        let step = |from: usize, to: usize| {
            let share = if from == to {
                0.0
            } else if from == 0 || to == 0 {
                harm - 0.5
            } else {
                harm
            };
            Step { from, total: totals[from] + share * self.price }
        };
        let cheapest = |to: usize| {
            let ways = [step(0, to), step(best_lean, to)];
            ways.into_iter().fold(step(to, to), |best, way| if way.total < best.total { way } else { best })
        };
        (0..totals.len()).map(cheapest).collect()
    }

    fn stretches_of(&self, choice: &[usize]) -> Vec<Stretch> {
        let chosen: Vec<(&Section, usize)> = self.sections.iter().zip(choice.iter().copied()).collect();
        let runs = chosen.chunk_by(|a, b| a.1 == b.1).filter(|run| run[0].1 != 0);
        let stretch = |run: &[(&Section, usize)]| Stretch {
            moves: run[0].0.moves.start..run[run.len() - 1].0.moves.end,
            lean: self.candidates[run[0].1].lean,
        };
        runs.map(stretch).collect()
    }
}

#[derive(Clone, Copy)]
struct Step {
    from: usize,
    total: f64,
}
