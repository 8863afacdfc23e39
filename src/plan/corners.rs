//! Passes of a flat or bull end along the feet of walls, in the narrow bands that other passes leave there.
//!
//! Curves are traced half of the narrowest strip apart, from the wall outwards. The cutter runs along each wherever it
//! can stand and the surface is not finished yet, so one wide strip spares the curves outside it.

use std::cell::LazyCell;
use std::f64::consts::TAU;
use std::ops::Range;

use glam::DVec3;
use rayon::prelude::*;

use super::area::Area;
use super::coverage::Coverage;
use super::dots::{Dot, Surroundings};
use super::nook::{self, Nook, Tracer};
use super::pass::{PassMaker, Station};
use super::raster::stretches;
use super::route::pass_length;
use super::rule::{SPARE_CLEARANCE, Site, Stance, Trials};
use super::strip::{self, Scallop};

/// A place counts as a corner if a ball of this many cutter radii cannot touch it.
const LARGEST_BALL: f64 = 2.0;
/// The innermost curve is this many mm wider than the cutter's corner, which is more than the curves stray.
const SPARE_RADIUS: f64 = 0.04;
/// A sharp cutter's strips are taken to be as wide as those of a corner of this share of its radius.
const LEAST_CORNER: f64 = 0.15;
/// Neighbouring curves lie this share of the narrowest strip apart, where the radius grows as slowly as this quantile.
const CURVE_SPACING: f64 = 0.45;
const SLOPE_QUANTILE: f64 = 0.2;
/// The cutter is tried with so many headings, evenly spread. At a steep lean, only a narrow fan of them is clear.
const HEADINGS: u32 = 24;
/// A later heading must serve this many times as far as an earlier one.
const CLEARLY_FARTHER: f64 = 1.3;
/// The cutter is tried at one in this many points of a curve.
const STRIDE: usize = 2;
/// Where it cannot stand, it is not tried again within about this share of its radius.
const BLOCKED_REACH: f64 = 0.15;
/// Two stretches of a curve are joined across this many points, which is quicker than a link.
const BRIDGED: usize = 6;
/// A pass of less than this share of the radius is not worth its link.
const SHORTEST_PASS: f64 = 0.4;

pub struct Corners<'a> {
    pub area: &'a Area<'a>,
    /// It has no guide.
    pub maker: PassMaker<'a>,
    pub scallop: Scallop,
    /// What has been cut before.
    pub earlier: &'a [&'a Coverage<'a>],
    /// Between the dots, in mm.
    pub dot_spacing: f64,
}

#[derive(Default)]
pub struct Cleared {
    pub passes: Vec<Vec<Station>>,
    /// The points of all curves, whether the cutter could follow them or not.
    pub tried: Vec<DVec3>,
}

/// Some of a curve, along which the cutter can stand with one heading.
struct Run {
    nooks: Vec<Nook>,
    /// In radians from the wall.
    heading: f64,
}

/// In radians from the wall. Those that lean most nearly across the pass come first, since they cut alike both ways.
fn headings() -> Vec<f64> {
    let mut headings: Vec<f64> = (0..HEADINGS).map(|step| TAU * f64::from(step) / f64::from(HEADINGS)).collect();
    headings.sort_by_key(|heading| (1e3 * heading.sin().abs()).round() as u32);
    headings
}

