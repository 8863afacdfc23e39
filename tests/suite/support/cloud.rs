//! A dense check of a planned program against points on the part. It knows nothing of the planner, nor of meshes: only
//! the distance from a point to a cutter.

use std::collections::{BTreeMap, HashMap};

use glam::{DVec3, IVec3};
use rayon::prelude::*;

use super::Row;
use super::end_mill::EndMill;

/// Moves are cut into pieces no longer than this, in mm, and filed in cubes of the second size.
const PIECE: f64 = 1.0;
const CUBE: f64 = 7.0;
/// Points are taken in groups that fill cubes of this size, which share one search for the pieces near them.
const GROUP: f64 = 1.0;
/// The flutes are checked up to this height, in mm.
const FLUTES: f64 = 8.0;

/// A tip and an axis.
type Pose = (DVec3, DVec3);

#[derive(Clone, Copy)]
pub struct SurfacePoint {
    pub point: DVec3,
    pub normal: DVec3,
    pub is_to_be_finished: bool,
}

/// What must keep a gap from the part: the shank from the flutes up, and a tapering holder.
pub struct Mounting {
    pub stickout: f64,
    pub holder_radii: [f64; 2],
    pub holder_length: f64,
    pub gap: f64,
}

struct Piece {
    mill: EndMill,
    ends: [Pose; 2],
    middle: Pose,
    /// No point of the flutes is farther than this from where it is at the middle.
    half_travel: f64,
}

/// All that a program's cutters sweep.
pub struct Sweep {
    cubes: HashMap<IVec3, Vec<Piece>>,
}

fn cube_of(point: DVec3) -> IVec3 {
    (point / CUBE).floor().as_ivec3()
}

fn between([from, to]: &[Pose; 2], share: f64) -> Pose {
    (from.0.lerp(to.0, share), from.1.lerp(to.1, share).normalize())
}

/// How far a point is up the axis, and how far out from it.
fn up_and_out(point: DVec3, (tip, axis): Pose) -> (f64, f64) {
    let up = (point - tip).dot(axis);
    (up, (point - tip - up * axis).length())
}

/// Negative inside the flutes.
fn distance(mill: &EndMill, pose: Pose, point: DVec3) -> f64 {
    let (up, out) = up_and_out(point, pose);
    let (below, beside) = (mill.corner - up, out - (mill.radius - mill.corner));
    let to_core = (below.max(0.0).powi(2) + beside.max(0.0).powi(2)).sqrt() + below.max(beside).min(0.0);
    (to_core - mill.corner).max(up - FLUTES)
}

impl Piece {
    fn new(mill: EndMill, ends @ [from, to]: [Pose; 2]) -> Self {
        let half_travel = 0.5 * (from.0.distance(to.0) + (FLUTES + mill.radius) * from.1.distance(to.1));
        Self { mill, ends, middle: between(&ends, 0.5), half_travel }
    }

    /// By thirds, since the distance has one lowest place along so short a move.
    fn least_distance(&self, point: DVec3) -> f64 {
        let at = |share: f64| distance(&self.mill, between(&self.ends, share), point);
        let (mut low, mut high) = (0.0, 1.0);
        for _ in 0..16 {
            let (first, second) = (low + (high - low) / 3.0, high - (high - low) / 3.0);
            if at(first) < at(second) { high = second } else { low = first }
        }
        at(low).min(at(high))
    }

    fn may_come_within(&self, reach: f64, point: DVec3) -> bool {
        distance(&self.mill, self.middle, point) - self.half_travel < reach
    }

    /// How deep a point gets into the flutes, if it does.
    fn depth_of(&self, point: DVec3) -> Option<f64> {
        self.may_come_within(0.0, point).then(|| -self.least_distance(point)).filter(|&depth| depth > 0.0)
    }
}

impl Sweep {
    /// From each tool with its rows. Links count like any other move.
    pub fn new(operations: &[(EndMill, &[Row])]) -> Self {
        let mut cubes: HashMap<IVec3, Vec<Piece>> = HashMap::new();
        for (mill, pair) in operations.iter().flat_map(|&(mill, rows)| rows.windows(2).map(move |pair| (mill, pair))) {
            let whole = [&pair[0], &pair[1]].map(|row| (row.tip(), row.axis()));
            let count = (whole[0].0.distance(whole[1].0) / PIECE).ceil().max(1.0);
            for step in 0..count as usize {
                let piece = Piece::new(mill, [step, step + 1].map(|end| between(&whole, end as f64 / count)));
                let (tip, axis) = piece.middle;
                cubes.entry(cube_of(tip + 0.5 * FLUTES * axis)).or_default().push(piece);
            }
        }
        Self { cubes }
    }

