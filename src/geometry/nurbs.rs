//! Rational B-spline curves and surfaces with any knots, evaluated with their first two derivatives.

use glam::{DVec2, DVec3, DVec4};

pub const HIGHEST_DEGREE: usize = 25;

/// The degree and knots of one parameter.
#[derive(Debug, Clone, PartialEq)]
pub struct Basis {
    degree: usize,
    knots: Vec<f64>,
}

type Values = [f64; HIGHEST_DEGREE + 1];

impl Basis {
    /// For `count` control points. The error says what is wrong.
    pub fn new(degree: usize, knots: Vec<f64>, count: usize) -> Result<Self, String> {
        if !(1..=HIGHEST_DEGREE).contains(&degree) || count <= degree {
            return Err(format!("degree {degree} must be 1 to {HIGHEST_DEGREE} and below the {count} control points"));
        }
        if knots.len() != count + degree + 1 {
            let needed = count + degree + 1;
            return Err(format!("{count} control points of degree {degree} need {needed} knots, not {}", knots.len()));
        }
        if !(knots.iter().all(|knot| knot.abs() < 1e15) && knots.is_sorted() && knots[degree] + 1e-12 < knots[count]) {
            return Err("the knots must rise".to_owned());
        }
        Ok(Self { degree, knots })
    }

    /// Even knots, with the ends repeated so that the curve starts and ends on its control points.
    pub fn even_knots(degree: usize, count: usize) -> Vec<f64> {
        let degree = degree.min(count);
        (0..=count + degree).map(|index| (index.clamp(degree, count) - degree) as f64).collect()
    }

    pub fn count(&self) -> usize {
        self.knots.len() - self.degree - 1
    }

    pub fn domain(&self) -> [f64; 2] {
        [self.knots[self.degree], self.knots[self.count()]]
    }

    /// The stretches between neighbouring knots that differ, within the domain.
    pub fn spans(&self) -> impl Iterator<Item = [f64; 2]> + Clone {
        let knots = &self.knots[self.degree..=self.count()];
        knots.windows(2).filter(|ends| ends[1] > ends[0]).map(|ends| [ends[0], ends[1]])
    }

    /// Parameters close enough together that no bend lies unseen between them.
    pub fn samples(&self) -> Vec<f64> {
        const LEAST_SAMPLES: usize = 8;
        let in_span = if self.degree == 1 { 1 } else { self.degree.max(LEAST_SAMPLES / self.spans().count()) };
        let mut samples = Vec::new();
        for [from, to] in self.spans() {
            samples.extend((0..in_span).map(|step| from + (to - from) * step as f64 / in_span as f64));
        }
        samples.push(self.domain()[1]);
        samples
    }

    /// The index of the knot at which the span that holds `t` starts. Outside the domain, the end span runs on.
    fn span_at(&self, t: f64) -> usize {
        let [low, high] = self.domain();
        if t < high {
            self.knots.partition_point(|&knot| knot <= t.max(low)) - 1
        } else {
            self.knots.partition_point(|&knot| knot < high) - 1
        }
    }

    /// The first control point that counts at `t`, and the functions' values alone.
    fn values_at(&self, t: f64) -> (usize, Values) {
        let (degree, knots, span) = (self.degree, &self.knots, self.span_at(t));
        let mut values = [0.0; HIGHEST_DEGREE + 1];
        values[0] = 1.0;
        for level in 1..=degree {
            let mut carried = 0.0;
            for place in 0..level {
                let (left, right) = (knots[span + 1 + place - level], knots[span + 1 + place]);
                let value = values[place] / (right - left);
                values[place] = carried + (right - t) * value;
                carried = (t - left) * value;
            }
            values[level] = carried;
        }
        (span - degree, values)
    }

    /// The first control point that counts at `t`, and the functions' values, slopes and second derivatives.
    fn at(&self, t: f64) -> (usize, [Values; 3]) {
        let (degree, knots, span) = (self.degree, &self.knots, self.span_at(t));
        let mut rows = [[0.0; HIGHEST_DEGREE + 1]; 3];
        rows[0][0] = 1.0;
        for level in 1..=degree {
            let mut carried = [0.0; 3];
            for place in 0..level {
                let (left, right) = (knots[span + 1 + place - level], knots[span + 1 + place]);
                let [value, slope, bend] = [0, 1, 2].map(|order| rows[order][place] / (right - left));
                rows[0][place] = carried[0] + (right - t) * value;
                rows[1][place] = carried[1] + (right - t) * slope - value;
                rows[2][place] = carried[2] + (right - t) * bend - 2.0 * slope;
                carried = [(t - left) * value, (t - left) * slope + value, (t - left) * bend + 2.0 * slope];
            }
            (0..3).for_each(|order| rows[order][level] = carried[order]);
        }
        (span - degree, rows)
    }
}