impl Corners<'_> {
    fn radius(&self) -> f64 {
        self.maker.rule.tool.cutter.radius
    }

    fn narrowest_strip(&self) -> f64 {
        self.scallop.ball_stepover(self.maker.rule.tool.cutter.corner_radius.max(LEAST_CORNER * self.radius()))
    }

    /// For the dots that are left on one piece of the area.
    pub fn clear(&self, dots: &[Dot]) -> Cleared {
        let largest = LARGEST_BALL * self.radius();
        let seeds: Vec<Nook> =
            dots.par_iter().filter_map(|dot| nook::at(self.area, dot.point, dot.normal, largest)).collect();
        let step = self.maker.spacing();
        let wanted = Surroundings::new(seeds.iter().map(|seed| seed.point), self.dot_spacing.max(step));
        let (radii, is_wanted) = (self.radii(&seeds), |point| wanted.holds(point));
        let curves_at = |&radius: &f64| {
            let is_near = |seed: &&Nook| (seed.radius - radius).abs() < seed.slope * self.dot_spacing.max(0.5 * step);
            Tracer { area: self.area, radius, largest, step, is_wanted: &is_wanted }
                .curves(seeds.iter().filter(is_near))
        };
        let curves: Vec<Vec<Vec<Nook>>> = radii.par_iter().map(curves_at).collect();
        let mut cleared = Cleared::default();
        cleared.tried.extend(curves.iter().flatten().flatten().map(|nook| nook.point));
        for runs in self.runs_by_radius(&curves) {
            let nearer_wall = Coverage::of_passes(self.maker.rule.tool, &cleared.passes);
            cleared.passes.par_extend(runs.par_iter().flat_map_iter(|run| self.passes(run, &nearer_wall)));
        }
        cleared
    }

    /// Of the curves, the smallest first.
    fn radii(&self, seeds: &[Nook]) -> Vec<f64> {
        let mut slopes: Vec<f64> = seeds.iter().map(|seed| seed.slope).collect();
        slopes.sort_by(f64::total_cmp);
        let Some(slope) = slopes.get((SLOPE_QUANTILE * slopes.len() as f64) as usize) else { return Vec::new() };
        let step = CURVE_SPACING * self.narrowest_strip() * slope;
        let smallest = self.maker.rule.tool.cutter.corner_radius + SPARE_RADIUS;
        let largest = seeds.iter().map(|seed| seed.radius).fold(0.0, f64::max) + step;
        (0..).map(|count| smallest + f64::from(count) * step).take_while(|&radius| radius < largest).collect()
    }

    /// The outer curves are tried first, since the cutter has no more room nearer to the wall.
    fn runs_by_radius(&self, curves: &[Vec<Vec<Nook>>]) -> Vec<Vec<Run>> {
        let (mut failures, mut runs) = (Vec::new(), Vec::new());
        for at_radius in curves.iter().rev() {
            crate::support::interrupt::check();
            let blocked = Surroundings::new(failures.iter().copied(), BLOCKED_REACH * self.radius());
            let found: Vec<(Vec<Run>, Vec<DVec3>)> =
                at_radius.par_iter().map(|curve| self.runs(curve, &blocked)).collect();
            failures.extend(found.iter().flat_map(|(_, failed)| failed));
            runs.push(found.into_iter().flat_map(|(runs, _)| runs).collect());
        }
        runs.reverse();
        runs
    }

    /// With the points at which no heading serves.
    fn runs(&self, curve: &[Nook], blocked: &Surroundings) -> (Vec<Run>, Vec<DVec3>) {
        let (mut runs, mut failures, mut start) = (Vec::new(), Vec::new(), 0);
        let mut trials = self.maker.rule.trials(SPARE_CLEARANCE);
        while let Some(nook) = curve.get(start) {
            if blocked.holds(nook.point) {
                start += STRIDE;
                continue;
            }
            let Some((heading, served)) = self.best_heading(&curve[start..], &mut trials) else {
                failures.push(nook.point);
                start += STRIDE;
                continue;
            };
            // A run reaches to the places that failed, and its pass then finds its own ends.
            let end = start + served * STRIDE;
            runs.push(Run { nooks: curve[start.saturating_sub(STRIDE)..curve.len().min(end + 1)].to_vec(), heading });
            start = end;
        }
        (runs, failures)
    }

    /// The heading that serves farthest along a curve, and at how many of the tried points it does.
    fn best_heading(&self, curve: &[Nook], trials: &mut Trials) -> Option<(f64, usize)> {
        let site_of = |nook: &Nook| self.site(nook.point, nook.outward, 0.0);
        let tried: Vec<LazyCell<Site, _>> =
            curve.iter().step_by(STRIDE).map(|nook| LazyCell::new(move || site_of(nook))).collect();
        let mut best = (0.0, 0);
        for heading in headings() {
            let to_beat = (CLEARLY_FARTHER * best.1 as f64) as usize;
            // The first point that a better heading must serve is the likeliest to fail.
            if tried.get(to_beat).is_some_and(|site| self.serves(site, heading, trials)) {
                let served = tried.iter().take_while(|site| self.serves(site, heading, trials)).count();
                best = if served > to_beat { (heading, served) } else { best };
            }
        }
        (best.1 > 0).then_some(best)
    }

    /// `facing_wall` is a site that is headed at the wall.
    fn serves(&self, facing_wall: &Site, heading: f64, trials: &mut Trials) -> bool {
        let normal = facing_wall.spot.normal;
        let site = Site { heading: facing_wall.heading.rotate_axis(normal, heading), ..*facing_wall };
        let Some(lean) = trials.lean(&site) else { return false };
        let width =
            strip::width(&self.maker.rule, &Stance { site, lean }, normal.cross(facing_wall.heading), self.scallop);
        width > CURVE_SPACING * self.narrowest_strip()
    }

    fn site(&self, near: DVec3, outward: DVec3, heading: f64) -> Site {
        let closest = self.area.part.mesh.closest(near);
        let spot = self.area.spot(closest.triangle, closest.weights);
        self.maker.rule.site(closest.triangle, spot, (-outward).rotate_axis(spot.normal, heading))
    }

    /// `nearer_wall` is what the passes nearer to the wall have cut.
    fn passes(&self, run: &Run, nearer_wall: &Coverage) -> Vec<Vec<Station>> {
        let is_needed: Vec<bool> = run.nooks.iter().map(|nook| self.is_needed(nook, nearer_wall)).collect();
        let site_at = |at: f64| {
            let first = (at as usize).min(run.nooks.len() - 2);
            let ([from, to], share) = ([&run.nooks[first], &run.nooks[first + 1]], at - first as f64);
            self.site(from.point.lerp(to.point, share), from.outward.lerp(to.outward, share), run.heading)
        };
        let pieces_of = |stretch: Range<usize>| {
            let parameters: Vec<f64> = stretch.map(|place| place as f64).collect();
            self.maker.make(&parameters, &site_at).pieces
        };
        let is_worth_link = |pass: &Vec<Station>| pass_length(pass) > SHORTEST_PASS * self.radius();
        stretches(&is_needed, BRIDGED).into_iter().flat_map(pieces_of).filter(is_worth_link).collect()
    }

    /// A curve is needed where it is not finished, and also where a sliver lies between it and the earlier passes.
    fn is_needed(&self, nook: &Nook, nearer_wall: &Coverage) -> bool {
        let to_next_curve = CURVE_SPACING * self.narrowest_strip() * nook.outward;
        let above = |share: f64| nook.point + share * to_next_curve + self.scallop.aimed_at(0.0) * nook.normal;
        let is_done_earlier = |share: f64| self.earlier.iter().any(|coverage| coverage.covers(above(share)));
        let is_done = |share: f64| nearer_wall.covers(above(share)) || is_done_earlier(share);
        !is_done(0.0) || !is_done(0.5) && is_done_earlier(1.0)
    }
}
