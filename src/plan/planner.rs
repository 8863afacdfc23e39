//! Plans one tool's route over the part of the area that is left to it.

use glam::DVec3;
use rayon::prelude::*;

use super::area::Area;
use super::corners::{Cleared, Corners};
use super::coverage::Coverage;
use super::dots::{self, Dot, Surroundings};
use super::guide::Guide;
use super::layout::{Chooser, Layout};
use super::links::Links;
use super::pass::{PassMaker, Station};
use super::raster::{Raster, Remainder};
use super::route::Route;
use super::rule::Rule;
use super::stances::AxisSearch;
use super::{Pattern, Request};
use crate::tool::Tool;

/// How often a tool may halve its stepover in a tight place: little if a ball comes after it, which does that better.
const HALVINGS_BEFORE_BALL: usize = 3;
const MOST_HALVINGS: usize = 6;
/// The last tool goes over what it has left a second time, with passes laid afresh, if it can stand on this share of
/// the area there. So many of the dots are tried to tell.
const WORTH_SECOND_GO: f64 = 0.005;
const DOTS_TRIED: usize = 100;
/// That second go leaves out what is within about this share of the radius of a curve along a wall.
const CORNER_REACH: f64 = 0.25;

pub struct Planner<'a> {
    pub request: &'a Request<'a>,
    pub area: &'a Area<'a>,
    /// All of the area's dots but the buried ones, and how far apart they lie.
    pub dots: &'a [Dot],
    pub spacing: f64,
    /// What each dot stands for, in mm².
    pub dot_size: f64,
    pub buried_dots: usize,
}

/// What comes after a tool.
#[derive(Clone, Copy, PartialEq)]
pub enum Turn {
    /// A ball, which finishes a mm² in the time that this tool takes for so many mm of pass.
    BeforeBall { ball_cost: f64 },
    /// Nothing.
    Last,
    /// Nothing, and the tool is back for what the ball has left.
    Return,
}

/// What one tool does between two tool changes.
pub struct Stage<'a> {
    pub route: Route,
    pub coverage: Coverage<'a>,
    /// The least and the greatest distance between its main passes.
    pub stepovers: Option<[f64; 2]>,
}

/// Passes that are yet to be ordered.
#[derive(Default)]
struct Laid {
    passes: Vec<Vec<Station>>,
    stepovers: Vec<f64>,
}

