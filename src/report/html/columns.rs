//! The shown positions as columns of numbers, and their lines of the program.

use std::collections::BTreeMap;

use glam::DVec3;
use serde_json::{Value, json};

use super::thin::{Place, drawn_point};
use super::{MEASURES, Paths, Shown, packed};
use crate::geometry::angle_between;
use crate::report::PathView;
use crate::simulate::{Row, length_of};
use crate::support::diagnostic::shorten;
use crate::support::text::lines;
use crate::toolpath::{Move, Program};

/// For the lines of one program, in bytes.
const TEXT_BUDGET: usize = 2_000_000;
/// A line is shown with at most this many characters, and may always take the second number of bytes.
const LONGEST_LINE: usize = 160;
const LEAST_BYTES: usize = 32;

/// The machine's rotary angles, or else the axis's angle from Z and its direction about Z.
fn shown_angles(view: &PathView, motion: &Move, t: f64) -> Option<[f64; 2]> {
    if view.scene.machine.is_some() {
        return motion.angles_at(t);
    }
    let axis = motion.pose_at(t).axis;
    Some([angle_between(axis, DVec3::Z), axis.y.atan2(axis.x)])
}

/// What a line takes in the page, with its number and its escapes.
fn bytes_of(text: &str) -> usize {
    12 + text.len() + 5 * text.matches(['<', '"', '\\']).count()
}

/// Each is shortened to an even share of the budget that is left.
fn line_texts(program: &Program, mut wanted: Vec<u32>) -> BTreeMap<u32, String> {
    wanted.sort_unstable();
    wanted.dedup();
    let (mut texts, mut room) = (BTreeMap::new(), TEXT_BUDGET);
    for line in lines(&program.source.text) {
        let Ok(done) = wanted.binary_search(&line.number) else { continue };
        let share = (room / (wanted.len() - done)).max(LEAST_BYTES);
        let mut text = shorten(program.source.readable(line.text).trim(), LONGEST_LINE);
        while bytes_of(&text) > share {
            text = shorten(&text, text.chars().count() * 3 / 4 - 1);
        }
        room = room.saturating_sub(bytes_of(&text));
        texts.insert(line.number, text);
    }
    texts
}

/// Each row comes with the share of its move at which the tool is shown.
fn side(Shown { program, view }: &Shown, rows: &[(&Row, f64)]) -> Value {
    let motion = |row: &Row| &view.path.moves[row.motion as usize];
    let column = |value: &dyn Fn(&Row, f64) -> Option<f32>| {
        let values = || rows.iter().map(|(row, t)| value(row, *t));
        values().any(|value| value.is_some()).then(|| packed(values().map(|value| value.unwrap_or(f32::NAN))))
    };
    let poses: Vec<_> = rows.iter().map(|(row, t)| motion(row).pose_at(*t)).collect();
    let angle = |place: usize| column(&|row, t| Some(shown_angles(view, motion(row), t)?[place].to_degrees() as f32));
    let texts = line_texts(program, rows.iter().map(|(row, _)| motion(row).line).collect());
    json!({
        "tip": packed(poses.iter().flat_map(|pose| pose.tip.as_vec3().to_array())),
        "axis": packed(poses.iter().flat_map(|pose| pose.axis.as_vec3().to_array())),
        "line": column(&|row, _| Some(motion(row).line as f32)),
        "state": column(&|row, _| Some(f32::from(row.state as u8))),
        "leadAndTilt": ([0, 1].map(|which| column(&|row, _| Some(row.lead_and_tilt?[which].to_degrees())))),
        "angles": [angle(0), angle(1)],
        "measures": MEASURES.iter().map(|measure| column(&|row, _| (measure.value)(view, row))).collect::<Vec<_>>(),
        "texts": texts,
    })
}

pub fn columns(paths: &Paths, places: &[Place]) -> Value {
    let view = &paths.after.view;
    let after: Vec<(&Row, f64)> =
        places.iter().map(|place| &view.simulation.rows[place.after]).map(|row| (row, row.t)).collect();
    let before = |input: &Shown| {
        let row = |(place, (after, _)): (&Place, &(&Row, f64))| {
            let (row, (source, t)) = (&input.view.simulation.rows[place.before], paths.source_of(after));
            (row, if source == row.motion as usize { t } else { row.t })
        };
        side(input, &places.iter().zip(&after).map(row).collect::<Vec<_>>())
    };
    let (of_input, of_result) = rayon::join(|| paths.before.as_ref().map(before), || side(&paths.after, &after));
    let (mut length, mut passed) = (0.0, 0);
    let along = places.iter().map(|place| {
        length += length_of(&view.simulation.rows[passed..place.after + 1]);
        passed = place.after + 1;
        length as f32
    });
    let mut columns = json!({
        "along": packed(along),
        "point": packed(after.iter().flat_map(|(row, _)| drawn_point(view, row).as_vec3().to_array())),
        "operation": packed(after.iter().map(|(row, _)| view.path.moves[row.motion as usize].operation as f32)),
    });
    // `json!` would copy them.
    columns["sides"] = of_input.into_iter().chain([of_result]).collect();
    columns
}
