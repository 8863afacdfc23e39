//! How much room a planned ball has to turn. Where walls hem it in, the main search for its axes takes longer than all the
//! rest, and gains little.

use rayon::prelude::*;

use super::dots;
use super::pass::Station;
use super::route::Route;
use super::rule::Rule;

const STATIONS_TRIED: usize = 300;
/// Radians, to each of four sides.
const TRIAL_TILT: f64 = 0.25;
/// A ball is hemmed in if those tilts are blocked along more than this many radii of its passes.
const MOST_BLOCKED: f64 = 500.0;

fn clear_tilts(rule: &Rule, station: &Station) -> usize {
    let axis = station.pose.axis;
    let (one, other) = axis.any_orthonormal_pair();
    let is_clear = |side: &glam::DVec3| {
        let stance = rule.stance(&station.site, axis.rotate_axis(*side, TRIAL_TILT));
        rule.is_clear(&rule.pose(&stance.site, stance.lean), 1.0)
    };
    [one, -one, other, -other].into_iter().filter(is_clear).count()
}

pub fn is_hemmed_in(rule: &Rule, route: &Route) -> bool {
    if !rule.tool.cutter.is_ball() {
        return false;
    }
    let stations: Vec<&Station> = route.passes().flatten().collect();
    let tried = dots::some_of(&stations, STATIONS_TRIED);
    let clear: usize = tried.par_iter().map(|station| clear_tilts(rule, station)).sum();
    let blocked_share = 1.0 - clear as f64 / (4 * tried.len()) as f64;
    blocked_share * route.pass_length() > MOST_BLOCKED * rule.tool.cutter.radius
}
