//! Chooses how each smooth piece of the area is covered: which lines its passes follow, and how the cutter leans on them.
//!
//! Every choice is tried on a few places of the piece, and the one with the shortest estimated path wins.

use std::f64::consts::PI;

use glam::DVec3;
use rayon::prelude::*;

use super::area::Area;
use super::dots::{self, Dot};
use super::field::Field;
use super::fitted_field;
use super::levels::{self, Levels, Strip};
use super::pass::PassMaker;
use super::patch::Patch;
use super::rule::{Site, Stance};
use super::strip::{self, Scallop};
use crate::geometry::Scatter;

/// So many places of a piece compare the choices, and so many then set the levels of the one that wins.
const PLACES_TO_COMPARE: usize = 160;
const PLACES_FOR_LEVELS: usize = 4000;
/// The cosine of 50°. Steeper surface may be cut apart from the rest, in level passes.
const STEEP: f64 = 0.643;
/// A later choice must be this many times as good as an earlier one, since the earlier ones make the plainer paths.
const CLEARLY_BETTER: f64 = 1.08;
/// A pass costs this many cutter radii of length for its link.
const LINK_COST: f64 = 3.0;
/// Passes that all run one way cost this many times their length, for the ways back.
const ONE_WAY_COST: f64 = 1.6;
/// Passes run one way if the cutter would push its face on more than this share of them, going back.
const ONE_WAY_SHARE: f64 = 0.05;
/// A place that a choice cannot reach, though another can, costs as much as this many passes of a ball.
const MISS_COST: f64 = 4.0;
/// A ball that follows takes this many times as long over scattered places as over a whole patch.
const SCATTERED_COST: f64 = 1.5;
/// The passes at a level are counted at so many levels.
const LEVELS_COUNTED: usize = 4;
/// Fewer triangles than this make a fitted field's passes too angular.
const LEAST_TRIANGLES_TO_FIT: usize = 200;

/// The lines that passes follow.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, serde::Deserialize, schemars::JsonSchema, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Follow {
    /// Whichever of the others gives the shortest path
    #[default]
    Shortest,
    /// Parallel planes, and level passes on steep walls
    Planes,
    /// A face's own parameter lines
    Parameters,
    /// The direction in which the cutter finishes the widest strip
    WidestStrip,
}

/// A patch, with all that its passes are made from.
pub struct Layout<'a> {
    pub patch: Patch<'a>,
    pub maker: PassMaker<'a>,
    pub levels: Vec<f64>,
    /// Between each two of those, at the patch's usual slope, in mm.
    pub stepovers: Vec<f64>,
}

pub struct Chooser<'a> {
    pub area: &'a Area<'a>,
    /// It has a guide. The same without one leans with the feed.
    pub guided: PassMaker<'a>,
    pub scallop: Scallop,
    pub follow: Follow,
    /// Planes must hold the x axis of the area's frame, and are cut that way.
    pub has_direction: bool,
    /// What each dot stands for, in mm².
    pub dot_size: f64,
    /// The length of this tool's pass that takes as long as a mm² takes the ball after it, if there is one.
    pub ball_cost: Option<f64>,
}

/// A place at which choices are compared.
#[derive(Clone, Copy)]
struct Probe {
    dot: Dot,
    site: Site,
    /// `None` where the guide has no axis.
    guided: Option<Stance>,
}

#[derive(Clone)]
struct Choice<'a> {
    patch: Patch<'a>,
    is_guided: bool,
    /// The estimated length of its path, in mm.
    cost: f64,
}

/// What a tool does with some ground, and what finishing that ground then costs.
struct Offer<'a> {
    choice: Option<Choice<'a>>,
    cost: f64,
}

/// Some triangles, with the dots on them that are to be finished.
#[derive(Default)]
struct Ground {
    triangles: Vec<usize>,
    dots: Vec<Dot>,
}

impl Ground {
    fn of(triangles: Vec<usize>, dots: &[Dot]) -> Self {
        Self { dots: dots::on(&triangles, dots), triangles }
    }
}

