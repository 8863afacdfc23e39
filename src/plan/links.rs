//! The ways into and out of each pass, and between passes.
//!
//! They are all feed moves, which every control runs straight; a rapid may dog-leg. They are checked against the stock
//! as it starts, so they are safe in any order.

use glam::DVec3;

use super::pass::{LARGEST_TURN, Station};
use super::rule::{GRAZE, Rule};
use crate::geometry::{Convex, Gap, Placed, Pose, Revolved, angle_between};
use crate::stock::{Moment, Obstacle, Stroke, Watch};

/// The transfer plane is this far above the stock and fixtures, in mm, besides the tool's own overhang.
const HEADROOM: f64 = 5.0;
/// In mm. A lead ends with the cutter at least this far out of the stock, and no link takes it nearer than the second.
const LEAST_STAND_OFF: f64 = 0.5;
const LEAST_GAP: f64 = 0.3;
/// Passes whose ends are at most this many radii apart may be joined without leaving the cut.
const STEPOVER_REACH: f64 = 2.1;
/// In mm. The middle of such a step is raised by the first of these that keeps it out of the part.
const STEPOVER_LIFTS: [f64; 3] = [0.0, 0.02, 0.15];
/// A link rises by half a radius, and then by up to so many doublings of that.
const DOUBLINGS: i32 = 8;

/// The end of one move of a link.
#[derive(Debug, Clone, Copy)]
pub struct Waypoint {
    pub pose: Pose,
    /// The move may touch the stock, so it runs at the cutting feed.
    pub cuts: bool,
}

/// The first or the last station of a pass.
#[derive(Clone, Copy)]
pub struct End<'a> {
    pub station: &'a Station,
    /// Along the pass, away from it.
    pub outward: DVec3,
}

pub struct Links<'a> {
    pub rule: Rule<'a>,
    /// The normal of the transfer plane.
    pub up: DVec3,
}

fn moved(pose: &Pose, by: DVec3) -> Pose {
    Pose { tip: pose.tip + by, ..*pose }
}

/// Some corners, with enough poses between them that the axis turns little from each to the next.
fn in_small_turns(corners: &[Pose]) -> Vec<Pose> {
    let mut poses = corners[..1].to_vec();
    for ends in corners.windows(2) {
        let count = (angle_between(ends[0].axis, ends[1].axis) / LARGEST_TURN).ceil().max(1.0) as usize;
        poses.extend((1..count).map(|step| ends[0].towards(&ends[1], step as f64 / count as f64)));
        poses.push(ends[1]);
    }
    poses
}

fn waypoints(poses: &[Pose], cuts: bool) -> impl Iterator<Item = Waypoint> {
    poses[1..].iter().map(move |&pose| Waypoint { pose, cuts })
}

impl<'a> End<'a> {
    pub fn first_of(pass: &'a [Station]) -> Self {
        Self { station: &pass[0], outward: pass[0].site.spot.point - pass[1].site.spot.point }
    }

    pub fn last_of(pass: &'a [Station]) -> Self {
        let [inner, station] = [&pass[pass.len() - 2], &pass[pass.len() - 1]];
        Self { station, outward: station.site.spot.point - inner.site.spot.point }
    }
}

