//! How a flat or bull-nose cutter stands on one point of the part.
//!
//! Leaning by α, its rim lies on a sphere that touches the surface there. If that sphere is no larger than the
//! tightest concave radius, the rim is clear nearby (Euler and Meusnier), whichever way the tool leans. So it leans
//! with the feed, which gives the widest strip and needs no principal direction.

use glam::DVec3;

use crate::geometry::{Convex, Gap, Mesh, Placed, Pose, Revolved, Wanted, angle_between, frame_about};
use crate::machine::Machine;
use crate::part::{Part, Spot};
use crate::stock::StartingStock;
use crate::support::bracket::Bracket;
use crate::tool::{Cutter, Tool};

/// Radians added to the least lean: half a degree, fading out with the curvature so that the field is continuous.
const MARGIN: f64 = 0.5 * std::f64::consts::PI / 180.0;
/// How far the cutter may be in the part, in mm. With what the checks cannot see, it stays under 2 µm.
pub const GRAZE: f64 = 5e-4;
/// Stations keep this share of the clearance, so that the moves between them still keep all of it.
pub const SPARE_CLEARANCE: f64 = 1.05;
/// Radians. A cutter that leans less than this is face-on, and cuts alike in every direction.
const FACE_ON: f64 = 0.002;
/// A cutter whose heading has less than this cosine against its feed leans to the side, and not backwards.
const SIDEWAYS: f64 = 0.35;
/// Only so many of the latest points that were in the way are tried again.
const REMEMBERED: usize = 40;

#[derive(Debug, Clone, Copy)]
pub struct Site {
    pub spot: Spot,
    /// The way to lean, along the surface.
    pub heading: DVec3,
    /// See `Rule::roughness`. It is 0 on an exact surface.
    pub roughness: f64,
}

/// How a cutter stands on a site: leaning by so many radians from the normal, towards the site's heading.
#[derive(Debug, Clone, Copy)]
pub struct Stance {
    pub site: Site,
    pub lean: f64,
}

impl Stance {
    pub fn axis(&self) -> DVec3 {
        self.lean.cos() * self.site.spot.normal + self.lean.sin() * self.site.heading
    }
}

/// The cutter does not fit a hollow.
pub struct TooLarge {
    pub fitting_radius: f64,
}

#[derive(Clone, Copy)]
pub struct Rule<'a> {
    pub part: &'a Part,
    pub stock: &'a StartingStock,
    pub fixtures: &'a [Mesh],
    pub machine: Option<&'a Machine>,
    pub tool: &'a Tool,
    pub clearance: f64,
    pub max_lean: f64,
}

/// A point that a solid of the tool must stay `need` away from.
#[derive(Clone, Copy)]
struct InTheWay<'a> {
    point: DVec3,
    solid: &'a Revolved,
    need: f64,
}

/// Tries stances at one site, or at neighbouring ones. What was in the way of one is as a rule in the way of many, and
/// is far quicker to test.
pub struct Trials<'a> {
    rule: Rule<'a>,
    /// Of the clearance. `None` if only the cutter counts.
    share: Option<f64>,
    known: Vec<InTheWay<'a>>,
}

impl<'a> Rule<'a> {
    /// How far the cutter may be in a facet, or off it, when it stands on the smooth surface that the facets stand for.
    /// A ball sinks between them, and so follows them more closely than a flat end.
    pub fn roughness(&self, triangle: usize) -> f64 {
        let (cutter, of_facets) = (&self.tool.cutter, self.part.roughness(triangle));
        if !cutter.is_ball() || of_facets == 0.0 {
            return of_facets;
        }
        let facet = self.part.mesh.normal(triangle);
        let cosines = DVec3::AXES.map(|corner| self.part.point_and_normal(triangle, corner).1.dot(facet).abs());
        of_facets.min(cutter.radius * (1.0 - DVec3::from_array(cosines).min_element()))
    }

    pub fn site(&self, triangle: usize, spot: Spot, heading: DVec3) -> Site {
        Site { spot, heading: frame_about(spot.normal, heading).x_axis, roughness: self.roughness(triangle) }
    }

