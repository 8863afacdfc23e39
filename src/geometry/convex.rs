//! Convex solids of revolution, standing still or swept along a line.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI};

use glam::{DVec2, DVec3};

use super::{Pose, Silhouette};

/// A convex solid, known by its signed distance. That distance is a convex function, so its tangent plane at any
/// point bounds it from below everywhere; the searches over meshes and stock rest on this.
pub trait Convex {
    /// Negative inside, never more than the true distance outside, with the direction in which it grows.
    fn distance(&self, point: DVec3) -> (f64, DVec3);

    /// A plane that the distance is nowhere below, as its value at the point and its gradient. The search for it may
    /// stop once `is_close_enough` holds for a lower and an upper bound on the distance.
    #[inline]
    fn distance_from_below(&self, point: DVec3, _is_close_enough: impl Fn(f64, f64) -> bool) -> (f64, DVec3) {
        self.distance(point)
    }

    /// Some point inside.
    fn interior(&self) -> DVec3;

    /// The point where the axis leaves it at the top.
    fn summit(&self) -> DVec3;

    /// Bounds on the solid's points along a unit direction.
    fn span(&self, direction: DVec3) -> [f64; 2];
}

#[derive(Debug, Clone, Copy, PartialEq)]
struct Side {
    start: DVec2,
    along: DVec2,
    length: f64,
}

/// A convex outline in (radius, height), grown by a rounding radius, cut off at its top and turned about the axis.
#[derive(Debug, Clone, PartialEq)]
pub struct Revolved {
    sides: Vec<Side>,
    rounding: f64,
    pub bottom: f64,
    pub top: f64,
    /// The greatest radius.
    pub radius: f64,
    /// At the bottom, of a frustum that holds the solid and has the greatest radius at its top.
    foot: f64,
    pub silhouette: Silhouette,
}

impl Revolved {
    /// `outline` runs from the axis out to a corner and up from there, and has at least two distinct points.
    pub fn new(outline: &[DVec2; 3], rounding: f64) -> Self {
        let sides: Vec<_> = outline
            .windows(2)
            .filter_map(|pair| {
                Some(Side {
                    start: pair[0],
                    along: (pair[1] - pair[0]).try_normalize()?,
                    length: pair[0].distance(pair[1]),
                })
            })
            .collect();
        let radius = outline.iter().map(|point| point.x).fold(0.0, f64::max) + rounding;
        let (bottom, top) = (outline[0].y - rounding, outline[outline.len() - 1].y);
        let flare = sides.last().filter(|side| side.along.y > side.along.x.abs() && rounding == 0.0);
        let foot = flare.map_or(radius, |side| radius - (top - bottom) * side.along.x.max(0.0) / side.along.y).max(0.0);
        let silhouette = Silhouette::new(outline, rounding);
        Self { sides, rounding, bottom, top, radius, foot, silhouette }
    }

    pub fn frustum(bottom: f64, bottom_radius: f64, top: f64, top_radius: f64) -> Self {
        Self::new(&[DVec2::new(0.0, bottom), DVec2::new(bottom_radius, bottom), DVec2::new(top_radius, top)], 0.0)
    }

    /// A frustum, moved along its axis.
    pub fn raised(&self, rise: f64) -> Self {
        let bottom_radius = self.sides[0].length;
        let top_radius = self.outline().last().map_or(bottom_radius, |corner| corner.x);
        Self::frustum(self.bottom + rise, bottom_radius, self.top + rise, top_radius)
    }

    /// A frustum that holds the solid when it is moved sideways by up to `spread`, and along its axis between two rises.
    pub fn spread_out(&self, spread: f64, [least_rise, most_rise]: [f64; 2]) -> Self {
        let flare = (self.radius - self.foot) / (self.top - self.bottom);
        let top_radius = self.radius + spread + flare * (most_rise - least_rise);
        Self::frustum(self.bottom + least_rise, self.foot + spread + 1e-6, self.top + most_rise, top_radius + 1e-6)
    }

