//! The force on a unit width of cutting edge, for a chip thickness.
//!
//! The three components are tangential (against the cutting speed), radial (into the tool) and axial (along the
//! outline towards the tip, for a helix that lifts its chips). Forces are in N and lengths in mm.

use fearless_simd::{f32x16, prelude::*};
use glam::{DVec3, Vec2, Vec3};

use crate::engagement::{LANES, Lanes};

/// Orthogonal cutting data. Each pair is a value at zero rake and its change per degree of rake.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Orthogonal {
    pub shear_stress: f64,
    /// In degrees.
    pub friction_angle: [f64; 2],
    /// The chip ratio is the first times the chip thickness to the power of the second.
    pub chip_ratio: [f64; 2],
    pub chip_exponent: [f64; 2],
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum ChipLaw {
    /// Ktc, Krc and Kac.
    Linear(DVec3),
    Orthogonal(Orthogonal),
    /// Kumar's cubic in the feed per tooth and the hardness in HRB, for Al6061.
    Kumar {
        hardness: f64,
    },
    /// The force on a chip 1 mm thick, and the exponent by which the specific force falls with thickness.
    Kienzle {
        unit: DVec3,
        exponent: DVec3,
    },
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Law {
    pub chip: ChipLaw,
    /// Kte, Kre and Kae.
    pub edge: DVec3,
}

/// Kumar's Table 3.1: a row for each term, for the forces square to the edge, radial, and along the edge.
const KUMAR: [[f64; 3]; 10] = [
    [-1.14e-3, -1.800e-3, -5.10e-4],
    [-1.685e4, -2.850e4, -1.053e4],
    [1.087e2, 1.507e2, 7.204e1],
    [1.399e4, 2.059e4, 7.189e3],
    [3.977e2, 7.069e2, 2.669e2],
    [-2.59, -4.03, -1.958],
    [-2.955e4, -4.292e4, -1.667e4],
    [2.023e2, 2.861e2, 1.219e2],
    [-3.902, -6.552, -2.535],
    [1.885e-2, 3.059e-2, 1.467e-2],
];
/// The cubic turns up and then negative at larger feeds per tooth, so it is held at this one.
const KUMAR_LARGEST_FEED: f64 = 0.2;

fn kumar(feed: f64, hardness: f64) -> DVec3 {
    let (f, h) = (feed.min(KUMAR_LARGEST_FEED), hardness);
    let terms = [1.0, f, h, f * f, f * h, h * h, f * f * f, f * f * h, f * h * h, h * h * h];
    terms.iter().zip(KUMAR).map(|(term, row)| term * DVec3::from_array(row)).sum()
}

/// Kumar's coefficients turned from the edge's directions into ours: the part that does not depend on the helix angle,
/// and the parts that go with its cosine and its sine.
fn kumar_slopes(feed: f64, hardness: f64) -> [DVec3; 3] {
    let [square, radial, along] = kumar(feed, hardness).to_array();
    [DVec3::new(0.0, radial, 0.0), DVec3::new(square, 0.0, -along), DVec3::new(along, 0.0, square)]
}

impl Orthogonal {
    /// The oblique transformation, with the chip flowing at the local helix angle (Stabler's rule).
    fn coefficients(&self, thickness: f64, helix: f64, rake: f64) -> DVec3 {
        let at_rake = |[at_zero, per_degree]: [f64; 2]| at_zero + per_degree * rake.to_degrees();
        let friction = (at_rake(self.friction_angle).to_radians().tan() * helix.cos()).atan();
        let ratio = at_rake(self.chip_ratio) * thickness.powf(at_rake(self.chip_exponent));
        // A chip is never thinner than the cut that made it.
        let shear = (ratio.min(1.0) * rake.cos()).atan2(1.0 - ratio.min(1.0) * rake.sin());
        let sideways = helix.tan() * friction.sin();
        let scale = self.shear_stress / (shear.sin() * (shear + friction - rake).cos().hypot(sideways));
        let (sin, cos) = (friction - rake).sin_cos();
        scale * DVec3::new(cos + helix.tan() * sideways, sin / helix.cos(), cos * helix.tan() - sideways)
    }
}

impl Law {
    /// `helix` is the edge's local angle, without its sign.
    pub fn per_width(&self, thickness: f64, helix: f64, rake: f64, feed_per_tooth: f64) -> DVec3 {
        self.edge
            + thickness
                * match self.chip {
                    ChipLaw::Linear(coefficients) => coefficients,
                    ChipLaw::Orthogonal(data) => data.coefficients(thickness, helix, rake),
                    ChipLaw::Kienzle { unit, exponent } => unit * exponent.map(|exponent| thickness.powf(-exponent)),
                    ChipLaw::Kumar { hardness } => {
                        let [constant, with_cosine, with_sine] = kumar_slopes(feed_per_tooth, hardness);
                        constant + helix.cos() * with_cosine + helix.sin() * with_sine
                    }
                }
    }
}

/// A law made quick for one tool, and for a few helix angles. A curved law is tabulated, eight times to each doubling
/// of the thickness.
pub struct Table {
    law: Law,
    /// The cosine and sine of each class's helix angle.
    helixes: [Vec2; Table::CLASSES],
    /// A line through the force at each thickness and the next. Empty if the force is linear in the thickness.
    steps: Vec<Line>,
}

/// A force that grows evenly with the thickness.
#[derive(Debug, Clone, Copy)]
struct Line {
    base: Vec3,
    slope: Vec3,
}

/// A table at one feed per tooth.
pub struct AtFeed<'a> {
    table: &'a Table,
    /// These two make a linear law. Its slope is the first of `slopes`, plus the other two times the cosine and the
    /// sine of the helix angle.
    edge: Vec3,
    slopes: [Vec3; 3],
}

