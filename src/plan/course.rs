//! A section by its length, in the direction of travel. Beyond its ends, the surface runs on as it curves there.

use glam::DVec3;

use super::patch::{Patch, Section, Span};
use super::rule::{Rule, Site};

/// Radians. The normal is turned no farther than this beyond an end, where the curvature there says little.
const LARGEST_GUESSED_TURN: f64 = 0.3;

pub struct Course<'a> {
    patch: &'a Patch<'a>,
    section: &'a Section,
    /// Where each span ends.
    lengths: Vec<f64>,
    backwards: bool,
    /// The direction of a section that is kinked at every triangle is taken over this many mm each way.
    smoothing: f64,
}

impl<'a> Course<'a> {
    pub fn new(patch: &'a Patch<'a>, section: &'a Section, backwards: bool, smoothing: f64) -> Self {
        let mut length = 0.0;
        let ends = section.spans.iter().map(|span| {
            length += span.length();
            length
        });
        Self { patch, section, lengths: ends.collect(), backwards, smoothing }
    }

    pub fn length(&self) -> f64 {
        self.lengths[self.lengths.len() - 1]
    }

    /// The place on the section that is nearest to `at`, as a span of no length.
    pub fn place(&self, at: f64) -> Span {
        let along = if self.backwards { self.length() - at } else { at }.clamp(0.0, self.length());
        let index = self.lengths.partition_point(|&end| end < along).min(self.lengths.len() - 1);
        let span = &self.section.spans[index];
        span.part([1.0 - (self.lengths[index] - along) / span.length(); 2])
    }

    fn feed(&self, at: f64, triangle: usize, normal: DVec3) -> DVec3 {
        let patch = self.patch;
        if patch.field.is_exact() {
            let forward = patch.field.slope(patch.area.part, triangle, normal).cross(normal);
            return forward.normalize_or(normal.any_orthonormal_vector()) * if self.backwards { -1.0 } else { 1.0 };
        }
        let inside = at.clamp(0.0, self.length());
        let [behind, ahead] = [-self.smoothing, self.smoothing].map(|by| self.place(inside + by).ends[0]);
        (ahead - behind).reject_from_normalized(normal).normalize_or(normal.any_orthonormal_vector())
    }

    /// It is headed with the feed.
    pub fn site(&self, rule: &Rule, at: f64) -> Site {
        let Span { triangle, weights, .. } = self.place(at);
        let mut spot = self.patch.area.spot(triangle, weights[0]);
        let beyond = (at - at.clamp(0.0, self.length())) * self.feed(at, triangle, spot.normal);
        let turn = spot.curvature.normal_turn(beyond).clamp_length_max(LARGEST_GUESSED_TURN);
        spot.point += beyond - 0.5 * turn.dot(beyond) * spot.normal;
        spot.normal = (spot.normal + turn).normalize();
        rule.site(triangle, spot, self.feed(at, triangle, spot.normal))
    }
}