impl Links<'_> {
    fn radius(&self) -> f64 {
        self.rule.tool.cutter.radius
    }

    /// Each solid of the tool, with the gap that it must keep on a link.
    fn solids(&self) -> impl Iterator<Item = (&Revolved, f64)> {
        let need = (0.8 * self.rule.clearance).max(0.1);
        let bodies = self.rule.tool.mounting.bodies.iter().map(move |body| (&body.solid, need));
        [(&self.rule.tool.fluted, LEAST_GAP)].into_iter().chain(bodies)
    }

    /// Whether the whole tool keeps away from everything, along some poses that turn little.
    fn is_open(&self, poses: &[Pose]) -> bool {
        let (rule, tool) = (&self.rule, self.rule.tool);
        let stroke =
            |ends: &[Pose]| Stroke::new([tool.pivot(&ends[0]), tool.pivot(&ends[1])], [ends[0].axis, ends[1].axis]);
        let obstacles =
            || [Obstacle::StartingStock(rule.stock)].into_iter().chain(rule.meshes_besides_stock().map(Obstacle::Mesh));
        let mut watches = self
            .solids()
            .flat_map(|(solid, need)| obstacles().map(move |obstacle| Watch::new(tool, solid, obstacle, need)));
        let axes: Vec<DVec3> = poses.iter().map(|pose| pose.axis).collect();
        rule.machine.is_none_or(|machine| machine.follow(&axes, [0.0; 2]).is_ok())
            && watches.all(|mut watch| !poses.windows(2).any(|ends| watch.is_breached(&stroke(ends), Moment::START)))
    }

    fn open_way(&self, corners: &[Pose]) -> Option<Vec<Pose>> {
        Some(in_small_turns(corners)).filter(|poses| self.is_open(poses))
    }

    /// Whether moves that may cut stock keep out of the part.
    fn is_free(&self, poses: &[Pose]) -> bool {
        poses.windows(2).all(|ends| self.rule.is_free_between(&ends[0], &ends[1], 1.5 * GRAZE))
    }

    /// The height of the tip at which the whole tool is above everything.
    fn safe_level(&self, axis: DVec3) -> f64 {
        let rule = &self.rule;
        let boxes =
            rule.fixtures.iter().map(|fixture| fixture.bounds).chain([rule.stock.bounds(), rule.part.mesh.bounds]);
        let tops = boxes.map(|bounds| bounds.centre().dot(self.up) + 0.5 * bounds.size().dot(self.up.abs()));
        let bottoms =
            self.solids().map(|(solid, _)| Placed { solid, pose: Pose { tip: DVec3::ZERO, axis } }.span(self.up)[0]);
        tops.fold(f64::NEG_INFINITY, f64::max) + HEADROOM + rule.clearance - bottoms.fold(0.0, f64::min)
    }

    fn at_level(&self, pose: &Pose, level: f64) -> Pose {
        moved(pose, (level - pose.tip.dot(self.up)).max(0.0) * self.up)
    }

    /// From the end of a pass until the cutter is out of the stock. A ramp that leaves the surface tangentially is tried first.
    fn lead(&self, end: End) -> Option<Vec<Pose>> {
        let (normal, axis) = (end.station.site.spot.normal, end.station.pose.axis);
        let run = 0.5 * self.radius() * end.outward.reject_from_normalized(normal).normalize_or_zero();
        let ways = [
            (run, normal),
            (DVec3::ZERO, normal),
            (DVec3::ZERO, (normal + axis).normalize_or(axis)),
            (-run, axis),
            (DVec3::ZERO, axis),
        ];
        ways.into_iter().find_map(|(run, rise)| self.ramp(&end.station.pose, run, rise))
    }

    /// A parabola that goes along `run`, and as far along `rise` as takes the cutter out of the stock.
    fn ramp(&self, start: &Pose, run: DVec3, rise: DVec3) -> Option<Vec<Pose>> {
        let at = |height: f64, share: f64| moved(start, share * run + share * share * height * rise);
        let stand_off = self.rule.clearance.max(LEAST_STAND_OFF);
        let is_out = |&height: &f64| {
            let cutter = Placed { solid: &self.rule.tool.fluted, pose: at(height, 1.0) };
            matches!(self.rule.stock.gap(&cutter, stand_off), Gap::AtLeast(_))
        };
        let height = (0..20).map(|step| 0.75 * 1.3f64.powi(step)).find(is_out)?;
        let shares: &[f64] = if run == DVec3::ZERO { &[0.0, 1.0] } else { &[0.0, 0.25, 0.5, 0.75, 1.0] };
        Some(shares.iter().map(|&share| at(height, share)).collect::<Vec<_>>()).filter(|poses| self.is_free(poses))
    }

    /// From a pose outside the stock, along its axis and then straight up, to the transfer plane.
    fn climb(&self, from: &Pose) -> Option<[Pose; 3]> {
        let lengths = [0.0].into_iter().chain((0..DOUBLINGS).map(|step| self.radius() * 2f64.powi(step)));
        let retracts =
            lengths.map(|length| moved(from, length * from.axis)).take_while(|free| self.is_open(&[*from, *free]));
        let mut ways = retracts.map(|free| [*from, free, self.at_level(&free, self.safe_level(free.axis))]);
        ways.find(|way| self.is_open(&way[1..]))
    }

    /// From the end of a pass to the transfer plane, as its lead and the rest.
    pub fn way_out(&self, end: End) -> Option<[Vec<Pose>; 2]> {
        let lead = self.lead(end)?;
        let climb = self.climb(lead.last()?)?;
        Some([lead, climb.to_vec()])
    }

    pub fn leaving(&self, end: End) -> Option<Vec<Waypoint>> {
        let [lead, climb] = self.way_out(end)?;
        Some(waypoints(&lead, true).chain(waypoints(&climb, false)).collect())
    }

    /// Its first waypoint is on the transfer plane, and its last at the pass.
    pub fn arriving(&self, end: End) -> Option<Vec<Waypoint>> {
        let [mut lead, mut descent] = self.way_out(end)?;
        lead.reverse();
        descent.reverse();
        Some(descent.iter().map(|&pose| Waypoint { pose, cuts: false }).chain(waypoints(&lead, true)).collect())
    }

    /// The shortest of some ways from the end of one pass to the start of the next.
    pub fn between(&self, from: End, to: End) -> Option<Vec<Waypoint>> {
        if let Some(step) = self.stepover(from.station, to.station) {
            return Some(waypoints(&step, true).collect());
        }
        let (out, mut into) = (self.lead(from)?, self.lead(to)?);
        into.reverse();
        let ends = [*out.last()?, *into.first()?];
        let way =
            self.hop(ends, [from, to].map(|end| end.station.site.spot.normal)).or_else(|| self.over_the_top(ends))?;
        Some(waypoints(&out, true).chain(waypoints(&way, false)).chain(waypoints(&into, true)).collect())
    }

    /// Straight across to a neighbouring pass, without leaving the cut.
    fn stepover(&self, from: &Station, to: &Station) -> Option<Vec<Pose>> {
        let distance = from.site.spot.point.distance(to.site.spot.point);
        let turns_little = angle_between(from.pose.axis, to.pose.axis) < 4.0 * LARGEST_TURN;
        if distance > STEPOVER_REACH * self.radius()
            || from.pose.tip.distance(to.pose.tip) > STEPOVER_REACH * self.radius()
            || !turns_little
        {
            return None;
        }
        let normal = (from.site.spot.normal + to.site.spot.normal).normalize_or_zero();
        let with_lift = |lift: f64| match lift {
            0.0 => in_small_turns(&[from.pose, to.pose]),
            _ => in_small_turns(&[from.pose, moved(&from.pose.towards(&to.pose, 0.5), lift * normal), to.pose]),
        };
        STEPOVER_LIFTS.into_iter().map(with_lift).find(|poses| self.is_free(poses))
    }

    /// Straight between two poses, or between places that are ever farther out along their normals or their axes.
    fn hop(&self, [from, to]: [Pose; 2], normals: [DVec3; 2]) -> Option<Vec<Pose>> {
        let lengths = (0..DOUBLINGS).map(|step| 0.5 * self.radius() * 2f64.powi(step));
        let mut raised = lengths.flat_map(|length| {
            let corners =
                move |[out, back]: [DVec3; 2]| [from, moved(&from, length * out), moved(&to, length * back), to];
            [[from.axis, to.axis], normals, [self.up; 2]].map(corners)
        });
        // The way across is the likeliest to be blocked, so it is looked at first.
        let open = |corners: [Pose; 4]| {
            let across = self.open_way(&corners[1..3])?;
            (self.is_open(&corners[..2]) && self.is_open(&corners[2..])).then(|| [&[from][..], &across, &[to]].concat())
        };
        self.open_way(&[from, to]).or_else(|| raised.find_map(open))
    }

    fn over_the_top(&self, [from, to]: [Pose; 2]) -> Option<Vec<Pose>> {
        let (out, back) = (self.climb(&from)?, self.climb(&to)?);
        let turning = in_small_turns(&[out[2], back[2]]);
        let levels = turning.iter().map(|pose| self.safe_level(pose.axis).max(pose.tip.dot(self.up)));
        let level = levels.fold(f64::NEG_INFINITY, f64::max);
        self.open_way(&[from, out[1], self.at_level(&out[2], level), self.at_level(&back[2], level), back[1], to])
    }
}