    pub fn pose(&self, site: &Site, lean: f64) -> Pose {
        let (cutter, oversize) = (&self.tool.cutter, self.tool.flutes.largest_runout());
        let ((sin, cos), normal) = (lean.sin_cos(), site.spot.normal);
        let (axis, outward) = (cos * normal + sin * site.heading, cos * site.heading - sin * normal);
        let [rounding, flat] = match cutter.corner_radius {
            0.0 => [0.0, cutter.radius + oversize],
            corner => [corner + oversize, cutter.radius - corner],
        };
        Pose::about_centre(site.spot.point + rounding * normal - flat * outward, axis, cutter.corner_radius)
    }

    pub fn lean_for_curvature(&self, curvature: f64) -> Result<f64, TooLarge> {
        if curvature < 1e-7 {
            return Ok(0.0);
        }
        let (radius, corner, hollow) = (self.tool.cutter.radius, self.tool.cutter.corner_radius, 1.0 / curvature);
        let steepest = (self.max_lean - MARGIN).sin();
        if radius - corner > steepest * (hollow - corner) {
            return Err(TooLarge { fitting_radius: (corner + steepest * (hollow - corner)).min(hollow) });
        }
        let lean = ((radius - corner) / (hollow - corner)).asin();
        Ok(lean + lean.min(MARGIN))
    }

    /// The stance on a site that has this axis, or the nearest to it within `max_lean`.
    pub fn stance(&self, site: &Site, axis: DVec3) -> Stance {
        let normal = site.spot.normal;
        let heading = axis.reject_from_normalized(normal).try_normalize().unwrap_or(site.heading);
        Stance { site: Site { heading, ..*site }, lean: angle_between(axis, normal).min(self.max_lean) }
    }

    /// Whether a stance keeps this share of the clearance, and does not gouge.
    pub fn works(&self, stance: &Stance, share: f64) -> bool {
        self.trials(share).works(stance)
    }

