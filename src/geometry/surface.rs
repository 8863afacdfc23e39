//! The exact surfaces of a CAD model. A plane is a line swept along a line; a cylinder, cone, sphere or torus is a
//! line or circle turned about an axis. The normal is du × dv.

use std::f64::consts::TAU;

use glam::{DQuat, DVec2, DVec3};

use super::curve::{CLOSED_WITHIN, MOST_STEPS, shrinking_shares, wrapped};
use super::{Curve, Jet, NurbsSurface};

#[derive(Debug, Clone)]
enum Form {
    Nurbs(NurbsSurface),
    /// u runs along the curve.
    Swept {
        curve: Curve,
        along: DVec3,
    },
    /// u is the angle and v runs along the curve.
    Turned {
        curve: Curve,
        origin: DVec3,
        axis: DVec3,
    },
    Offset {
        base: Box<Surface>,
        distance: f64,
    },
}

#[derive(Debug, Clone)]
pub struct Surface {
    form: Form,
    /// The ranges of u and of v. Along a line the range is unbounded.
    pub domain: [[f64; 2]; 2],
    pub periods: [Option<f64>; 2],
    /// The parameters and points from which a search for the nearest point may start.
    seeds: Vec<(DVec2, DVec3)>,
}

/// The point of a surface that is nearest to some other point.
#[derive(Debug, Clone, Copy)]
pub struct Foot {
    pub uv: DVec2,
    pub distance: f64,
}

const UNBOUNDED: [f64; 2] = [f64::NEG_INFINITY, f64::INFINITY];

impl Surface {
    fn new(form: Form, domain: [[f64; 2]; 2], periods: [Option<f64>; 2], samples: [Vec<f64>; 2]) -> Self {
        const MOST_SAMPLES: usize = 96;
        let mut surface = Self { form, domain, periods, seeds: Vec::new() };
        let [us, vs] = samples.each_ref().map(|all| all.iter().copied().step_by(1 + all.len() / MOST_SAMPLES));
        let grid = us.flat_map(|u| vs.clone().map(move |v| DVec2::new(u, v)));
        surface.seeds = grid.map(|uv| (uv, surface.point(uv))).collect();
        surface
    }

    pub fn nurbs(nurbs: NurbsSurface) -> Self {
        let domain = nurbs.bases.each_ref().map(|basis| basis.domain());
        let mut samples = nurbs.bases.each_ref().map(|basis| basis.samples());
        let periods = [0, 1].map(|way| period_of(&nurbs, way, &samples[1 - way]));
        // Seeds on the rim alone would start at the poles of a patch of degree one.
        for ends in samples.iter_mut().filter(|samples| samples.len() == 2) {
            ends.insert(1, 0.5 * (ends[0] + ends[1]));
        }
        Self::new(Form::Nurbs(nurbs), domain, periods, samples)
    }

    pub fn swept(curve: Curve, along: DVec3) -> Self {
        let (domain, period, samples) = (curve.domain(), curve.period(), curve.samples());
        Self::new(Form::Swept { curve, along }, [domain, UNBOUNDED], [period, None], [samples, vec![0.0]])
    }

    /// `part` keeps a piece of the curve: the side of a cone's apex, or the half circle of a sphere.
    pub fn turned(curve: Curve, origin: DVec3, axis: DVec3, part: Option<[f64; 2]>) -> Self {
        let (domain, period) = (part.unwrap_or(curve.domain()), curve.period().filter(|_| part.is_none()));
        let samples = match (&curve, domain) {
            (Curve::Line { .. }, [low, high]) => vec![0f64.max(low + 1.0).min(high - 1.0)],
            (_, [low, high]) if part.is_some() => {
                (0..8).map(|step| low + (high - low) * (f64::from(step) + 0.5) / 8.0).collect()
            }
            _ => curve.samples(),
        };
        let angles = (0..16).map(|step| TAU * f64::from(step) / 16.0).collect();
        Self::new(Form::Turned { curve, origin, axis }, [[0.0, TAU], domain], [Some(TAU), period], [angles, samples])
    }

