//! Makes a patch's passes: one at each main level, and then more wherever those leave too much.
//!
//! Nothing is assumed here about a strip's width. Points one scallop above the surface, on lines across the passes, must
//! lie in the volume that some pass sweeps. Where they do not, a pass is put between, as long as the gap and no longer.

use glam::DVec3;
use rayon::prelude::*;

use super::course::Course;
use super::coverage::Coverage;
use super::dots::Surroundings;
use super::layout::Layout;
use super::pass::Station;
use super::patch::{Section, Span};
use super::strip::Scallop;
use crate::geometry::Scatter;

/// A ridge between two passes is located to this many mm.
const RIDGE_WIDTH: f64 = 1e-3;
/// A band is given up once this many passes in it have finished nothing.
const MOST_FAILURES: usize = 2;
/// Two stretches of one pass are joined if less than this many cutter radii lie between them, which is quicker than a link.
const BRIDGED: f64 = 2.0;

/// The part of the area that is to be finished, if that is not all of it.
pub struct Remainder<'a> {
    /// Passes are laid within the wider one, and checked within the narrower.
    pub wide: Surroundings,
    pub narrow: Surroundings,
    /// What earlier passes have taken.
    pub earlier: &'a [&'a Coverage<'a>],
}

pub struct Raster<'a> {
    pub layout: &'a Layout<'a>,
    pub scallop: Scallop,
    pub remainder: Option<&'a Remainder<'a>>,
    /// Every other main pass runs backwards, and leans that way.
    pub alternates: bool,
    /// How often a step may be halved.
    pub most_halvings: usize,
}

/// All that is cut at one level.
pub struct Row<'a> {
    pub level: f64,
    pub passes: Vec<Vec<Station>>,
    coverage: Coverage<'a>,
}

/// A place that is left too high, and the witness that it lies on.
struct Gap {
    witness: Span,
    /// A span of no length.
    place: Span,
    /// The point over it that should have been cut.
    above: DVec3,
}

/// The surface between two levels, while it is filled.
#[derive(Clone)]
struct Band<'b, 'a> {
    levels: [f64; 2],
    rows: Vec<&'b Row<'a>>,
    halvings: usize,
    failures: usize,
    backwards: bool,
}

impl<'a> Raster<'a> {
    fn radius(&self) -> f64 {
        self.layout.maker.rule.tool.cutter.radius
    }

