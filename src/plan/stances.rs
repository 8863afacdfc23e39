//! Finds the clear tool axis at one site that is nearest to a wished one.

use std::f64::consts::PI;

use glam::DVec3;

use super::area::Area;
use super::rule::{Rule, SPARE_CLEARANCE, Site, Stance};

/// The axes that are tried lie about 7° apart, all over the sphere.
const DIRECTIONS: usize = 800;
/// Where the field's own axis fails, so many of the directions nearest to it are tried.
pub const NEARBY_DIRECTIONS: usize = 20;
/// A stance keeps this share of the clearance if it can, which leaves room for the axes between nodes.
const ROOMY: f64 = 2.0;
/// The tangent of the lean that is wished for on level ground, which keeps a ball's tip out of the cut.
const LEAN_ON_LEVEL: f64 = 0.25;

/// What any axis is judged by.
#[derive(Clone)]
pub struct AxisSearch<'a> {
    pub rule: Rule<'a>,
    /// The way out of the part, and the side to which the tool leans where nothing else decides.
    pub up: DVec3,
    pub aside: DVec3,
    /// Radians that an axis should keep from the machine's pole, where a rotary axis would have to spin.
    pole_margin: f64,
    directions: Vec<DVec3>,
}

/// A stance that works.
#[derive(Clone, Copy)]
pub struct Clear {
    pub stance: Stance,
    /// The share of the clearance that it keeps.
    pub room: f64,
}

/// Points of a Fibonacci spiral.
fn directions() -> Vec<DVec3> {
    let direction = |index: usize| {
        let height = 1.0 - (2 * index + 1) as f64 / DIRECTIONS as f64;
        let (sin, cos) = (index as f64 * PI * (3.0 - 5f64.sqrt())).sin_cos();
        (1.0 - height * height).sqrt() * DVec3::new(cos, sin, 0.0) + height * DVec3::Z
    };
    (0..DIRECTIONS).map(direction).collect()
}

impl<'a> AxisSearch<'a> {
    pub fn new(rule: Rule<'a>, area: &Area, pole_margin: f64) -> Self {
        let frame = area.frame;
        // A ball leans across its passes, so that it cuts alike in both directions.
        let aside = if rule.tool.cutter.is_ball() { frame.y_axis } else { frame.x_axis };
        Self { rule, up: frame.z_axis, aside, pole_margin, directions: directions() }
    }

    pub fn wished_axis(&self, normal: DVec3) -> DVec3 {
        let upright =
            if self.rule.tool.cutter.is_ball() { (normal + 3.0 * self.up).normalize_or(normal) } else { normal };
        (upright + LEAN_ON_LEVEL * self.aside + 0.5 * LEAN_ON_LEVEL * self.up).normalize_or(normal)
    }

    pub fn is_off_pole(&self, axis: DVec3) -> bool {
        self.rule.machine.is_none_or(|machine| machine.kinematics.distance_to_pole(axis) >= self.pole_margin)
    }

    /// `wished` itself, and then the directions within the lean's limit, the nearest to it first.
    pub fn stances_round(&self, site: &Site, wished: DVec3) -> impl Iterator<Item = Stance> {
        // The wished axis mostly works, so the others are sorted only when they are asked for.
        let others = std::iter::once_with(move || {
            let least_cosine = (self.rule.max_lean + 0.1).cos();
            let is_within = |axis: &&DVec3| axis.dot(site.spot.normal) >= least_cosine;
            let mut axes: Vec<DVec3> = self.directions.iter().filter(is_within).copied().collect();
            axes.sort_unstable_by(|a, b| b.dot(wished).total_cmp(&a.dot(wished)));
            axes
        });
        [wished].into_iter().chain(others.flatten()).map(|axis| self.rule.stance(site, axis))
    }

    /// Any stance that works at a site, by trying every direction.
    pub fn any_stance(&self, site: &Site) -> Option<Stance> {
        self.nearest_stance(site, self.wished_axis(site.spot.normal))
    }

    fn nearest_stance(&self, site: &Site, wished: DVec3) -> Option<Stance> {
        if self.rule.is_too_tight(site) {
            return None;
        }
        let mut trials = self.rule.trials(SPARE_CLEARANCE);
        self.stances_round(site, wished).find(|stance| trials.works(stance))
    }

    /// Whether the cutter itself fits a site at some axis, whatever its shank and holder would hit.
    pub fn cutter_fits(&self, site: &Site) -> bool {
        let mut trials = self.rule.trials_of_cutter();
        !self.rule.is_too_tight(site) && self.stances_round(site, site.spot.normal).any(|stance| trials.works(&stance))
    }

    /// The nearest with room to spare, or else the nearest that works.
    pub fn clear_near(&self, site: &Site, wished: DVec3) -> Option<Clear> {
        let tight = self.nearest_stance(site, wished)?;
        let mut trials = self.rule.trials(ROOMY);
        let is_roomy = |stance: &Stance| self.is_off_pole(stance.axis()) && trials.works(stance);
        let roomy = self.stances_round(site, tight.axis()).take(2 * NEARBY_DIRECTIONS).find(is_roomy);
        Some(roomy.map_or(Clear { stance: tight, room: SPARE_CLEARANCE }, |stance| Clear { stance, room: ROOMY }))
    }
}