    pub fn offset(base: Self, distance: f64) -> Self {
        Self { form: Form::Offset { base: Box::new(base.clone()), distance }, ..base }
    }

    pub fn is_plane(&self) -> bool {
        matches!(self.form, Form::Swept { curve: Curve::Line { .. }, .. })
    }

    fn in_domain(&self, uv: DVec2) -> DVec2 {
        DVec2::from_array([0, 1].map(|way| wrapped(uv[way], self.domain[way][0], self.periods[way])))
    }

    pub fn point(&self, uv: DVec2) -> DVec3 {
        if let Form::Nurbs(nurbs) = &self.form { nurbs.point(self.in_domain(uv)) } else { self.at(uv).point }
    }

    pub fn at(&self, uv: DVec2) -> Jet {
        match &self.form {
            Form::Nurbs(nurbs) => nurbs.at(self.in_domain(uv)),
            Form::Swept { curve, along } => {
                let [point, du, duu] = curve.at(uv.x);
                Jet { point: point + uv.y * *along, du, dv: *along, duu, ..Jet::default() }
            }
            Form::Turned { curve, origin, axis } => {
                let ([point, slope, bend], turn) = (curve.at(uv.y), DQuat::from_axis_angle(*axis, uv.x));
                let (arm, dv) = (turn * (point - *origin), turn * slope);
                let du = axis.cross(arm);
                Jet { point: *origin + arm, du, dv, duu: axis.cross(du), duv: axis.cross(dv), dvv: turn * bend }
            }
            Form::Offset { base, distance } => base.at(uv).offset(*distance),
        }
    }

    /// The same as `at`, but at a pole, where the derivatives give no normal, they are those of a point just beside it.
    pub fn regular_at(&self, uv: DVec2) -> Jet {
        let jet = self.at(uv);
        if jet.du.cross(jet.dv).length() > 1e-9 * (jet.du.length_squared() + jet.dv.length_squared()) {
            return jet;
        }
        let inward = [0, 1].map(|way| match self.domain[way] {
            [low, high] if (high - low).is_finite() => 1e-4 * (0.5 * (low + high) - uv[way]),
            [low, _] => 1e-4 * if low.is_finite() { 1.0 } else { -1.0 },
        });
        Jet { point: jet.point, ..self.at(uv + DVec2::from_array(inward)) }
    }

    /// The nearest point that is downhill from `uv`.
    pub fn descend(&self, point: DVec3, mut uv: DVec2) -> Foot {
        /// A step that moves the point by less than the root of this, in mm, ends the search.
        const SETTLED: f64 = 1e-18;
        let [low, high] = self.limits();
        let mut jet = self.at(uv);
        for _ in 0..MOST_STEPS {
            let miss = point - jet.point;
            let step = self.within_period(step_towards(&jet, miss, uv, [low, high]));
            if (step.x * jet.du + step.y * jet.dv).length_squared() < SETTLED {
                break;
            }
            let places = shrinking_shares().map(|share| (uv + step * share).max(low).min(high));
            let mut tries = places.map(|next| (next, self.at(next)));
            match tries.find(|(_, next)| next.point.distance_squared(point) < miss.length_squared()) {
                Some(better) => (uv, jet) = better,
                None => break,
            }
        }
        Foot { uv, distance: jet.point.distance(point) }
    }

    /// The lowest and the highest parameters that a search may reach. A periodic one has no limits.
    fn limits(&self) -> [DVec2; 2] {
        let [u, v] = [0, 1].map(|way| if self.periods[way].is_some() { UNBOUNDED } else { self.domain[way] });
        [DVec2::new(u[0], v[0]), DVec2::new(u[1], v[1])]
    }

    /// Shortens a step to a small share of each period, since a leap over a seam would lose count of the turns.
    fn within_period(&self, step: DVec2) -> DVec2 {
        const STEPS_IN_PERIOD: f64 = 8.0;
        let excesses = (0..2).filter_map(|way| Some(STEPS_IN_PERIOD * step[way].abs() / self.periods[way]?));
        step / excesses.fold(1.0, f64::max)
    }