    /// The signed distance in the half plane of radius and height, and its gradient there.
    #[inline]
    pub fn distance_in_section(&self, point: DVec2) -> (f64, DVec2) {
        let mut deepest = (f64::NEG_INFINITY, DVec2::X);
        let mut nearest = (f64::INFINITY, DVec2::X);
        for side in &self.sides {
            let (offset, outward) = (point - side.start, -side.along.perp());
            if offset.dot(outward) > deepest.0 {
                deepest = (offset.dot(outward), outward);
            }
            let away = offset - side.along * offset.dot(side.along).clamp(0.0, side.length);
            if away.length_squared() < nearest.0 {
                nearest = (away.length_squared(), away);
            }
        }
        let (distance, gradient) = if deepest.0 > 1e-12 {
            let distance = nearest.0.sqrt();
            (distance - self.rounding, nearest.1 / distance)
        } else {
            (deepest.0 - self.rounding, deepest.1)
        };
        if point.y - self.top > distance { (point.y - self.top, DVec2::Y) } else { (distance, gradient) }
    }

    /// Before its rounding.
    pub fn outline(&self) -> impl Iterator<Item = DVec2> {
        self.sides.iter().flat_map(|side| [side.start, side.start + side.length * side.along])
    }

    /// A frustum that holds the solid however it is turned, by up to `angle`, about the point on its axis at `height`.
    pub fn with_play(&self, height: f64, angle: f64) -> Self {
        // How far it can then reach in the direction that is `polar` from the axis.
        let reach = |polar: f64| {
            let arms = self.outline().map(|corner| corner - height * DVec2::Y);
            let each = arms.map(|arm| arm.length() * ((arm.x.abs().atan2(arm.y) - polar).abs() - angle).max(0.0).cos());
            each.fold(f64::NEG_INFINITY, f64::max) + self.rounding
        };
        let flare =
            angle + self.sides.last().map_or(0.0, |side| side.along.x.atan2(side.along.y).clamp(0.0, FRAC_PI_4));
        let (bottom, top, side) = (-reach(PI), reach(0.0), reach(FRAC_PI_2 + flare));
        let radius = |at: f64| ((side + at * flare.sin()) / flare.cos()).max(1e-6);
        Self::frustum(height + bottom, radius(bottom), height + top, radius(top))
    }

    /// No point of the solid is farther than this from the point on the axis at `height`.
    pub fn reach_from(&self, height: f64) -> f64 {
        (self.top - height).abs().max((self.bottom - height).abs()).hypot(self.radius)
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Placed<'a> {
    pub solid: &'a Revolved,
    pub pose: Pose,
}

impl Convex for Placed<'_> {
    #[inline]
    fn distance(&self, point: DVec3) -> (f64, DVec3) {
        let offset = point - self.pose.tip;
        let height = offset.dot(self.pose.axis);
        let radial = offset - height * self.pose.axis;
        let radius = radial.length();
        let (distance, gradient) = self.solid.distance_in_section(DVec2::new(radius, height));
        let outward = if radius > 1e-12 { radial * (gradient.x / radius) } else { DVec3::ZERO };
        (distance, outward + gradient.y * self.pose.axis)
    }

    fn interior(&self) -> DVec3 {
        self.pose.at_height(0.5 * (self.solid.bottom + self.solid.top))
    }

    fn summit(&self) -> DVec3 {
        self.pose.at_height(self.solid.top)
    }

    #[inline]
    fn span(&self, direction: DVec3) -> [f64; 2] {
        let (along, tip) = (direction.dot(self.pose.axis), direction.dot(self.pose.tip));
        let (bottom, top) = (tip + along * self.solid.bottom, tip + along * self.solid.top);
        let sine = (1.0 - along * along).max(0.0).sqrt();
        let (low, high) = (self.solid.foot * sine, self.solid.radius * sine);
        [(bottom - low).min(top - high), (bottom + low).max(top + high)]
    }
}

/// A solid moved along a line without turning.
#[derive(Debug, Clone, Copy)]
pub struct Swept<'a> {
    pub start: Placed<'a>,
    pub travel: DVec3,
}