    /// All pieces that may come within `reach` of a point.
    fn pieces_near(&self, point: DVec3, reach: f64) -> Vec<&Piece> {
        let cubes = (0..27).map(|index| cube_of(point) + IVec3::new(index % 3, index / 3 % 3, index / 9) - 1);
        let pieces = cubes.filter_map(|cube| self.cubes.get(&cube)).flatten();
        pieces.filter(|piece| piece.may_come_within(reach, point)).collect()
    }

    /// The points for which `judge` gives something, when it is given the pieces that may touch them.
    fn judged<T: Send>(&self, points: &[DVec3], judge: impl Fn(&[&Piece], usize) -> Option<T> + Sync) -> Vec<T> {
        let mut groups: BTreeMap<[i32; 3], Vec<usize>> = BTreeMap::new();
        for (index, point) in points.iter().enumerate() {
            groups.entry((point / GROUP).floor().as_ivec3().to_array()).or_default().push(index);
        }
        let judge_group = |(corner, members): (&[i32; 3], &Vec<usize>)| {
            let pieces = self.pieces_near((IVec3::from_array(*corner).as_dvec3() + 0.5) * GROUP, GROUP);
            members.iter().filter_map(|&index| judge(&pieces, index)).collect::<Vec<T>>()
        };
        groups.par_iter().flat_map_iter(judge_group).collect()
    }

    /// With the point where it is.
    pub fn deepest_gouge(&self, cloud: &[SurfacePoint]) -> (f64, DVec3) {
        let points: Vec<DVec3> = cloud.iter().map(|sample| sample.point).collect();
        let depths = self.judged(&points, |pieces, index| {
            let deepest = pieces.iter().filter_map(|piece| piece.depth_of(points[index])).reduce(f64::max)?;
            Some((deepest, points[index]))
        });
        depths.into_iter().max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default()
    }

    /// The points to be finished on which more than the scallop is left.
    pub fn unfinished(&self, cloud: &[SurfacePoint], scallop: f64) -> Vec<SurfacePoint> {
        let wanted: Vec<&SurfacePoint> = cloud.iter().filter(|sample| sample.is_to_be_finished).collect();
        let above: Vec<DVec3> = wanted.iter().map(|sample| sample.point + scallop * sample.normal).collect();
        self.judged(&above, |pieces, index| {
            let is_cut = pieces.iter().any(|piece| piece.depth_of(above[index]).is_some());
            (!is_cut).then_some(*wanted[index])
        })
    }
}

impl Mounting {
    fn hits(&self, mill: &EndMill, pose: Pose, point: DVec3) -> bool {
        let (up, out) = up_and_out(point, pose);
        let up_holder = ((up - self.stickout) / self.holder_length).max(0.0);
        let holder_radius = self.holder_radii[0] + up_holder * (self.holder_radii[1] - self.holder_radii[0]);
        let hits_holder = up > self.stickout - self.gap && up_holder < 1.0 && out < holder_radius + self.gap;
        let hits_shank = up > FLUTES - self.gap && up < self.stickout && out < mill.radius + self.gap;
        hits_holder || hits_shank || distance(mill, pose, point) < -0.001
    }

    /// Whether the cutter can touch a point at one of 400 random leans of up to 80°, with nothing in its way.
    pub fn reaches(&self, mill: &EndMill, target: &SurfacePoint, cloud: &[SurfacePoint]) -> bool {
        let points = || cloud.iter().map(|sample| sample.point);
        let near: Vec<DVec3> = points().filter(|point| point.distance(target.point) < FLUTES).collect();
        // A point that is in the way of one lean is in the way of many, so those are tried first.
        let mut in_the_way: Vec<DVec3> = Vec::new();
        let (normal, random) = (target.normal, &mut fastrand::Rng::with_seed(5));
        (0..400).any(|_| {
            let heading = normal.any_orthonormal_vector().rotate_axis(normal, std::f64::consts::TAU * random.f64());
            let (sin, cos) = (80f64.to_radians() * random.f64().sqrt()).sin_cos();
            let (axis, outward) = (cos * normal + sin * heading, cos * heading - sin * normal);
            let tip = target.point + mill.corner * (normal - axis) - (mill.radius - mill.corner) * outward;
            let is_hit = |point: &DVec3| self.hits(mill, (tip, axis), *point);
            if in_the_way.iter().any(is_hit) {
                return false;
            }
            let hit = near.iter().copied().chain(points()).find(is_hit);
            in_the_way.extend(hit);
            hit.is_none()
        })
    }
}
