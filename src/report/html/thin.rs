//! Chooses the positions that the report shows: the corners of the path, and the peaks of every measure on both sides.

use glam::DVec3;

use super::{MARGIN, MEASURES, Paths, Reading};
use crate::report::PathView;
use crate::simulate::{Row, State};

pub const MOST_PLACES: usize = 30_000;

/// One position, by its row in the input and in the result.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub after: usize,
    pub before: usize,
}

fn nearest(range: std::ops::Range<usize>, miss: impl Fn(usize) -> f64) -> usize {
    range.clone().min_by(|&a, &b| miss(a).total_cmp(&miss(b))).unwrap_or(range.start)
}

/// What has a value somewhere on a path, read so that the worst value is the largest.
fn known_readings(view: &PathView) -> Vec<Reading> {
    let inverse_margin: Reading = |_, row| Some(row.margin()?.recip());
    let fault: Reading = |_, row| Some(f32::from(row.state.max(State::Cut) as u8));
    let of_measures =
        MEASURES.iter().map(|measure| if measure.name == MARGIN { inverse_margin } else { measure.value });
    let is_known = |reading: &Reading| view.simulation.rows.iter().any(|row| reading(view, row).is_some());
    of_measures.chain([fault]).filter(is_known).collect()
}

/// The row with the largest value in each of so many equal stretches of a path.
fn peaks(view: &PathView, reading: Reading, stretches: usize) -> Vec<usize> {
    let length = view.simulation.rows.len().div_ceil(stretches).max(1);
    let peak_in = |(stretch, rows): (usize, &[Row])| {
        let sizes = (stretch * length..).zip(rows).filter_map(|(index, row)| Some((index, reading(view, row)?.abs())));
        sizes.max_by(|(_, a), (_, b)| a.total_cmp(b)).map(|(index, _)| index)
    };
    view.simulation.rows.chunks(length).enumerate().filter_map(peak_in).collect()
}

impl Paths<'_> {
    pub(super) fn source_of(&self, row: &Row) -> (usize, f64) {
        if self.before.is_some() {
            self.after.program.source_of(row.motion as usize, row.t)
        } else {
            (row.motion as usize, row.t)
        }
    }

    pub(super) fn place_of_after(&self, after: usize) -> Place {
        let Some(input) = &self.before else { return Place { after, before: after } };
        let (source, t) = self.source_of(&self.after.view.simulation.rows[after]);
        let (rows, range) = (&input.view.simulation.rows, input.view.simulation.row_range(source..source + 1));
        let next = range.start + rows[range.clone()].partition_point(|row| row.t < t);
        let either_side = next.saturating_sub(1).max(range.start)..(next + 1).min(range.end);
        Place { after, before: nearest(either_side, |row| (rows[row].t - t).abs()) }
    }

    pub(super) fn place_of_before(&self, before: usize) -> Place {
        /// A move's share counts a little less than 1, so that its end comes before the next move's start.
        const ALMOST_ONE: f64 = 0.999;
        let Some(input) = &self.before else { return Place { after: before, before } };
        let (wanted, rows) = (&input.view.simulation.rows[before], &self.after.view.simulation.rows);
        let past_wanted = |row: &Row| {
            let (source, t) = self.source_of(row);
            source as f64 + ALMOST_ONE * t - f64::from(wanted.motion) - ALMOST_ONE * wanted.t
        };
        let next = rows.partition_point(|row| past_wanted(row) < 0.0).min(rows.len() - 1);
        Place { after: nearest(next.saturating_sub(1)..next + 1, |row| past_wanted(&rows[row]).abs()), before }
    }

    /// In the order of the path. Those that are `wanted` are among them.
    pub(super) fn places(&self, wanted: &[Place]) -> Vec<Place> {
        let count = self.after.view.simulation.rows.len();
        let shape = if count <= MOST_PLACES * 9 / 10 { (0..count).collect() } else { self.corners() };
        let mut places: Vec<Place> = shape.into_iter().map(|row| self.place_of_after(row)).collect();
        places.extend(wanted);
        places.extend(self.peak_places(MOST_PLACES.saturating_sub(places.len())));
        places.sort_unstable();
        places.dedup();
        places
    }

    /// About `room` places, shared evenly among the measures of both sides.
    fn peak_places(&self, room: usize) -> Vec<Place> {
        let of_input = self.before.as_ref().map_or(Vec::new(), |input| known_readings(&input.view));
        let of_result = known_readings(&self.after.view);
        let each = (room / (of_input.len() + of_result.len()).max(1)).max(1);
        let mut places = Vec::new();
        if let Some(input) = &self.before {
            let rows = of_input.into_iter().flat_map(|reading| peaks(&input.view, reading, each));
            places.extend(rows.map(|row| self.place_of_before(row)));
        }
        let rows = of_result.into_iter().flat_map(|reading| peaks(&self.after.view, reading, each));
        places.extend(rows.map(|row| self.place_of_after(row)));
        places
    }

    /// The rows that keep the path's shape as well as half the places can.
    fn corners(&self) -> Vec<usize> {
        let view = &self.after.view;
        let points: Vec<DVec3> = view.simulation.rows.iter().map(|row| drawn_point(view, row)).collect();
        let within = |sag: f64| {
            let (mut kept, mut length) = (vec![0], 0.0);
            for next in 1..points.len() {
                let step = points[next].distance(points[next - 1]);
                length += step;
                // No curve of this length strays farther from its chord.
                let strays =
                    length * length - points[next].distance_squared(points[kept[kept.len() - 1]]) > 4.0 * sag * sag;
                let is_rapid = |row: usize| view.simulation.rows[row].state <= State::Rapid;
                if (strays || is_rapid(next) != is_rapid(next - 1) && sag < 10.0) && kept.last() != Some(&(next - 1)) {
                    kept.push(next - 1);
                    length = step;
                }
            }
            kept.push(points.len() - 1);
            kept
        };
        (0..80)
            .map(|step| within(0.01 * 1.5f64.powi(step)))
            .find(|kept| kept.len() <= MOST_PLACES / 2)
            .unwrap_or_default()
    }
}

/// Where a row is drawn: on the surface that it makes, if that is known.
pub fn drawn_point(view: &PathView, row: &Row) -> DVec3 {
    let motion = &view.path.moves[row.motion as usize];
    let (pose, tool) = (motion.pose_at(row.t), view.scene.tool_of(view.path, motion));
    let before = || view.path.moves[(row.motion as usize).saturating_sub(1)].contact();
    match (row.normal.zip(tool), motion.contact().zip(before())) {
        (Some((normal, tool)), _) => tool.pivot(&pose) - tool.cutter.radius * normal.as_dvec3(),
        (None, Some((end, start))) => start.lerp(end, row.t),
        _ => pose.tip,
    }
}
