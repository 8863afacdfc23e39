//! The drives and the control, from the job's `[machine]` table and from typical values for what it leaves out.

use glam::DVec3;

use super::Draft;
use super::file::LinearTable;
use crate::machine::{LINEAR_LETTERS, Layout, Machine};
use crate::simulate::Scene;
use crate::support::diagnostic::Result;
use crate::support::finding::{Finding, Topic};
use crate::timeline::{Drive, Drives, StatedDrive};
use crate::toolpath::Toolpath;

/// A finishing tolerance, in mm, and the degrees that go with it.
const TYPICAL_CORNER_TOLERANCE: f64 = 0.02;
const TYPICAL_AXIS_TOLERANCE: f64 = 0.5;
/// The rapid feed of a machine whose job gives none, in mm/min.
pub(super) const USUAL_RAPID_FEED: f64 = 15_000.0;
/// Blocks a second.
const TYPICAL_BLOCK_RATE: f64 = 1000.0;
/// A spindle and a tool in a swivel head, in mm.
const TYPICAL_PIVOT_LENGTH: f64 = 300.0;

/// Reads the table, and notes each value that it has to assume.
struct Reader<'a> {
    draft: &'a Draft,
    assumed: Vec<String>,
}

/// Gives a scene its drives. Returns the finding that states the assumed values, if there are any.
pub fn resolve(draft: &Draft, scene: &mut Scene, path: &Toolpath) -> Result<Option<Finding>> {
    let mut reader = Reader { draft, assumed: Vec::new() };
    let table = &draft.file.machine;
    let layout = scene.machine.as_ref().map(|machine| reader.layout(machine, scene)).transpose()?;
    let sustained = Drives::sustained_speeds(path, layout.as_ref(), &|motion| scene.time_of(path, motion));
    let may_turn = draft.tilts() || path.operations.iter().any(|operation| operation.five_axis);
    let turns = may_turn || path.moves.iter().any(|motion| motion.turn() > 0.0);
    let linear = reader.linear(scene.rapid_feed, [sustained[0], sustained[1], sustained[2]])?;
    let for_three_axes = reader.assumed.len();
    let rotary = reader.rotary(scene.machine.as_ref(), [sustained[3], sustained[4]]);
    let axis_tolerance = reader.setting("axis_tolerance", table.axis_tolerance, TYPICAL_AXIS_TOLERANCE, "°")?;
    if !turns {
        reader.assumed.truncate(for_three_axes);
    }
    scene.drives = Drives {
        linear,
        rotary,
        layout,
        corner_tolerance: reader.setting(
            "corner_tolerance",
            table.corner_tolerance,
            TYPICAL_CORNER_TOLERANCE,
            " mm",
        )?,
        axis_tolerance: axis_tolerance.to_radians(),
        block_seconds: reader.setting("block_rate", table.block_rate, TYPICAL_BLOCK_RATE, " a second")?.recip(),
    };
    let statement = "the machine time rests on these typical values, raised where the program itself runs faster";
    let explanation = format!("{}. Give the machine's own under [machine]", reader.assumed.join("; "));
    Ok((!reader.assumed.is_empty()).then(|| Finding::new(Topic::TypicalDrives, statement).explained(explanation)))
}

/// Stands in until a scene knows the times of its path.
pub fn provisional() -> Drives {
    Drives {
        linear: [Drive::TYPICAL_LINEAR; 3],
        rotary: Drive::TYPICAL_ROTARY,
        layout: None,
        corner_tolerance: TYPICAL_CORNER_TOLERANCE,
        axis_tolerance: TYPICAL_AXIS_TOLERANCE.to_radians(),
        block_seconds: TYPICAL_BLOCK_RATE.recip(),
    }
}