    /// For several stances at one site, which must keep this share of the clearance.
    pub fn trials(&self, share: f64) -> Trials<'a> {
        Trials { rule: *self, share: Some(share), known: Vec::new() }
    }

    /// The same for the cutter alone, whatever its shank, its holder and the machine would do.
    pub fn trials_of_cutter(&self) -> Trials<'a> {
        Trials { rule: Self { machine: None, ..*self }, share: None, known: Vec::new() }
    }

    fn cut_into(&self, stance: &Stance) -> Option<InTheWay<'a>> {
        let (solid, depth) = (&self.tool.fluted, 0.5 * GRAZE + stance.site.roughness);
        let found = self.part.intrusion(&Placed { solid, pose: self.pose(&stance.site, stance.lean) }, depth)?;
        Some(InTheWay { point: found.point, solid, need: -depth - found.doubt })
    }

    /// Whether the cutter's rounded corner alone would gouge at a site, so that no axis can help.
    pub fn is_too_tight(&self, site: &Site) -> bool {
        self.is_too_tight_at(site.spot.point, site.spot.normal, site.roughness)
    }

    pub fn is_too_tight_at(&self, point: DVec3, normal: DVec3, roughness: f64) -> bool {
        let radius = self.tool.cutter.corner_radius;
        let ball = Cutter { radius, corner_radius: radius, taper: 0.0, point: 0.0 };
        let pose = Pose { tip: point, axis: normal };
        let depth = 0.5 * GRAZE + roughness;
        radius > 0.0 && self.part.intrusion(&Placed { solid: &ball.solid(0.0, radius), pose }, depth).is_some()
    }

    /// Whether a flat end that stands so, and is fed that way, pushes its face into the stock. A rounded corner that is
    /// deeper than the stock may be pushed.
    pub fn pushes_face(&self, Stance { site, lean }: &Stance, feed: DVec3) -> bool {
        if self.tool.cutter.is_ball() || *lean <= FACE_ON || site.heading.dot(feed) > -SIDEWAYS {
            return false;
        }
        let depth = -self.stock.signed_distance(site.spot.point).0;
        depth > self.tool.cutter.corner_radius * (1.0 - lean.cos())
    }

    /// The rule's lean, raised until rear, shank and holder are clear and the machine can reach it, if any is.
    pub fn lean(&self, site: &Site) -> Option<f64> {
        self.trials(SPARE_CLEARANCE).lean(site)
    }

    pub fn gouges(&self, pose: &Pose, depth: f64) -> bool {
        self.part.intrusion(&Placed { solid: &self.tool.fluted, pose: *pose }, depth).is_some()
    }

    pub fn machine_reaches(&self, axis: DVec3) -> bool {
        self.machine.is_none_or(|machine| machine.follow(&[axis], [0.0; 2]).is_ok())
    }

    /// An allowance holds the part, so whatever clears it clears the part too.
    pub fn meshes_besides_stock(&self) -> impl Iterator<Item = &Mesh> + Clone {
        let is_allowance = matches!(self.stock, StartingStock::Allowance { .. });
        self.fixtures.iter().chain((!is_allowance).then_some(&self.part.mesh))
    }

    /// Whether the machine reaches the axis, and all but the cutter keeps this share of its clearance.
    pub fn is_clear(&self, pose: &Pose, share: f64) -> bool {
        self.machine_reaches(pose.axis) && self.too_near(pose, share).is_none()
    }

    /// Something that takes away this share of the clearance, or of the cutter's from a fixture.
    fn too_near(&self, pose: &Pose, share: f64) -> Option<InTheWay<'a>> {
        const YES_OR_NO: Wanted = Wanted { farthest: 0.0, depth: false };
        let near_mesh = |mesh: &Mesh, thickness: f64, solid: &'a Revolved| {
            let need = share * self.clearance + thickness;
            match mesh.gap_as_wanted(&Placed { solid, pose: *pose }, need, YES_OR_NO) {
                Gap::Breached { point, .. } => Some(InTheWay { point, solid, need }),
                Gap::AtLeast(_) => None,
            }
        };
        let near_anything = |solid: &'a Revolved| {
            let (stock, thickness) = self.stock.surface();
            near_mesh(stock, thickness, solid)
                .or_else(|| self.meshes_besides_stock().find_map(|mesh| near_mesh(mesh, 0.0, solid)))
        };
        let at_cutter = self.fixtures.iter().find_map(|fixture| near_mesh(fixture, 0.0, &self.tool.fluted));
        at_cutter.or_else(|| self.tool.mounting.bodies.iter().find_map(|body| near_anything(&body.solid)))
    }
}

impl Trials<'_> {
    /// Whether a stance keeps the clearance, and does not gouge.
    pub fn works(&mut self, stance: &Stance) -> bool {
        let (rule, pose) = (&self.rule, self.rule.pose(&stance.site, stance.lean));
        let is_met = |known: &InTheWay| Placed { solid: known.solid, pose }.distance(known.point).0 < known.need;
        if self.known.iter().rev().take(REMEMBERED).any(is_met) || !rule.machine_reaches(pose.axis) {
            return false;
        }
        let in_the_way = self.share.and_then(|share| rule.too_near(&pose, share)).or_else(|| rule.cut_into(stance));
        self.known.extend(in_the_way);
        in_the_way.is_none()
    }

    /// See `Rule::lean`. It is raised in growing steps, and the last of them is then narrowed.
    pub fn lean(&mut self, site: &Site) -> Option<f64> {
        let (least, max_lean) =
            (self.rule.lean_for_curvature(site.spot.curvature.principal[0]).ok()?, self.rule.max_lean);
        let mut works = |lean: f64| self.works(&Stance { site: *site, lean });
        let (mut fails, mut enough, mut step) = (least, least, 0.5 * MARGIN);
        while !works(enough) {
            if enough >= max_lean {
                return None;
            }
            (fails, enough) = (enough, (enough + step).min(max_lean));
            step = (2.0 * step).min(10.0 * MARGIN);
        }
        Some(Bracket { passes: enough, fails }.narrowed_to(0.3 * MARGIN, works).passes)
    }
}
