//! Points spread evenly over the area. They measure what is finished, and mark what is left for the next tool.

use glam::{DVec2, DVec3, I64Vec3};
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::area::Area;
use super::rule::{Rule, Site};

/// Steps of these sizes cover a square more evenly than any others (the R2 sequence).
const EVEN_STEPS: DVec2 = DVec2::new(0.754_877_666_246_692_8, 0.569_840_290_998_053_3);

#[derive(Debug, Clone, Copy)]
pub struct Dot {
    pub triangle: usize,
    pub weights: DVec3,
    pub point: DVec3,
    pub normal: DVec3,
}

impl Dot {
    pub fn site(&self, area: &Area, rule: &Rule, heading: DVec3) -> Site {
        rule.site(self.triangle, area.spot(self.triangle, self.weights), heading)
    }
}

/// Those of the dots that lie on some triangles.
pub fn on(triangles: &[usize], dots: &[Dot]) -> Vec<Dot> {
    let members: FxHashSet<usize> = triangles.iter().copied().collect();
    dots.iter().filter(|dot| members.contains(&dot.triangle)).copied().collect()
}

/// Each dot stands for a square of side `spacing`. They come piece by piece.
pub fn spread(area: &Area, spacing: f64) -> Vec<Dot> {
    let (mut owed, mut places) = (0.5, Vec::new());
    for triangle in area.triangles() {
        owed += area.size_of([triangle]) / (spacing * spacing);
        while owed >= 1.0 {
            owed -= 1.0;
            let in_square = (0.5 + EVEN_STEPS * places.len() as f64).fract();
            // The half of the square that is outside the triangle is turned onto it.
            let inside = if in_square.element_sum() > 1.0 { 1.0 - in_square } else { in_square };
            places.push((triangle, inside.extend(1.0 - inside.element_sum())));
        }
    }
    let dot = |&(triangle, weights): &(usize, DVec3)| {
        let (point, normal) = area.point_and_normal(triangle, weights);
        Dot { triangle, weights, point, normal }
    };
    places.par_iter().map(dot).collect()
}

/// At most `count` of some dots, evenly chosen.
pub fn some_of<T: Copy>(dots: &[T], count: usize) -> Vec<T> {
    dots.iter().step_by(dots.len().div_ceil(count.max(1)).max(1)).copied().collect()
}

/// The space round some points, as cubes.
pub struct Surroundings {
    side: f64,
    cubes: FxHashSet<I64Vec3>,
}

impl Surroundings {
    /// It holds all that is within `reach` of a point, and little that is twice as far.
    pub fn new(points: impl IntoIterator<Item = DVec3>, reach: f64) -> Self {
        let mut surroundings = Self { side: reach, cubes: FxHashSet::default() };
        let centres: FxHashSet<I64Vec3> = points.into_iter().map(|point| surroundings.cube_of(point)).collect();
        let offsets = (0..27).map(|index| I64Vec3::new(index % 3, index / 3 % 3, index / 9) - 1);
        surroundings.cubes = centres.iter().flat_map(|&centre| offsets.clone().map(move |by| centre + by)).collect();
        surroundings
    }

    fn cube_of(&self, point: DVec3) -> I64Vec3 {
        (point / self.side).floor().as_i64vec3()
    }

    pub fn holds(&self, point: DVec3) -> bool {
        self.cubes.contains(&self.cube_of(point))
    }
}