/// A point of a surface with its derivatives.
#[derive(Debug, Clone, Copy, Default)]
pub struct Jet {
    pub point: DVec3,
    pub du: DVec3,
    pub dv: DVec3,
    pub duu: DVec3,
    pub duv: DVec3,
    pub dvv: DVec3,
}

fn homogeneous(control: Vec<(DVec3, f64)>) -> Result<Vec<DVec4>, String> {
    if control.iter().all(|&(point, weight)| point.is_finite() && (1e-12..1e12).contains(&weight)) {
        Ok(control.into_iter().map(|(point, weight)| (point * weight).extend(weight)).collect())
    } else {
        Err("control points must be finite and their weights positive".to_owned())
    }
}

/// The quotient rule, on sums in the order of a `Jet`'s fields.
fn divided([sum, u, v, uu, uv, vv]: [DVec4; 6]) -> Jet {
    let point = sum.truncate() / sum.w;
    let (du, dv) = ((u.truncate() - u.w * point) / sum.w, (v.truncate() - v.w * point) / sum.w);
    Jet {
        point,
        du,
        dv,
        duu: (uu.truncate() - 2.0 * u.w * du - uu.w * point) / sum.w,
        duv: (uv.truncate() - u.w * dv - v.w * du - uv.w * point) / sum.w,
        dvv: (vv.truncate() - 2.0 * v.w * dv - vv.w * point) / sum.w,
    }
}

fn weighted_sum(control: &[DVec4], values: &Values) -> DVec4 {
    control.iter().zip(values).map(|(&point, &value)| point * value).sum()
}

fn weighted(control: &[DVec4], functions: &[Values; 3]) -> [DVec4; 3] {
    functions.each_ref().map(|values| weighted_sum(control, values))
}

#[derive(Debug, Clone, PartialEq)]
pub struct NurbsCurve {
    pub basis: Basis,
    control: Vec<DVec4>,
}

impl NurbsCurve {
    pub fn new(degree: usize, knots: Vec<f64>, control: Vec<(DVec3, f64)>) -> Result<Self, String> {
        Ok(Self { basis: Basis::new(degree, knots, control.len())?, control: homogeneous(control)? })
    }

    /// The point alone, which is several times quicker than `at`.
    pub fn point(&self, t: f64) -> DVec3 {
        let (first, values) = self.basis.values_at(t);
        let sum = weighted_sum(&self.control[first..=first + self.basis.degree], &values);
        sum.truncate() / sum.w
    }

    /// The point and its first two derivatives.
    pub fn at(&self, t: f64) -> [DVec3; 3] {
        let (first, functions) = self.basis.at(t);
        let [sum, slope, bend] = weighted(&self.control[first..=first + self.basis.degree], &functions);
        let jet = divided([sum, slope, DVec4::ZERO, bend, DVec4::ZERO, DVec4::ZERO]);
        [jet.point, jet.du, jet.duu]
    }
}

#[derive(Debug, Clone)]
pub struct NurbsSurface {
    pub bases: [Basis; 2],
    /// A row for each step in u.
    control: Vec<DVec4>,
}

impl NurbsSurface {
    pub fn new(degrees: [usize; 2], [u, v]: [Vec<f64>; 2], rows: Vec<Vec<(DVec3, f64)>>) -> Result<Self, String> {
        let width = rows.first().map_or(0, Vec::len);
        if rows.iter().any(|row| row.len() != width) {
            return Err("the rows of control points differ in length".to_owned());
        }
        let bases = [Basis::new(degrees[0], u, rows.len())?, Basis::new(degrees[1], v, width)?];
        Ok(Self { bases, control: homogeneous(rows.concat())? })
    }

    /// The point alone, which is several times quicker than `at`.
    pub fn point(&self, uv: DVec2) -> DVec3 {
        let (row, by_u) = self.bases[0].values_at(uv.x);
        let (column, by_v) = self.bases[1].values_at(uv.y);
        let mut sum = DVec4::ZERO;
        for (step, value) in by_u[..=self.bases[0].degree].iter().enumerate() {
            let first = (row + step) * self.bases[1].count() + column;
            sum += weighted_sum(&self.control[first..=first + self.bases[1].degree], &by_v) * *value;
        }
        sum.truncate() / sum.w
    }

    pub fn at(&self, uv: DVec2) -> Jet {
        let ((row, by_u), (column, by_v)) = (self.bases[0].at(uv.x), self.bases[1].at(uv.y));
        let mut sums = [DVec4::ZERO; 6];
        for (step, points) in
            self.control.chunks(self.bases[1].count()).skip(row).take(self.bases[0].degree + 1).enumerate()
        {
            let along = weighted(&points[column..=column + self.bases[1].degree], &by_v);
            for (sum, (in_u, in_v)) in sums.iter_mut().zip([(0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2)]) {
                *sum += along[in_v] * by_u[in_u][step];
            }
        }
        divided(sums)
    }
}