fn cheapest<'a>(choices: impl IntoIterator<Item = Choice<'a>>) -> Option<Choice<'a>> {
    let possible = choices.into_iter().filter(|choice| choice.cost.is_finite());
    possible.reduce(|best, other| if CLEARLY_BETTER * other.cost < best.cost { other } else { best })
}

/// An estimate, from some of the levels.
fn count_passes(patch: &Patch, levels: &[f64]) -> f64 {
    let skipped = levels.len() / (2 * LEVELS_COUNTED);
    let counted = dots::some_of(&levels[skipped..], LEVELS_COUNTED);
    let sections: usize = counted.iter().map(|&level| patch.sections(level).len()).sum();
    (levels.len() * sections) as f64 / counted.len().max(1) as f64
}

impl<'a> Chooser<'a> {
    /// For one piece of the area. `dots` are all that are to be finished, on any piece.
    pub fn layouts(&self, piece: &[usize], dots: &[Dot]) -> Vec<Layout<'a>> {
        let whole = Ground::of(piece.to_vec(), dots);
        let is_steep = |&triangle: &usize| self.area.facet_normal(triangle).dot(self.area.frame.z_axis) < STEEP;
        let (steep, gentle): (Vec<usize>, Vec<usize>) = piece.iter().partition(|triangle| is_steep(triangle));
        let halves = [gentle, steep].map(|triangles| Ground::of(triangles, &whole.dots));
        let as_one = self.offer(&whole);
        if halves.iter().all(|half| !half.dots.is_empty()) {
            let apart = halves.each_ref().map(|half| self.offer(half));
            if CLEARLY_BETTER * (apart[0].cost + apart[1].cost) < as_one.cost {
                let layout = |(offer, half): (Offer<'a>, &Ground)| Some(self.layout(offer.choice?, half));
                return apart.into_iter().zip(&halves).filter_map(layout).collect();
            }
        }
        Vec::from_iter(as_one.choice.map(|choice| self.layout(choice, &whole)))
    }

