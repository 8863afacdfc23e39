//! Where rays along z pass through a convex solid, in closed form.
//!
//! The solid is given by pieces that lie inside it and cover its surface: spheres, slanted cylinders and prisms. It is
//! convex, so a ray is inside from its first entry to any piece to its last exit. The loops over lanes have no
//! branches, and the compiler turns them into SIMD for each instruction set.

use glam::{DMat3, DVec3, Vec3};

use super::LANES;

pub type Lanes = [f32; LANES];

/// A bit for each of the first lanes, or for all.
#[inline(always)]
pub fn first_lanes(count: usize) -> u16 {
    ((1u32 << count.min(LANES)) - 1) as u16
}

/// The depths between two parallel planes, as `slope · (x, y) + bounds`.
#[derive(Debug, Clone, Copy, Default)]
struct Slab {
    slope: [f32; 2],
    bounds: [f32; 2],
}

impl Slab {
    /// `low <= normal · point <= high`. A ray along the planes gets huge bounds, of the right signs.
    fn new(normal: DVec3, low: f64, high: f64) -> Self {
        let steepness = normal.z.abs().max(1e-9 * normal.length()).copysign(normal.z);
        let bounds = [low / steepness, high / steepness];
        Self {
            slope: [-normal.x / steepness, -normal.y / steepness].map(|slope| slope as f32),
            bounds: [bounds[0].min(bounds[1]) as f32, bounds[0].max(bounds[1]) as f32],
        }
    }

    #[inline(always)]
    fn depths(&self, x: f32, y: f32) -> (f32, f32) {
        let shift = self.slope[0] * x + self.slope[1] * y;
        (shift + self.bounds[0], shift + self.bounds[1])
    }
}

/// The depths at which `|map (point - centre)| <= radius`: a middle, and a half length whose square is a quadratic.
#[derive(Debug, Clone, Copy, Default)]
struct Round {
    /// Each of these is a plane in (x, y, 1).
    middle: Vec3,
    aside: [Vec3; 2],
    radius_squared: f32,
    stretch: f32,
}

impl Round {
    fn new(map: DMat3, centre: DVec3, radius: f64) -> Self {
        let (along, length) =
            (map.z_axis.try_normalize().filter(|_| map.z_axis.length() > 1e-7), map.z_axis.length().max(1e-7));
        // A ray along a cylinder's axis is all inside or all outside.
        let along = along.unwrap_or_else(|| map.x_axis.cross(map.y_axis).normalize_or(DVec3::Z));
        let plane = |direction: DVec3| {
            DVec3::new(direction.dot(map.x_axis), direction.dot(map.y_axis), -direction.dot(map * centre))
        };
        let (first, second) = along.any_orthonormal_pair();
        let middle = if map.z_axis.length() > 1e-7 { -plane(along) / length } else { DVec3::ZERO };
        Self {
            middle: middle.as_vec3(),
            aside: [plane(first).as_vec3(), plane(second).as_vec3()],
            radius_squared: (radius * radius) as f32,
            stretch: (1.0 / length) as f32,
        }
    }

    #[inline(always)]
    fn depths(&self, x: f32, y: f32) -> (f32, f32) {
        let at = |plane: Vec3| plane.x * x + (plane.y * y + plane.z);
        let (first, second) = (at(self.aside[0]), at(self.aside[1]));
        let spare = self.radius_squared - first * first - second * second;
        let half = if spare > 0.0 { spare.abs().sqrt() * self.stretch } else { f32::NEG_INFINITY };
        (at(self.middle) - half, at(self.middle) + half)
    }
}

#[inline(always)]
fn overlap(a: (f32, f32), b: (f32, f32)) -> (f32, f32) {
    (if a.0 > b.0 { a.0 } else { b.0 }, if a.1 < b.1 { a.1 } else { b.1 })
}

/// Coordinates should count from somewhere near the solid, to keep single precision exact enough.
#[derive(Default)]
pub struct Pieces {
    rounds: [(Round, Slab); 7],
    round_count: usize,
    prism: Option<[Slab; 5]>,
}

impl Pieces {
    fn add(&mut self, round: Round, slab: Slab) {
        self.rounds[self.round_count] = (round, slab);
        self.round_count += 1;
    }

    pub fn sphere(&mut self, centre: DVec3, radius: f64) {
        self.add(Round::new(DMat3::IDENTITY, centre, radius), Slab { slope: [0.0; 2], bounds: [f32::MIN, f32::MAX] });
    }

    /// A disc square to the unit vector `facing`, moved from `centre` by `travel`. Nothing if it only slides.
    pub fn swept_disc(&mut self, centre: DVec3, facing: DVec3, radius: f64, travel: DVec3) {
        let rise = travel.dot(facing);
        if rise.abs() > 1e-5 * travel.length().max(0.01) {
            let onto_disc =
                DMat3::IDENTITY - DMat3::from_cols(travel * facing.x, travel * facing.y, travel * facing.z) / rise;
            let level = facing.dot(centre);
            self.add(
                Round::new(onto_disc, centre, radius),
                Slab::new(facing, level + rise.min(0.0), level + rise.max(0.0)),
            );
        }
    }

    pub fn cylinder(&mut self, centre: DVec3, radius: f64, travel: DVec3) {
        self.swept_disc(centre, travel.normalize_or_zero(), radius, travel);
    }

    /// A triangle or a convex quadrilateral that is about flat, made thicker by `radius` on each side.
    pub fn plate(&mut self, corners: &[DVec3], radius: f64) {
        let corner = |index: usize| corners[index % corners.len()];
        let diagonals = [corner(2) - corner(0), corner(3) - corner(1)];
        let area = diagonals[0].cross(diagonals[1]);
        let [first, second] = diagonals.map(DVec3::length_squared);
        if area.length_squared() <= 1e-12 * first * second {
            return;
        }
        let (normal, widest) = (area.normalize(), 2.0 * (first + second).sqrt());
        let level = corners.iter().map(|corner| corner.dot(normal)).sum::<f64>() / corners.len() as f64;
        let mut slabs = [Slab::new(normal, level - radius, level + radius); 5];
        for (index, slab) in slabs.iter_mut().enumerate().take(corners.len()) {
            if let Some(inward) = normal.cross(corner(index + 1) - corner(index)).try_normalize() {
                let level = inward.dot(corner(index));
                *slab = Slab::new(inward, level, level + widest);
            }
        }
        self.prism = Some(slabs);
    }

    /// The entries and exits of the rays at `xs` and `y`. A ray that misses has its entry after its exit.
    #[inline(always)]
    pub fn hits(&self, xs: &Lanes, y: f32) -> (Lanes, Lanes) {
        let (mut entries, mut exits) = ([f32::INFINITY; LANES], [f32::NEG_INFINITY; LANES]);
        let mut widen = |lane: usize, (entry, exit): (f32, f32)| {
            entries[lane] = if (entry < exit) & (entry < entries[lane]) { entry } else { entries[lane] };
            exits[lane] = if (entry < exit) & (exit > exits[lane]) { exit } else { exits[lane] };
        };
        for (round, slab) in &self.rounds[..self.round_count] {
            for (lane, &x) in xs.iter().enumerate() {
                widen(lane, overlap(round.depths(x, y), slab.depths(x, y)));
            }
        }
        if let Some([a, b, c, d, faces]) = &self.prism {
            for (lane, &x) in xs.iter().enumerate() {
                let edges = overlap(overlap(a.depths(x, y), b.depths(x, y)), overlap(c.depths(x, y), d.depths(x, y)));
                widen(lane, overlap(edges, faces.depths(x, y)));
            }
        }
        (entries, exits)
    }
}
