//! How tight the surface is beside a wall, and the curves along the wall on which it is equally tight.
//!
//! Tightness is the radius of the largest ball that can touch a point. It grows with the distance from the wall's foot,
//! whatever the wall's angle and height, and needs no triangles of its own there.

use glam::DVec3;

use super::area::Area;

/// A ball shrinks at most this often, and has its size once that changes by less than this many mm.
const MOST_SHRINKINGS: usize = 8;
const SETTLED: f64 = 1e-3;
/// The cosine of 15°. A ball's second contact that is nearer to its first is on the same surface, and no wall.
const SAME_SURFACE: f64 = 0.966;
/// Where the radius grows more slowly than this, the ball is held by a far wall or a fillet, and no curve is traced.
const LEAST_SLOPE: f64 = 0.3;
/// A point is on its curve within this many mm, after at most so many corrections.
const ON_CURVE: f64 = 0.015;
const MOST_CORRECTIONS: usize = 4;
/// The cosine of 35°. A curve ends where the wall or the surface turns farther in one step.
const SHARP_TURN: f64 = 0.82;
/// Before a curve ends, these shares of a step are tried.
const STEP_SHARES: [f64; 3] = [1.0, 0.5, 0.2];

/// A point of the area beside a wall.
#[derive(Debug, Clone, Copy)]
pub struct Nook {
    pub point: DVec3,
    pub normal: DVec3,
    /// Of the largest ball that can touch it, in mm.
    pub radius: f64,
    /// Along the surface, away from the wall.
    pub outward: DVec3,
    /// How much the radius grows in a mm that way.
    pub slope: f64,
}

/// `None` if a ball of the `largest` radius can touch the point, or if no one wall is in its way.
pub fn at(area: &Area, point: DVec3, normal: DVec3, largest: f64) -> Option<Nook> {
    let (mut radius, mut wall) = (largest, None);
    for _ in 0..MOST_SHRINKINGS {
        let centre = point + radius * normal;
        let nearest = area.part.mesh.closest(centre).point;
        if (centre - nearest).normalize_or(normal).dot(normal) > SAME_SURFACE {
            break;
        }
        // This is the ball that touches the point and passes through the nearest one.
        let to_wall = nearest - point;
        let smaller = to_wall.length_squared() / (2.0 * to_wall.dot(normal));
        let is_settled = (smaller - radius).abs() < SETTLED;
        (radius, wall) = (smaller, Some(nearest));
        if is_settled || !(0.0..=largest).contains(&radius) {
            break;
        }
    }
    let from_wall = (point + radius * normal - wall?).try_normalize()?;
    let (outward, along_surface) = from_wall.reject_from_normalized(normal).normalize_and_length();
    let slope = along_surface / (1.0 - from_wall.dot(normal));
    let is_beside_wall = (0.0..=largest).contains(&radius) && (LEAST_SLOPE..f64::INFINITY).contains(&slope);
    is_beside_wall.then_some(Nook { point, normal, radius, outward, slope })
}

/// Traces the curves on which the nooks have one radius.
pub struct Tracer<'a> {
    pub area: &'a Area<'a>,
    pub radius: f64,
    /// The largest ball that is tried.
    pub largest: f64,
    /// Between the points of a curve, in mm.
    pub step: f64,
    pub is_wanted: &'a (dyn Fn(DVec3) -> bool + Sync),
}

impl Tracer<'_> {
    /// Each curve passes near one of the seeds, and has the wall on the same side.
    pub fn curves<'s>(&self, seeds: impl Iterator<Item = &'s Nook>) -> Vec<Vec<Nook>> {
        let mut curves: Vec<Vec<Nook>> = Vec::new();
        for seed in seeds {
            let is_traced = |nook: &Nook| curves.iter().any(|curve| self.is_on(curve, nook));
            if is_traced(seed) {
                continue;
            }
            let Some(start) = self.onto_curve(*seed).filter(|start| !is_traced(start)) else { continue };
            let mut curve = vec![start];
            self.extend(&mut curve, -1.0, &curves);
            curve.reverse();
            self.extend(&mut curve, 1.0, &curves);
            if curve.len() > 1 {
                curves.push(curve);
            }
        }
        curves
    }

    fn is_on(&self, curve: &[Nook], nook: &Nook) -> bool {
        let is_near = |other: &&Nook| other.point.distance(nook.point) < 0.6 * self.step;
        curve.iter().filter(is_near).any(|other| runs_alike(other, nook))
    }

    /// Goes on until the curve ends, closes or meets another. `way` is 1 or -1.
    fn extend(&self, curve: &mut Vec<Nook>, way: f64, others: &[Vec<Nook>]) {
        /// The last few points are always near the next, so they do not show that a curve has closed.
        const RECENT: usize = 4;
        while let Some(next) = self.next(&curve[curve.len() - 1], way) {
            let earlier = &curve[..curve.len().saturating_sub(RECENT)];
            let has_met = self.is_on(earlier, &next) || others.iter().any(|other| self.is_on(other, &next));
            curve.push(next);
            if has_met {
                return;
            }
        }
    }

    fn next(&self, from: &Nook, way: f64) -> Option<Nook> {
        let along = way * from.normal.cross(from.outward);
        STEP_SHARES.into_iter().find_map(|share| {
            let next = self.onto_curve(self.moved(from, share * self.step * along)?)?;
            let has_advanced = (next.point - from.point).dot(along) > 0.8 * share * self.step;
            (has_advanced && runs_alike(from, &next) && (self.is_wanted)(next.point)).then_some(next)
        })
    }

    fn moved(&self, from: &Nook, by: DVec3) -> Option<Nook> {
        let closest = self.area.part.mesh.closest(from.point + by);
        if !self.area.holds(closest.triangle) {
            return None;
        }
        let (point, normal) = self.area.point_and_normal(closest.triangle, closest.weights);
        at(self.area, point, normal, self.largest).filter(|_| normal.dot(from.normal) > SHARP_TURN)
    }

    fn onto_curve(&self, mut nook: Nook) -> Option<Nook> {
        for _ in 0..MOST_CORRECTIONS {
            let miss = (self.radius - nook.radius) / nook.slope;
            if miss.abs() < ON_CURVE {
                return Some(nook);
            }
            nook = self.moved(&nook, miss.clamp(-self.step, self.step) * nook.outward)?;
        }
        None
    }
}

fn runs_alike(one: &Nook, other: &Nook) -> bool {
    one.normal.dot(other.normal) > SHARP_TURN && one.outward.dot(other.outward) > SHARP_TURN
}