    /// In the order of their levels.
    pub fn rows(&self) -> Vec<Row<'a>> {
        let (levels, [lowest, highest]) = (&self.layout.levels, self.layout.patch.range());
        let bounds: Vec<f64> = [lowest].into_iter().chain(levels.iter().copied()).chain([highest]).collect();
        let is_wanted = |point: DVec3| self.remainder.is_none_or(|remainder| remainder.wide.holds(point));
        let main_row = |place: usize| {
            let step = (bounds[place + 2] - bounds[place + 1]).max(bounds[place + 1] - bounds[place]);
            self.row(levels[place], self.passes(levels[place], step, self.runs_backwards(place), &is_wanted))
        };
        let mut rows: Vec<Row> = (0..levels.len()).into_par_iter().map(main_row).collect();
        let fill_band = |(place, witnesses): (usize, Vec<Span>)| {
            let beside = rows[place.saturating_sub(1)..rows.len().min(place + 1)].iter().collect();
            let (levels, backwards) = ([bounds[place], bounds[place + 1]], self.runs_backwards(place));
            self.fill(&Band { levels, rows: beside, halvings: 0, failures: 0, backwards }, &witnesses)
        };
        let added: Vec<Row> =
            self.witnesses_by_band(&bounds).into_par_iter().enumerate().flat_map_iter(fill_band).collect();
        rows.extend(added);
        rows.sort_by(|a, b| a.level.total_cmp(&b.level));
        rows
    }

    fn runs_backwards(&self, place: usize) -> bool {
        self.alternates && place % 2 == 1
    }

    fn witness_spacing(&self) -> f64 {
        let patch = &self.layout.patch;
        self.layout.maker.spacing().min(patch.area.size_of(patch.triangles.iter().copied()).sqrt() / 10.0)
    }

    fn witnesses_by_band(&self, bounds: &[f64]) -> Vec<Vec<Span>> {
        let mut bands = vec![Vec::new(); bounds.len() - 1];
        let is_wanted = |span: &Span| self.remainder.is_none_or(|remainder| remainder.narrow.holds(span.ends[0]));
        for span in self.layout.patch.witnesses(self.witness_spacing()).into_iter().filter(is_wanted) {
            let [one, other] =
                span.levels.map(|level| bounds[1..bounds.len() - 1].partition_point(|&bound| bound < level));
            bands[one.min(other)..=one.max(other)].iter_mut().for_each(|band| band.push(span));
        }
        bands
    }

    fn row(&self, level: f64, passes: Vec<Vec<Station>>) -> Row<'a> {
        Row { level, coverage: Coverage::of_passes(self.layout.maker.rule.tool, &passes), passes }
    }

    /// `step` is the rise of the level to the next pass.
    fn passes(&self, level: f64, step: f64, backwards: bool, is_wanted: &dyn Fn(DVec3) -> bool) -> Vec<Vec<Station>> {
        let mut passes = Vec::new();
        for section in self.layout.patch.sections(level) {
            let course = Course::new(&self.layout.patch, &section, backwards, 0.5 * self.radius());
            let parameters = self.parameters(&section, &course, step, backwards);
            let wanted: Vec<bool> = parameters.iter().map(|&at| is_wanted(course.place(at).ends[0])).collect();
            let bridged = (BRIDGED * self.radius() / self.layout.maker.spacing()) as usize;
            for stretch in stretches(&wanted, bridged) {
                let pieces =
                    self.layout.maker.make(&parameters[stretch], &|at| course.site(&self.layout.maker.rule, at)).pieces;
                let is_on_patch =
                    |piece: &Vec<Station>| piece[0].at < course.length() && piece[piece.len() - 1].at > 0.0;
                passes.extend(pieces.into_iter().filter(is_on_patch));
            }
        }
        passes
    }

    /// They run past the ends of an open section, since a slanting rim reaches past the end of a pass.
    fn parameters(&self, section: &Section, course: &Course, step: f64, backwards: bool) -> Vec<f64> {
        let overrun = |end: usize| {
            let Some(slants) = section.slants else { return 0.0 };
            let span = if end == 0 { section.spans[0] } else { section.spans[section.spans.len() - 1] };
            let stepover = step / self.layout.patch.facet_slope(span.triangle).length().max(1e-12);
            (0.6 * stepover * slants[end].max(1.0)).min(1.2 * self.radius())
        };
        let [before, after] = [backwards, !backwards].map(|end| overrun(usize::from(end)));
        let spread = |from: f64, to: f64| {
            let count = ((to - from) / self.layout.maker.spacing()).ceil();
            (0..count as usize).map(move |index| from + (to - from) * index as f64 / count)
        };
        let length = course.length();
        spread(-before, 0.0)
            .chain(spread(0.0, length))
            .chain(spread(length, length + after))
            .chain([length + after])
            .collect()
    }

    /// The rows that a band needs besides its own.
    fn fill(&self, band: &Band<'_, 'a>, witnesses: &[Span]) -> Vec<Row<'a>> {
        if band.halvings == self.most_halvings || band.failures == MOST_FAILURES {
            return Vec::new();
        }
        let within = witnesses.par_iter().filter_map(|witness| witness.within(band.levels));
        let gaps: Vec<Gap> = within
            .filter_map(|witness| self.gap_on(witness, &band.rows))
            .filter(|gap| self.can_be_cut(gap, band))
            .collect();
        let Some(row) = self.row_through(&gaps, band) else { return Vec::new() };
        let witnesses: Vec<Span> = gaps.iter().map(|gap| gap.witness).collect();
        let mut inner = band.clone();
        inner.rows.push(&row);
        (inner.halvings, inner.failures) = (band.halvings + 1, band.failures + usize::from(row.passes.is_empty()));
        let halves = [[band.levels[0], row.level], [row.level, band.levels[1]]];
        let fill_half = |levels| self.fill(&Band { levels, ..inner.clone() }, &witnesses);
        let (lower, upper) = rayon::join(|| fill_half(halves[0]), || fill_half(halves[1]));
        [row].into_iter().chain(lower).chain(upper).collect()
    }

    /// At the middle one of the gaps' levels, but not hard against a side of the band.
    fn row_through(&self, gaps: &[Gap], band: &Band) -> Option<Row<'a>> {
        let ([low, high], patch) = (band.levels, &self.layout.patch);
        let mut levels: Vec<f64> = gaps.iter().map(|gap| gap.place.levels[0]).collect();
        levels.sort_by(f64::total_cmp);
        let margin = 0.2 * (high - low);
        let level = levels.get(levels.len() / 2)?.max(low + margin).min(high - margin);
        let reach_of = |gap: &Gap| {
            let aside = (gap.place.levels[0] - level).abs() / patch.facet_slope(gap.place.triangle).length().max(1e-12);
            aside.min(2.0 * self.radius()) + self.layout.maker.spacing()
        };
        let reaches: Vec<f64> = gaps.iter().map(reach_of).collect();
        let farthest = reaches.iter().copied().fold(0.0, f64::max);
        let places = Scatter::new(gaps.iter().map(|gap| gap.place.ends[0]).collect());
        let is_near_gap = |point: DVec3| {
            let reaches_it = |index: usize| places.points[index].distance(point) <= reaches[index];
            !places.nearest(point, farthest, reaches_it).is_empty()
        };
        let mut passes = self.passes(level, high - low, band.backwards, &is_near_gap);
        passes.retain(|pass| {
            let coverage = Coverage::of_passes(self.layout.maker.rule.tool, [pass]);
            gaps.iter().any(|gap| coverage.covers(gap.above))
        });
        Some(self.row(level, passes))
    }

    fn above(&self, span: &Span, end: usize) -> DVec3 {
        let area = self.layout.patch.area;
        let (point, normal) = area.point_and_normal(span.triangle, span.weights[end]);
        point + self.scallop.aimed_at(self.layout.maker.rule.roughness(span.triangle)) * normal
    }

    /// A place on a witness that none of the rows finishes.
    fn gap_on(&self, witness: Span, rows: &[&Row]) -> Option<Gap> {
        // Each row has one bit, and the last one stands for all earlier passes.
        let finishers = |share: f64| {
            let point = self.above(&witness.part([share; 2]), 0);
            let by_rows: u32 =
                rows.iter().enumerate().map(|(place, row)| u32::from(row.coverage.covers(point)) << place).sum();
            let earlier = self.remainder.into_iter().flat_map(|remainder| remainder.earlier);
            let is_done_earlier = by_rows == 0 && earlier.into_iter().any(|coverage| coverage.covers(point));
            by_rows | u32::from(is_done_earlier) << rows.len()
        };
        let (mut shares, mut ends) = ([0.0, 1.0], [finishers(0.0), finishers(1.0)]);
        // Between ends that different passes cut lies the ridge.
        while ends[0] & ends[1] == 0 && !ends.contains(&0) && (shares[1] - shares[0]) * witness.length() > RIDGE_WIDTH {
            let share = f64::midpoint(shares[0], shares[1]);
            let middle = finishers(share);
            let replaced = usize::from(middle & ends[0] == 0);
            (shares[replaced], ends[replaced]) = (share, middle);
        }
        let place = witness.part([shares[ends.iter().position(|&end| end == 0)?]; 2]);
        Some(Gap { witness, place, above: self.above(&place, 0) })
    }

    fn can_be_cut(&self, Gap { place, .. }: &Gap, band: &Band) -> bool {
        let patch = &self.layout.patch;
        let spot = patch.area.spot(place.triangle, place.weights[0]);
        let forward = patch.field.slope(patch.area.part, place.triangle, spot.normal).cross(spot.normal);
        let feed = if band.backwards { -forward } else { forward };
        self.layout.maker.stand(&self.layout.maker.rule.site(place.triangle, spot, feed)).is_some()
    }
}

/// The runs of wanted places, each with one more place at either end, and joined where at most `bridged` lie between.
pub fn stretches(wanted: &[bool], bridged: usize) -> Vec<std::ops::Range<usize>> {
    let mut stretches: Vec<std::ops::Range<usize>> = Vec::new();
    for place in (0..wanted.len()).filter(|&place| wanted[place]) {
        let around = place.saturating_sub(1)..(place + 2).min(wanted.len());
        match stretches.last_mut() {
            Some(last) if around.start <= last.end + bridged => last.end = around.end,
            _ => stretches.push(around),
        }
    }
    stretches
}
