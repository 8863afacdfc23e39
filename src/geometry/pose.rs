//! Where a tool is and how it points, and the small rotations that go with that.

use glam::{DAffine3, DMat3, DVec3};

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Pose {
    pub tip: DVec3,
    /// Unit vector from the tip towards the spindle.
    pub axis: DVec3,
}

impl Pose {
    pub fn about_centre(centre: DVec3, axis: DVec3, radius: f64) -> Self {
        Self { tip: centre - radius * axis, axis }
    }

    /// The point on the axis this far above the tip.
    pub fn at_height(&self, height: f64) -> DVec3 {
        self.tip + height * self.axis
    }

    /// The tip on a line and the axis on a great circle, as tool-centre control moves them.
    pub fn towards(&self, to: &Self, t: f64) -> Self {
        Self { tip: self.tip.lerp(to.tip, t), axis: turn_towards(self.axis, to.axis, t) }
    }

    pub fn transformed(&self, rigid: &DAffine3) -> Self {
        Self { tip: rigid.transform_point3(self.tip), axis: rigid.transform_vector3(self.axis) }
    }
}

/// Most moves turn by less than this many radians. There a few terms of a series are exact, and far quicker.
const SMALL_ANGLE: f64 = 0.01;

/// In radians, and accurate near 0 and π, where `acos` is not.
pub fn angle_between(a: DVec3, b: DVec3) -> f64 {
    if a == b {
        return 0.0;
    }
    let (sine, cosine) = (a.cross(b).length(), a.dot(b));
    if sine >= SMALL_ANGLE * cosine {
        return sine.atan2(cosine);
    }
    let tangent = sine / cosine;
    let squared = tangent * tangent;
    tangent * (1.0 - squared * (1.0 / 3.0 - squared * (1.0 / 5.0 - squared / 7.0)))
}

/// The unit vector a fraction `t` of the way along the great circle.
pub fn turn_towards(from: DVec3, to: DVec3, t: f64) -> DVec3 {
    if from == to || t == 0.0 {
        return from;
    }
    if t == 1.0 {
        return to;
    }
    let chord_squared = from.distance_squared(to);
    if chord_squared < SMALL_ANGLE * SMALL_ANGLE && (0.0..=1.0).contains(&t) {
        // Each end weighs sin(share × angle) / sin(angle).
        let angle_squared = chord_squared * (1.0 + chord_squared / 12.0);
        let weight = |share: f64| {
            let fourth_order = angle_squared * (7.0 - 3.0 * share * share) / 60.0;
            share * (1.0 + angle_squared * (1.0 - share * share) / 6.0 * (1.0 + fourth_order))
        };
        return from * weight(1.0 - t) + to * weight(t);
    }
    let sideways =
        (to - from).reject_from_normalized(from).try_normalize().unwrap_or_else(|| from.any_orthonormal_vector());
    let (sin, cos) = (t * angle_between(from, to)).sin_cos();
    from * cos + sideways * sin
}

/// A right-handed frame with the given z whose x is as near to `x_hint` as it can be.
pub fn frame_about(z: DVec3, x_hint: DVec3) -> DMat3 {
    let across = x_hint.reject_from_normalized(z);
    let x = if across.length_squared() > 1e-20 { across.normalize() } else { z.any_orthonormal_vector() };
    DMat3::from_cols(x, z.cross(x), z)
}

/// The distance from `point` to the segment, and how far along the segment its nearest point lies (0 to 1).
pub fn distance_to_segment(point: DVec3, a: DVec3, b: DVec3) -> (f64, f64) {
    let along = b - a;
    let t = if along == DVec3::ZERO { 0.0 } else { ((point - a).dot(along) / along.length_squared()).clamp(0.0, 1.0) };
    (point.distance(a + t * along), t)
}