/// The distance from a swept solid at one time of its move.
#[derive(Clone, Copy)]
struct Probe {
    t: f64,
    distance: f64,
    /// The rate at which the distance changes with time.
    slope: f64,
    gradient: DVec3,
}

impl Swept<'_> {
    /// The search along the line stops when the distance is known this closely.
    const SLACK: f64 = 1e-7;
    const MOST_STEPS: usize = 40;

    #[inline]
    fn probe(&self, point: DVec3, t: f64) -> Probe {
        let (distance, gradient) = self.start.distance(point - t * self.travel);
        Probe { t, distance, slope: -gradient.dot(self.travel), gradient }
    }

    /// Beside the solid the nearest place is found square to the axis, and below a ball square to the move. One of
    /// these is nearly always the answer.
    #[inline]
    fn likely_nearest_time(&self, point: DVec3) -> f64 {
        let (Pose { tip, axis }, solid) = (self.start.pose, self.start.solid);
        let offset = point - tip - (solid.bottom + solid.rounding) * axis;
        let nearest = |travel: DVec3| (offset.dot(travel) / travel.length_squared().max(1e-30)).clamp(0.0, 1.0);
        let beside = nearest(self.travel.reject_from_normalized(axis));
        if (offset - beside * self.travel).dot(axis) >= 0.0 { beside } else { nearest(self.travel) }
    }

    /// The distance is convex in time, so the tangents at both ends of a bracket cross below it.
    fn search_bracket(
        &self,
        point: DVec3,
        [mut early, mut late]: [Probe; 2],
        is_close_enough: impl Fn(f64, f64) -> bool,
    ) -> (f64, DVec3) {
        let mut step = 0;
        loop {
            let rise = late.distance - early.distance + early.slope * early.t - late.slope * late.t;
            let crossing = rise / (early.slope - late.slope);
            let floor = early.distance + early.slope * (crossing - early.t);
            let least_seen = early.distance.min(late.distance);
            // Mixed so that it is square to the move, as the gradient of the swept solid is.
            let share = late.slope / (late.slope - early.slope);
            if least_seen - floor < Self::SLACK || is_close_enough(floor, least_seen) || step == Self::MOST_STEPS {
                return (floor, late.gradient.lerp(early.gradient, share));
            }
            // The root of the slope finds a smooth minimum quickly, the crossing a sharp one.
            let next = self.probe(point, if step % 2 == 0 { late.t + share * (early.t - late.t) } else { crossing });
            if next.slope.abs() < Self::SLACK {
                return (next.distance, next.gradient);
            }
            (early, late) = if next.slope < 0.0 { (next, late) } else { (early, next) };
            step += 1;
        }
    }
}

impl Convex for Swept<'_> {
    /// The least distance over the move.
    fn distance(&self, point: DVec3) -> (f64, DVec3) {
        self.distance_from_below(point, |_, _| false)
    }

    #[inline]
    fn distance_from_below(&self, point: DVec3, is_close_enough: impl Fn(f64, f64) -> bool) -> (f64, DVec3) {
        let guess = self.probe(point, self.likely_nearest_time(point));
        let end = if guess.slope < 0.0 { 1.0 } else { 0.0 };
        if guess.slope.abs() < Self::SLACK || guess.t == end {
            return (guess.distance, guess.gradient);
        }
        let floor = guess.distance + guess.slope * (end - guess.t);
        if is_close_enough(floor, guess.distance) {
            return (floor, guess.gradient);
        }
        let other = self.probe(point, end);
        if other.slope * guess.slope >= 0.0 {
            return (other.distance, other.gradient);
        }
        let bracket = if guess.slope < 0.0 { [guess, other] } else { [other, guess] };
        self.search_bracket(point, bracket, is_close_enough)
    }

    fn interior(&self) -> DVec3 {
        self.start.interior() + 0.5 * self.travel
    }

    fn summit(&self) -> DVec3 {
        self.start.summit()
    }

    #[inline]
    fn span(&self, direction: DVec3) -> [f64; 2] {
        let ([low, high], travel) = (self.start.span(direction), direction.dot(self.travel));
        [low + travel.min(0.0), high + travel.max(0.0)]
    }
}