    /// Ground on which the ball that follows is quicker is left to that.
    fn offer(&self, ground: &Ground) -> Offer<'a> {
        let by_ball = self.ball_cost.map_or(f64::INFINITY, |cost| cost * self.size_of(ground));
        match self.best_choice(ground).filter(|choice| choice.cost < by_ball) {
            Some(choice) => Offer { cost: choice.cost, choice: Some(choice) },
            None => Offer { choice: None, cost: by_ball },
        }
    }

    fn size_of(&self, ground: &Ground) -> f64 {
        ground.dots.len() as f64 * self.dot_size
    }

    fn maker(&self, is_guided: bool) -> PassMaker<'a> {
        PassMaker { guide: self.guided.guide.filter(|_| is_guided), ..self.guided }
    }

    fn probes(&self, dots: &[Dot], count: usize, wants_guided: bool) -> Vec<Probe> {
        let probe = |&dot: &Dot| {
            let site = dot.site(self.area, &self.guided.rule, self.area.frame.x_axis);
            Probe { dot, site, guided: wants_guided.then(|| self.guided.stand(&site)).flatten() }
        };
        dots::some_of(dots, count).par_iter().map(probe).collect()
    }

    fn layout(&self, Choice { patch, is_guided, .. }: Choice<'a>, ground: &Ground) -> Layout<'a> {
        let probes = self.probes(&ground.dots, PLACES_FOR_LEVELS, is_guided);
        let strips: Vec<Strip> = probes.par_iter().filter_map(|probe| self.strip(&patch, probe, is_guided)).collect();
        let usual_slope = strips.iter().map(|strip| strip.slope).sum::<f64>() / strips.len() as f64;
        let levels = levels::choose(strips, patch.range()).levels;
        let stepovers = levels.windows(2).map(|pair| (pair[1] - pair[0]) / usual_slope).collect();
        Layout { levels, stepovers, patch, maker: self.maker(is_guided) }
    }

    fn strip(&self, patch: &Patch, probe: &Probe, is_guided: bool) -> Option<Strip> {
        // Facets that are too coarse for a flat end are left to the ball, which follows them more closely.
        if self.ball_cost.is_some() && self.scallop.allowed(probe.site.roughness) > self.scallop.limit {
            return None;
        }
        let Dot { triangle, weights, normal, .. } = probe.dot;
        let slope = patch.field.slope(self.area.part, triangle, normal);
        let feed = slope.cross(normal).try_normalize()?;
        let stance =
            if is_guided { probe.guided } else { self.maker(false).stand(&Site { heading: feed, ..probe.site }) };
        let width = strip::width(&self.guided.rule, &stance?, feed, self.scallop);
        Some(Strip { level: patch.level_at(triangle, weights), slope: slope.length(), width })
    }

    fn best_choice(&self, ground: &Ground) -> Option<Choice<'a>> {
        let probes = self.probes(&ground.dots, PLACES_TO_COMPARE, true);
        let best_of = |fields: Vec<Field>| {
            let tried: Vec<Vec<Choice>> = fields.par_iter().map(|field| self.choices(ground, field, &probes)).collect();
            cheapest(tried.into_iter().flatten())
        };
        let by_parameters = best_of(self.parameter_fields(ground));
        if self.follow == Follow::Parameters && by_parameters.is_some() {
            return by_parameters;
        }
        let plain = cheapest(best_of(self.plane_fields()).into_iter().chain(by_parameters))?;
        let wants_fit = match self.follow {
            Follow::Shortest => ground.triangles.len() >= LEAST_TRIANGLES_TO_FIT,
            follow => follow == Follow::WidestStrip,
        };
        let fitted = best_of(Vec::from_iter(wants_fit.then(|| self.widest_strip_field(&plain, &probes))));
        if self.follow == Follow::WidestStrip {
            fitted.or(Some(plain))
        } else {
            cheapest([plain].into_iter().chain(fitted))
        }
    }

    /// The last is of level passes.
    fn plane_fields(&self) -> Vec<Field> {
        let frame = self.area.frame;
        let turns: &[f64] = if self.has_direction { &[0.0] } else { &[0.0, 0.5, 0.25, 0.75] };
        let upright = turns.iter().map(|turn| frame.y_axis.rotate_axis(frame.z_axis, turn * PI));
        upright.chain([frame.z_axis]).map(Field::planes).collect()
    }

    /// None, unless the ground is one curved face of a CAD model.
    fn parameter_fields(&self, ground: &Ground) -> Vec<Field> {
        let is_one_curved_face =
            self.area.part.exact.as_ref().zip(ground.triangles.first()).is_some_and(|(exact, &first)| {
                !exact.is_flat(first)
                    && ground.triangles.iter().all(|&other| exact.face_of(other) == exact.face_of(first))
            });
        let is_wanted = is_one_curved_face && self.follow != Follow::Planes;
        (0..2).filter(|_| is_wanted).map(Field::parameter).collect()
    }

    /// The ways of cutting along one field's lines.
    fn choices(&self, ground: &Ground, field: &Field, probes: &[Probe]) -> Vec<Choice<'a>> {
        let mut ways = vec![(field.clone(), false), (field.reversed(), false), (field.clone(), true)];
        ways.retain(|(_, is_guided)| *is_guided || !self.guided.rule.tool.cutter.is_ball());
        let choice = |(field, is_guided): (Field, bool)| {
            let patch = Patch { area: self.area, triangles: ground.triangles.clone(), field };
            let cost = self.cost(&patch, is_guided, probes, self.size_of(ground));
            Choice { patch, is_guided, cost }
        };
        ways.into_iter().map(choice).collect()
    }

    /// For `size` mm², of which the probes are a fair sample.
    fn cost(&self, patch: &Patch, is_guided: bool, probes: &[Probe], size: f64) -> f64 {
        let radius = self.guided.rule.tool.cutter.radius;
        let size_of = |count: usize| size * count as f64 / probes.len() as f64;
        let strips: Vec<Option<Strip>> = probes.iter().map(|probe| self.strip(patch, probe, is_guided)).collect();
        let missed = probes.iter().zip(&strips).filter(|(_, strip)| strip.is_none());
        let miss_cost = match self.ball_cost {
            Some(ball_cost) => size_of(missed.count()) * SCATTERED_COST * ball_cost,
            None => {
                let reachable = missed.filter(|(probe, _)| probe.guided.is_some()).count();
                size_of(reachable) * MISS_COST / self.scallop.ball_stepover(radius)
            }
        };
        let strips: Vec<Strip> = strips.into_iter().flatten().collect();
        let reached = size_of(strips.len());
        let [lowest, highest] =
            [f64::min, f64::max].map(|pick| strips.iter().map(|strip| strip.level).reduce(pick).unwrap_or(0.0));
        let Levels { mut levels, cost } = levels::choose(strips, patch.range());
        levels.retain(|level| (lowest..=highest).contains(level));
        let ways_back = if self.runs_one_way(patch, is_guided, probes) { ONE_WAY_COST } else { 1.0 };
        reached * cost * ways_back + miss_cost + count_passes(patch, &levels) * LINK_COST * radius
    }

    fn runs_one_way(&self, patch: &Patch, is_guided: bool, probes: &[Probe]) -> bool {
        if !is_guided {
            return true;
        }
        let pushes = |probe: &&Probe| {
            let Dot { triangle, normal, .. } = probe.dot;
            let feed = patch.field.slope(self.area.part, triangle, normal).cross(normal).normalize_or_zero();
            let pushes_one_way = |stance| [feed, -feed].iter().any(|&feed| self.guided.rule.pushes_face(&stance, feed));
            probe.guided.is_some_and(pushes_one_way)
        };
        probes.iter().filter(pushes).count() as f64 > ONE_WAY_SHARE * probes.len() as f64
    }

    /// The widest direction at a place has no sign, so it is turned to agree with the passes of a plainer choice.
    fn widest_strip_field(&self, plain: &Choice, probes: &[Probe]) -> Field {
        let wishes: Vec<(DVec3, DVec3)> =
            probes.par_iter().filter_map(|probe| Some((probe.dot.point, self.wished_slope(plain, probe)?))).collect();
        let places = Scatter::new(wishes.iter().map(|(point, _)| *point).collect());
        let slope_in = |&triangle: &usize| {
            let near =
                places.nearest(self.area.facet_point(triangle, DVec3::splat(1.0 / 3.0)), f64::INFINITY, |_| true);
            let mean = near.iter().map(|&(index, _)| wishes[index].1).sum::<DVec3>() / near.len().max(1) as f64;
            mean.reject_from_normalized(self.area.facet_normal(triangle)).normalize_or_zero() * mean.length()
        };
        let wanted: Vec<DVec3> = plain.patch.triangles.par_iter().map(slope_in).collect();
        fitted_field::fit(&self.area.part.mesh, &plain.patch.triangles, &wanted)
    }

    /// It points across the widest strip, and rises by one over that strip's width.
    fn wished_slope(&self, plain: &Choice, probe: &Probe) -> Option<DVec3> {
        /// In turns of 22.5° from the plain passes. Where strips are much alike, the least turn wins.
        const TURNS: [f64; 7] = [0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0];
        let (rule, normal) = (&self.guided.rule, probe.dot.normal);
        let plain_feed =
            plain.patch.field.slope(self.area.part, probe.dot.triangle, normal).cross(normal).try_normalize()?;
        let least_lean = rule.lean_for_curvature(probe.site.spot.curvature.principal[0]).ok();
        let strips = TURNS.into_iter().filter_map(|turn| {
            let feed = plain_feed.rotate_axis(normal, turn * PI / 8.0);
            let with_feed = || Some(Stance { site: Site { heading: feed, ..probe.site }, lean: least_lean? });
            let stance = if plain.is_guided { probe.guided } else { with_feed() };
            Some((feed, strip::width(rule, &stance?, feed, self.scallop)))
        });
        let (feed, width) =
            strips.reduce(|best, other| if other.1 > CLEARLY_BETTER * best.1 { other } else { best })?;
        Some(normal.cross(feed) / width)
    }
}