impl Reader<'_> {
    fn setting(&mut self, key: &str, given: Option<f64>, typical: f64, unit: &str) -> Result<f64> {
        if given.is_none() {
            self.assumed.push(format!("`{key}` {typical}{unit}"));
        }
        self.draft.within(&format!("machine.{key}"), given.unwrap_or(typical), 0.001..=1e6)
    }

    fn layout(&mut self, machine: &Machine, scene: &Scene) -> Result<Layout> {
        let lengths = self.draft.pivot_lengths()?;
        let given = lengths.shared.or(lengths.by_tool.iter().map(|(_, length)| *length).reduce(f64::max));
        let has_head = machine.has_head();
        if given.is_some() && !has_head {
            let remedy = "say `head = true` for each rotary axis that carries the tool, or remove `pivot_length`";
            return Err(self.draft.error("machine.pivot_length", "this machine has no swivel head", remedy));
        }
        let pivot_length =
            if has_head { self.setting("pivot_length", given, TYPICAL_PIVOT_LENGTH, " mm")? } else { 0.0 };
        let table = &self.draft.file.machine;
        if table.table_centre.is_none() && machine.rotary.iter().any(|axis| !axis.is_in_head && axis.through.is_none())
        {
            self.assumed.push("a table that turns about the middle of the stock's base".to_owned());
        }
        let height = self.draft.within("machine.pivot_height", table.pivot_height.unwrap_or(0.0), -1e4..=1e4)?;
        let centre = scene.surroundings.table_centre;
        Ok(Layout::new(machine, [centre + height * DVec3::Z, centre], pivot_length))
    }

    fn linear(&mut self, rapid_feed: f64, sustained: [f64; 3]) -> Result<[Drive; 3]> {
        let stated = stated_linear(self.draft)?;
        let typical = Drive { speed: rapid_feed / 60.0, ..Drive::TYPICAL_LINEAR };
        let drives = [0, 1, 2].map(|axis| stated[axis].or_typical(typical, sustained[axis]));
        let words = [0, 1, 2].map(|axis| describe(stated[axis], drives[axis], 1.0, " mm"));
        if words.iter().all(|other| *other == words[0]) {
            self.note("X, Y and Z", &words[0]);
        } else {
            (0..3).for_each(|axis| self.note(&LINEAR_LETTERS[axis].to_string(), &words[axis]));
        }
        Ok(drives)
    }

    fn rotary(&mut self, machine: Option<&Machine>, sustained: [f64; 2]) -> [Drive; 2] {
        [0, 1].map(|place| {
            let axis = machine.and_then(|machine| machine.rotary.get(place));
            let stated = axis.map_or(StatedDrive::default(), |axis| StatedDrive {
                speed: axis.speed.map(|speed| speed / 60.0),
                acceleration: axis.acceleration,
                jerk: axis.jerk,
            });
            let drive = stated.or_typical(Drive::TYPICAL_ROTARY[place], sustained[place]);
            if axis.is_some() || place == 0 {
                let name = axis.map_or("the tool axis".to_owned(), |axis| axis.name().to_string());
                self.note(&name, &describe(stated, drive, 1f64.to_degrees(), "°"));
            }
            drive
        })
    }

    fn note(&mut self, axes: &str, values: &str) {
        if !values.is_empty() {
            self.assumed.push(format!("{axes} {values}"));
        }
    }
}

/// The values of a drive that were not stated, in the job's units.
fn describe(stated: StatedDrive, drive: Drive, scale: f64, unit: &str) -> String {
    let values = [
        (stated.speed, 60.0 * drive.speed, "min"),
        (stated.acceleration, drive.acceleration, "s²"),
        (stated.jerk, drive.jerk, "s³"),
    ];
    let assumed = values.into_iter().filter(|(given, ..)| given.is_none());
    assumed.map(|(_, value, time)| format!("{:.0}{unit}/{time}", scale * value)).collect::<Vec<_>>().join(", ")
}

/// A later entry wins where two name the same axis and key.
fn stated_linear(draft: &Draft) -> Result<[StatedDrive; 3]> {
    let mut stated = [StatedDrive::default(); 3];
    let value = |given: Option<f64>| given.map(|value| draft.within("machine.linear", value, 1.0..=1e9)).transpose();
    for table in draft.file.machine.linear.iter().flatten() {
        for axis in axes_of(draft, table)? {
            stated[axis] = StatedDrive {
                speed: value(table.max_speed)?.map(|speed| speed / 60.0).or(stated[axis].speed),
                acceleration: value(table.max_acceleration)?.or(stated[axis].acceleration),
                jerk: value(table.max_jerk)?.or(stated[axis].jerk),
            };
        }
    }
    Ok(stated)
}

pub fn axes_of(draft: &Draft, table: &LinearTable) -> Result<Vec<usize>> {
    let place_of = |letter: char| LINEAR_LETTERS.iter().position(|known| known.eq_ignore_ascii_case(&letter));
    let axes: Option<Vec<usize>> = table.letter.chars().map(place_of).collect();
    axes.filter(|axes| !axes.is_empty()).ok_or_else(|| {
        let message = format!("no linear axis is called `{}`", table.letter);
        draft.error("machine.linear", message, "give X, Y or Z as `letter`, or several at once, such as \"XY\"")
    })
}
