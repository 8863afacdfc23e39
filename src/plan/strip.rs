//! How wide a strip a cutter finishes, estimated from the curvature where it stands. It only proposes the stepover:
//! what the passes really finish is checked against the volume that they sweep.

use glam::DVec3;

use super::rule::{Rule, Stance};
use crate::geometry::{Convex, Placed};
use crate::support::bracket::Bracket;

/// The share of the scallop limit that is used; the rest is for what lies between the lines of witnesses.
const USED: f64 = 0.96;
/// No strip is taken to reach farther to a side than this share of the radius.
const WIDEST: f64 = 0.95;
const HALVINGS: usize = 9;
const NARROWINGS: usize = 14;

/// The scallop limit, with what a path may stand off the surface.
#[derive(Debug, Clone, Copy)]
pub struct Scallop {
    pub limit: f64,
    pub tolerance: f64,
}

impl Scallop {
    /// The height over a surface of this roughness that passes are laid to take away.
    pub fn aimed_at(&self, roughness: f64) -> f64 {
        (USED * self.limit - self.tolerance - roughness).max(2.0 * roughness + 2.0 * self.tolerance)
    }

    /// The height past which such a surface counts as unfinished.
    pub fn allowed(&self, roughness: f64) -> f64 {
        self.limit.max(3.0 * roughness + 2.0 * self.tolerance)
    }

    /// Between the passes of a ball on a plane.
    pub fn ball_stepover(&self, radius: f64) -> f64 {
        (8.0 * self.aimed_at(0.0) * radius).sqrt()
    }
}

/// Across a feed in this direction, in mm.
pub fn width(rule: &Rule, stance: &Stance, feed: DVec3, scallop: Scallop) -> f64 {
    let (spot, radius) = (&stance.site.spot, rule.tool.cutter.radius);
    let cutter = Placed { solid: &rule.tool.fluted, pose: rule.pose(&stance.site, stance.lean) };
    let (left, height) = (spot.normal.cross(feed), scallop.aimed_at(stance.site.roughness));
    let gap_at = |ahead: f64, aside: f64| {
        let step = ahead * feed + aside * left;
        let rise = -0.5 * spot.curvature.normal_turn(step).dot(step);
        cutter.distance(spot.point + step + (rise + height) * spot.normal).0
    };
    let reach = |side: f64| {
        let is_cut = |aside: f64| dips_below_zero(|ahead| gap_at(ahead, side * aside), 2.0 * radius);
        Bracket { passes: 0.0, fails: 2.0 * WIDEST * radius }.halved(HALVINGS, is_cut).passes
    };
    (reach(1.0) + reach(-1.0)).clamp(0.1 * scallop.ball_stepover(radius), 2.0 * WIDEST * radius)
}

/// By golden sections, for a function with one lowest point within `reach` of zero.
fn dips_below_zero(value: impl Fn(f64) -> f64, reach: f64) -> bool {
    const GOLDEN: f64 = 0.618_033_988_749_895;
    // The best place so far lies a golden share of the way from `near` to `far`.
    let (mut near, mut far) = (reach, -reach);
    let mut best = near + (1.0 - GOLDEN) * (far - near);
    let mut lowest = value(best);
    for _ in 0..NARROWINGS {
        if lowest < 0.0 {
            return true;
        }
        let other = near + GOLDEN * (far - near);
        let other_value = value(other);
        if other_value < lowest {
            (near, best, lowest) = (best, other, other_value);
        } else {
            (near, far) = (other, near);
        }
    }
    lowest < 0.0
}