/// The helix classes of sixteen elements.
#[derive(Debug, Clone)]
pub struct Helixes {
    cosines: Lanes,
    sines: Lanes,
    classes: [u8; LANES],
}

impl Table {
    const CLASSES: usize = crate::tool::HELIX_CLASSES;
    /// The exponent and three bits of a single-precision thickness number its step.
    const SHIFT: u32 = 20;
    const FIRST: u32 = 1e-6f32.to_bits() >> Self::SHIFT;
    const STEPS: usize = 8 * 22;

    pub fn new(law: Law, helix: f64, rake: f64) -> Self {
        let angles: [f64; Self::CLASSES] = std::array::from_fn(|class| class_angle(helix, class));
        let step = |helix: f64, index: usize| {
            let [low, high] =
                [index, index + 1].map(|index| f64::from(f32::from_bits((Self::FIRST + index as u32) << Self::SHIFT)));
            let slope = (law.per_width(high, helix, rake, 0.0) - law.per_width(low, helix, rake, 0.0)) / (high - low);
            Line { base: (law.per_width(low, helix, rake, 0.0) - low * slope).as_vec3(), slope: slope.as_vec3() }
        };
        let is_curved = matches!(law.chip, ChipLaw::Orthogonal(_) | ChipLaw::Kienzle { .. });
        let steps = angles
            .iter()
            .filter(|_| is_curved)
            .flat_map(|&helix| (0..Self::STEPS).map(move |index| step(helix, index)))
            .collect();
        Self { law, helixes: angles.map(|angle| Vec2::from_angle(angle as f32)), steps }
    }

    pub fn at_feed(&self, feed_per_tooth: f64) -> AtFeed<'_> {
        let slopes = match self.law.chip {
            ChipLaw::Linear(coefficients) => [coefficients, DVec3::ZERO, DVec3::ZERO],
            ChipLaw::Kumar { hardness } => kumar_slopes(feed_per_tooth, hardness),
            ChipLaw::Orthogonal(_) | ChipLaw::Kienzle { .. } => [DVec3::ZERO; 3],
        };
        AtFeed { table: self, edge: self.law.edge.as_vec3(), slopes: slopes.map(|slope| slope.as_vec3()) }
    }

    #[inline(always)]
    fn step(&self, class: usize, thickness: f32) -> Line {
        let step = ((thickness.to_bits() >> Self::SHIFT).saturating_sub(Self::FIRST) as usize).min(Self::STEPS - 1);
        self.steps[class * Self::STEPS + step]
    }
}

