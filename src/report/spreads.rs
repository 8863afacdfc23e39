//! Sums up one figure of many rows, each weighted by its length.

use rayon::prelude::*;
use serde::Serialize;

use super::rounded;
use crate::simulate::{Basis, Form, Row, Scene, length_of};

#[derive(Debug, Clone, Copy, Serialize)]
pub struct Spread {
    pub mean: f64,
    pub p95: f64,
    pub max: f64,
}

impl Spread {
    /// `None` if no row has a value.
    pub fn of(rows: &[Row], value: impl Fn(&Row) -> Option<f32>) -> Option<Self> {
        let mut samples: Vec<(f32, f32)> =
            rows.iter().filter(|row| row.length > 0.0).filter_map(|row| Some((value(row)?, row.length))).collect();
        samples.par_sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
        let max = samples.last()?.0;
        let total: f64 = samples.iter().map(|sample| f64::from(sample.1)).sum();
        let mean = samples.iter().map(|sample| f64::from(sample.0) * f64::from(sample.1)).sum::<f64>() / total;
        let mut below = 0.0;
        let p95 = samples.iter().find(|sample| {
            below += f64::from(sample.1);
            below >= 0.95 * total
        });
        Some(Self {
            mean: rounded(mean),
            p95: rounded(p95.map_or(max, |sample| sample.0).into()),
            max: rounded(max.into()),
        })
    }
}

/// A spread from its other end, since it is the least margin that matters.
#[derive(Debug, Clone, Copy, Serialize)]
pub struct Margins {
    pub min: f64,
    pub p05: f64,
    pub mean: f64,
    #[serde(skip)]
    pub is_estimate: bool,
}

impl Margins {
    pub fn of(rows: &[Row]) -> Option<Self> {
        let Spread { mean, p95, max } = Spread::of(rows, |row| Some(-row.margin()?))?;
        let is_estimate = rows.iter().filter_map(|row| row.stability).any(|cut| cut.basis != Basis::Measured);
        Some(Self { min: -max, p05: -p95, mean: -mean, is_estimate })
    }
}

/// The size of the error at the two ends of its band, in µm.
#[derive(Debug, Clone, Copy, Serialize)]
pub struct ErrorBand {
    pub low: Spread,
    pub high: Spread,
}

impl ErrorBand {
    pub fn of(rows: &[Row], scene: &Scene) -> Option<Self> {
        let end = |end: usize| Spread::of(rows, |row| Some(1e3 * row.error_band(scene)?[end]));
        Some(Self { low: end(0)?, high: end(1)? })
    }
}

/// Lengths of the path that finishes the part.
#[derive(Debug, Clone, Copy, Serialize)]
pub struct FormLengths {
    pub within_mm: f64,
    pub too_near_mm: f64,
    pub outside_mm: f64,
}

impl FormLengths {
    pub fn of(rows: &[Row], scene: &Scene) -> Option<Self> {
        scene.form_tolerance?;
        let length = |form| rounded(length_of(rows.iter().filter(|row| row.form(scene) == Some(form))));
        Some(Self {
            within_mm: length(Form::Within),
            too_near_mm: length(Form::TooNear),
            outside_mm: length(Form::Outside),
        })
    }
}