    /// The nearest point of the whole surface. The search stops at one that is within `close`.
    pub fn nearest(&self, point: DVec3, close: f64) -> Foot {
        const TRIES: usize = 12;
        let mut seeds: Vec<(f64, DVec2)> =
            self.seeds.iter().map(|(uv, at)| (at.distance_squared(point), *uv)).collect();
        seeds.sort_unstable_by(|(a, _), (b, _)| a.total_cmp(b));
        let mut best = Foot { uv: seeds[0].1, distance: f64::INFINITY };
        for &(_, seed) in seeds.iter().take(TRIES) {
            let found = self.descend(point, seed);
            if found.distance < best.distance {
                best = found;
            }
            if best.distance <= close {
                break;
            }
        }
        best
    }
}

/// The period of one parameter, if the surface's two rims across it meet at all of the other parameter's `samples`.
fn period_of(nurbs: &NurbsSurface, way: usize, samples: &[f64]) -> Option<f64> {
    let [low, high] = nurbs.bases[way].domain();
    let point = |along: f64, across: f64| {
        let uv = if way == 0 { DVec2::new(along, across) } else { DVec2::new(across, along) };
        nurbs.at(uv).point
    };
    let is_closed = samples.iter().all(|&across| point(low, across).distance(point(high, across)) < CLOSED_WITHIN);
    is_closed.then_some(high - low)
}

/// The step in (u, v) towards a point that is `miss` away from the jet's. It is Newton's where that leads downhill,
/// else Gauss and Newton's, and else that of each parameter alone.
fn step_towards(jet: &Jet, miss: DVec3, uv: DVec2, [low, high]: [DVec2; 2]) -> DVec2 {
    let pull = DVec2::new(miss.dot(jet.du), miss.dot(jet.dv));
    // These are the coefficients of the first fundamental form.
    let (e, f, g) = (jet.du.length_squared(), jet.du.dot(jet.dv), jet.dv.length_squared());
    let alone = pull / DVec2::new(e, g).max(DVec2::splat(1e-14 * (e + g) + 1e-300));
    let newton = solve_definite([e - miss.dot(jet.duu), f - miss.dot(jet.duv), g - miss.dot(jet.dvv)], pull);
    let mut step = newton.or_else(|| solve_definite([e, f, g], pull)).unwrap_or(alone);
    for way in 0..2 {
        // On the rim, only the other parameter is free.
        let limit = if pull[way] < 0.0 { low[way] } else { high[way] };
        if uv[way] == limit {
            step = if step[way] == 0.0 { step } else { alone };
            step[way] = 0.0;
        }
    }
    step
}

/// Solves the symmetric system with the rows (e, f) and (f, g), unless it is not clearly positive definite.
fn solve_definite([e, f, g]: [f64; 3], right: DVec2) -> Option<DVec2> {
    let determinant = e * g - f * f;
    let is_definite = e > 0.0 && determinant > 1e-12 * e * g;
    is_definite.then(|| DVec2::new(g * right.x - f * right.y, e * right.y - f * right.x) / determinant)
}

impl Jet {
    pub fn normal(&self) -> DVec3 {
        self.du.cross(self.dv).normalize_or_zero()
    }

    /// The jet of the surface that lies `distance` along the normal.
    ///
    /// Only the second derivatives' parts along the normal are right, and those are all that curvature needs.
    fn offset(&self, distance: f64) -> Self {
        let (normal, bend) = (self.normal(), super::Curvature::of(self));
        let (turn_u, turn_v) = (bend.normal_turn(self.du), bend.normal_turn(self.dv));
        let (du, dv) = (self.du + distance * turn_u, self.dv + distance * turn_v);
        let [duu, duv, dvv] = [du.dot(turn_u), du.dot(turn_v), dv.dot(turn_v)].map(|along| -along * normal);
        Self { point: self.point + distance * normal, du, dv, duu, duv, dvv }
    }
}