impl<'a> Planner<'a> {
    pub fn rule(&self, tool: &'a Tool) -> Rule<'a> {
        Rule { tool, ..self.request.rule }
    }

    pub fn search(&self, tool: &'a Tool) -> AxisSearch<'a> {
        AxisSearch::new(self.rule(tool), self.area, self.request.pole_margin)
    }

    /// The program starts and ends above the part, unless the tool comes from below.
    pub fn comes_from_below(&self) -> bool {
        self.area.frame.z_axis.z < -0.1
    }

    /// The dots that some passes finish, and those that they leave with more than the scallop limit.
    pub fn finished_and_left(&self, dots: &[Dot], coverage: &Coverage) -> (Vec<Dot>, Vec<Dot>) {
        // The last tool follows coarse facets most closely, so it sets what is allowed on them.
        let finest = self.rule(&self.request.tools[self.request.tools.len() - 1].tool);
        let is_finished = |dot: &Dot| {
            let allowed = self.request.scallop.allowed(finest.roughness(dot.triangle));
            coverage.covers(dot.point + allowed * dot.normal)
        };
        dots.par_iter().copied().partition(is_finished)
    }

    /// Without the dots in corners that are too tight for a tool at any axis, where passes would be tried in vain.
    pub fn within_fit(&self, tool: &'a Tool, dots: &[Dot]) -> Vec<Dot> {
        let rule = self.rule(tool);
        let fits = |dot: &&Dot| !rule.is_too_tight_at(dot.point, dot.normal, rule.roughness(dot.triangle));
        dots.par_iter().filter(fits).copied().collect()
    }

    /// `earlier` is what has been cut before.
    pub fn stage(&self, tool: &'a Tool, wanted: &[Dot], earlier: &[&Coverage], turn: Turn) -> Stage<'a> {
        let mut laid = if turn == Turn::Return { Laid::default() } else { self.lay(tool, wanted, earlier, turn) };
        if matches!(turn, Turn::Last | Turn::Return) {
            let more = self.over_the_rest(tool, wanted, earlier, &laid.passes);
            laid.passes.extend(more);
        }
        let up = if self.comes_from_below() { self.area.frame.z_axis } else { DVec3::Z };
        let may_reverse = self.request.pattern != Some(Pattern::OneWay);
        let route = Route::new(&Links { rule: self.rule(tool), up }, laid.passes, may_reverse);
        let [least, most] = [f64::min, f64::max].map(|pick| laid.stepovers.iter().copied().reduce(pick));
        Stage { coverage: Coverage::of_passes(tool, route.passes()), route, stepovers: least.zip(most).map(Into::into) }
    }

    /// Passes for what a tool's main ones leave: along the feet of walls, and then wherever else it can stand.
    fn over_the_rest(
        &self,
        tool: &'a Tool,
        wanted: &[Dot],
        earlier: &[&Coverage],
        main: &[Vec<Station>],
    ) -> Vec<Vec<Station>> {
        let by_main = Coverage::of_passes(tool, main);
        let earlier = [earlier, &[&by_main]].concat();
        let (_, left) = self.finished_and_left(wanted, &by_main);
        let left = self.within_fit(tool, &left);
        let Cleared { mut passes, tried } = self.clear_corners(tool, &left, &earlier);

        let by_corners = Coverage::of_passes(tool, &passes);
        let (_, mut left) = self.finished_and_left(&left, &by_corners);
        let in_corners = Surroundings::new(tried, CORNER_REACH * tool.cutter.radius);
        left.retain(|dot| !in_corners.holds(dot.point));
        if self.is_worth_second_go(tool, &left) {
            passes.extend(self.lay(tool, &left, &[&earlier[..], &[&by_corners]].concat(), Turn::Last).passes);
        }
        passes
    }

    /// A ball fits a corner equally well at any axis, so its main passes leave nothing there that it could reach.
    fn clear_corners(&self, tool: &'a Tool, left: &[Dot], earlier: &[&Coverage]) -> Cleared {
        let mut all = Cleared::default();
        if tool.cutter.is_ball() {
            return all;
        }
        let Request { scallop, max_rate, .. } = *self.request;
        let maker = PassMaker { rule: self.rule(tool), guide: None, tolerance: scallop.tolerance, max_rate };
        let corners = Corners { area: self.area, maker, scallop, earlier, dot_spacing: self.spacing };
        let on_piece = |piece: &Vec<usize>| corners.clear(&dots::on(piece, left));
        for cleared in self.area.pieces.par_iter().map(on_piece).collect::<Vec<_>>() {
            all.passes.extend(cleared.passes);
            all.tried.extend(cleared.tried);
        }
        all
    }

    fn is_worth_second_go(&self, tool: &'a Tool, left: &[Dot]) -> bool {
        let (search, worth) = (self.search(tool), WORTH_SECOND_GO * self.dots.len() as f64);
        let can_stand = |dot: &&Dot| search.any_stance(&dot.site(self.area, &search.rule, DVec3::X)).is_some();
        let tried = dots::some_of(left, DOTS_TRIED);
        let share_in_reach = || tried.par_iter().filter(can_stand).count() as f64 / tried.len() as f64;
        left.len() as f64 > worth && share_in_reach() * left.len() as f64 > worth
    }

    fn lay(&self, tool: &'a Tool, wanted: &[Dot], earlier: &[&Coverage], turn: Turn) -> Laid {
        let (most_halvings, ball_cost) = match turn {
            Turn::BeforeBall { ball_cost } => (HALVINGS_BEFORE_BALL, Some(ball_cost)),
            Turn::Last | Turn::Return => (MOST_HALVINGS, None),
        };
        let (request, dot_size) = (self.request, self.dot_size);
        let guide = Guide::new(self.search(tool), self.area, wanted, wanted.len() as f64 * dot_size, request.max_rate);
        let (scallop, max_rate) = (request.scallop, request.max_rate);
        let guided = PassMaker { rule: self.rule(tool), guide: Some(&guide), tolerance: scallop.tolerance, max_rate };
        let (follow, has_direction) = (request.follow, request.has_direction);
        let chooser = Chooser { area: self.area, guided, scallop, follow, has_direction, dot_size, ball_cost };
        let layouts: Vec<Layout> =
            self.area.pieces.par_iter().flat_map(|piece| chooser.layouts(piece, wanted)).collect();

        let round = |reach: f64| Surroundings::new(wanted.iter().map(|dot| dot.point), reach * self.spacing);
        let is_part_of_area = self.buried_dots > 0 || wanted.len() < self.dots.len();
        let remainder = is_part_of_area.then(|| Remainder { wide: round(1.0), narrow: round(0.8), earlier });
        let passes_of = |layout: &Layout| {
            let alternates = request.pattern == Some(Pattern::Zigzag) && layout.maker.guide.is_none();
            let raster = Raster { layout, scallop, remainder: remainder.as_ref(), alternates, most_halvings };
            raster.rows().into_iter().flat_map(|row| row.passes).collect::<Vec<_>>()
        };
        Laid {
            passes: layouts.par_iter().flat_map(passes_of).collect(),
            stepovers: layouts.iter().flat_map(|layout| layout.stepovers.clone()).collect(),
        }
    }
}