/// The classes run evenly from no helix to the tool's.
fn class_angle(helix: f64, class: usize) -> f64 {
    helix.abs() * class as f64 / (Table::CLASSES - 1) as f64
}

impl Helixes {
    /// `helix` is the tool's.
    pub fn new(helix: f64, classes: [usize; LANES]) -> Self {
        let all: [Vec2; Table::CLASSES] =
            std::array::from_fn(|class| Vec2::from_angle(class_angle(helix, class) as f32));
        Self {
            cosines: classes.map(|class| all[class].x),
            sines: classes.map(|class| all[class].y),
            classes: classes.map(|class| class as u8),
        }
    }

    pub fn class(&self, lane: usize) -> usize {
        self.classes[lane].into()
    }
}

impl AtFeed<'_> {
    /// Whether an edge bears a force even where it takes no chip.
    pub fn has_edge_force(&self) -> bool {
        self.edge != Vec3::ZERO
    }

    #[inline]
    pub fn per_width(&self, class: usize, thickness: f32) -> Vec3 {
        if !self.table.steps.is_empty() {
            let Line { base, slope } = self.table.step(class, thickness);
            return base + thickness * slope;
        }
        let helix = self.table.helixes[class];
        self.edge + thickness * (self.slopes[0] + helix.x * self.slopes[1] + helix.y * self.slopes[2])
    }

    /// How fast `per_width` rises with the thickness.
    pub fn slope(&self, class: usize, thickness: f32) -> Vec3 {
        /// No chip is taken to be thinner than this many mm. A power law's slope has no bound at no thickness, but no
        /// edge is sharp enough to follow it there.
        const THINNEST: f32 = 1e-3;
        if self.table.steps.is_empty() {
            return self.per_width(class, 1.0) - self.edge;
        }
        self.table.step(class, thickness.max(THINNEST)).slope
    }

    /// `per_width` for sixteen elements.
    #[inline(always)]
    pub fn per_widths<S: Simd>(&self, helixes: &Helixes, thicknesses: f32x16<S>) -> [f32x16<S>; 3] {
        let simd = thicknesses.simd;
        if !self.table.steps.is_empty() {
            let mut forces = [[0.0; LANES]; 3];
            for (lane, &thickness) in thicknesses.as_slice().iter().enumerate() {
                let Line { base, slope } = self.table.step(helixes.classes[lane].into(), thickness);
                [forces[0][lane], forces[1][lane], forces[2][lane]] = (base + thickness * slope).to_array();
            }
            let [tangential, radial, axial] = &forces;
            return [
                f32x16::from_slice(simd, tangential),
                f32x16::from_slice(simd, radial),
                f32x16::from_slice(simd, axial),
            ];
        }
        let (cosines, sines) = (f32x16::from_slice(simd, &helixes.cosines), f32x16::from_slice(simd, &helixes.sines));
        let mut forces = [thicknesses; 3];
        for (part, force) in forces.iter_mut().enumerate() {
            let slopes = cosines * self.slopes[1][part] + sines * self.slopes[2][part] + self.slopes[0][part];
            *force = thicknesses * slopes + self.edge[part];
        }
        forces
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn kumars_polynomial_gives_the_checked_values() {
        assert_eq!(kumar(0.033, 60.0).round(), DVec3::new(1065.0, 862.0, 337.0));
    }

    #[test]
    fn the_table_follows_a_curved_law() {
        let law = Law {
            chip: ChipLaw::Kienzle { unit: DVec3::new(2000.0, 400.0, 300.0), exponent: DVec3::new(0.25, 0.6, 0.5) },
            edge: DVec3::ZERO,
        };
        let table = Table::new(law, 0.5, 0.0);
        for thickness in [0.0013, 0.02, 0.11, 0.9] {
            let (exact, quick) = (
                law.per_width(thickness, 0.5, 0.0, 0.0),
                table.at_feed(0.1).per_width(Table::CLASSES - 1, thickness as f32),
            );
            assert!((quick.as_dvec3() / exact - 1.0).abs().max_element() < 1e-3);
        }
    }
}
