//! Joins what the job's tool library says of a tool to what the program says of it.

use super::Draft;
use super::file::{HolderTable, ToolTable};
use crate::support::diagnostic::{Error, Result};
use crate::support::finding::{Finding, Topic};
use crate::support::number::trimmed;
use crate::tool::{HolderStep, LibraryTool, read_library};
use crate::toolpath::{Program, StatedTool};

/// Sizes that differ by less than this share are the same size, rounded or in another unit.
pub const SAME_SIZE: f64 = 0.002;
/// In mm. Posts round sizes in their comments to a thousandth of an inch, which is much for a small corner radius.
const ROUNDING: f64 = 0.013;
/// In N/mm².
const STEEL_MODULUS: f64 = 210e3;

/// A tool as the program and the library describe it together.
#[derive(Clone, Default)]
pub struct Described {
    pub stated: StatedTool,
    /// What only a library can say. The job's own tables win over it.
    pub table: ToolTable,
    pub findings: Vec<Finding>,
}

/// One of a program's tools, while it is looked up.
struct Lookup<'a> {
    stated: &'a StatedTool,
    program: &'a Program,
    /// Where it first mills.
    line: u32,
}

impl Draft {
    /// `None` if the job names none. The file is read only once.
    pub(super) fn library(&self) -> Result<Option<&[LibraryTool]>> {
        let Some(name) = &self.file.tool_library else { return Ok(None) };
        self.library.get_or_init(|| read_library(&self.locate(name))).as_deref().map(Some).map_err(Error::clone)
    }

    pub(super) fn describe_tool(&self, program: &Program, stated: &StatedTool, line: u32) -> Result<Described> {
        let as_stated = Described { stated: stated.clone(), ..Described::default() };
        let Some(library) = self.library()? else { return Ok(as_stated) };
        let lookup = Lookup { stated, program, line };
        let entries = lookup.entries(library);
        let table = self.own_tool_table(stated).map(|(_, table)| table);
        let described = if entries.is_empty() { None } else { Some(lookup.describe(&entries)) };
        let trouble = match described {
            Some(Ok(described))
                if table.is_none_or(|table| is_same_size(table.diameter, described.stated.diameter)) =>
            {
                return Ok(described);
            }
            Some(Err(error)) if table.is_none_or(|table| table.diameter.is_none()) => return Err(error),
            Some(_) => "is another cutter in the tool library than in the job",
            None => "is not in the tool library",
        };
        let statement = format!("{} {trouble}, so nothing is taken from there", stated.label());
        Ok(Described { findings: vec![Finding::at(Topic::DoubtfulInput, line, statement)], ..as_stated })
    }
}

fn is_same_size(one: Option<f64>, other: Option<f64>) -> bool {
    one.zip(other).is_none_or(|(one, other)| (one - other).abs() <= ROUNDING.max(SAME_SIZE * one))
}

impl Lookup<'_> {
    /// By number, or by name if the program gives no number.
    fn entries<'l>(&self, library: &'l [LibraryTool]) -> Vec<&'l LibraryTool> {
        let is_it = |entry: &&LibraryTool| match (self.stated.number, &self.stated.name) {
            (Some(number), _) => entry.number == Some(number),
            (None, name) => name.as_ref().is_some_and(|name| name.eq_ignore_ascii_case(&entry.description)),
        };
        library.iter().filter(is_it).collect()
    }

    fn refusal(&self, trouble: &str) -> Error {
        let label = self.stated.label();
        let remedy = format!(
            "correct the library or the program; or give {label} its own `diameter` and `shape`, which sets the library's tool aside"
        );
        let error = Error::new(format!("{label} {trouble}"), remedy);
        error.in_file(&self.program.file).at_line(self.line).quoting(&self.program.source.text)
    }

    /// Many libraries give one number to several tools. The program's own sizes may then tell which is meant.
    fn describe(&self, entries: &[&LibraryTool]) -> Result<Described> {
        let mut fitting: Vec<&LibraryTool> =
            entries.iter().copied().filter(|entry| self.contradiction(entry).is_none()).collect();
        fitting.dedup();
        match fitting[..] {
            [] => Err(self.refusal(&self.contradiction(entries[0]).unwrap_or_default())),
            [LibraryTool { fault: Some(fault), .. }] => {
                Err(self.refusal(&format!("is damaged in the tool library: {fault}")))
            }
            [entry] if entry.corner_radius.is_none() => {
                Err(self.refusal(&format!("is a {} in the tool library, and those are not modelled", entry.kind)))
            }
            [entry] => Ok(self.joined(entry)),
            _ => {
                let names: Vec<String> =
                    fitting.iter().take(4).map(|entry| format!("{} \"{}\"", entry.kind, entry.description)).collect();
                Err(self.refusal(&format!(
                    "could be any of {} tools in the tool library: {}",
                    fitting.len(),
                    names.join(", ")
                )))
            }
        }
    }

    /// Words that follow the tool's label, if an entry cannot be the program's tool.
    fn contradiction(&self, entry: &LibraryTool) -> Option<String> {
        if self.stated.point_angle.is_some() && entry.point_angle.is_none() && entry.corner_radius.is_some() {
            return Some(format!("is a drill in the program, but a {} in the tool library", entry.kind));
        }
        let count = |flutes: Option<usize>| flutes.map(|count| count as f64);
        let sizes = [
            ("a diameter of", " mm", self.stated.diameter, entry.diameter),
            ("a corner radius of", " mm", self.stated.corner_radius, entry.corner_radius),
            ("a flute count of", "", count(self.stated.flutes), count(entry.flutes)),
        ];
        let (what, unit, stated, listed) =
            sizes.into_iter().find(|(_, _, stated, listed)| !is_same_size(*stated, *listed))?;
        let [stated, listed] = [stated?, listed?].map(|size| trimmed(size, 4));
        Some(format!("has {what} {stated}{unit} in the program, but of {listed}{unit} in the tool library"))
    }

    fn joined(&self, entry: &LibraryTool) -> Described {
        let mut findings = Vec::new();
        if entry.has_impossible_stickout() {
            let statement = format!(
                "the tool library has {} stick out by its whole length or more, so that stickout is not used",
                self.stated.label()
            );
            findings.push(Finding::at(Topic::DoubtfulInput, self.line, statement));
        }
        let stickout = entry.stickout.filter(|_| !entry.has_impossible_stickout());
        let mut stated = StatedTool {
            special: None,
            diameter: entry.diameter.or(self.stated.diameter),
            corner_radius: entry.corner_radius,
            taper: entry.taper,
            point_angle: entry.point_angle,
            flutes: entry.flutes.or(self.stated.flutes),
            flute_length: self.shorter("flute length", self.stated.flute_length, entry.flute_length, &mut findings),
            stickout: self.shorter("stickout", self.stated.stickout, stickout, &mut findings),
            ..self.stated.clone()
        };
        let mut table = mounting_table(entry);
        shape_chamfer_mill(entry, &mut stated, &mut table);
        Described { stated, table, findings }
    }

    /// Tools are set afresh from job to job, so lengths may differ. The shorter one can only find more collisions.
    fn shorter(
        &self,
        what: &str,
        stated: Option<f64>,
        listed: Option<f64>,
        findings: &mut Vec<Finding>,
    ) -> Option<f64> {
        let (Some(in_program), Some(in_library)) = (stated, listed) else { return stated.or(listed) };
        if !is_same_size(stated, listed) {
            let statement = format!(
                "{} has a {what} of {} mm in the program, but of {} mm in the tool library; the shorter is used",
                self.stated.label(),
                trimmed(in_program, 3),
                trimmed(in_library, 3)
            );
            findings.push(Finding::at(Topic::DoubtfulInput, self.line, statement));
        }
        Some(in_program.min(in_library))
    }
}

fn mounting_table(entry: &LibraryTool) -> ToolTable {
    let step = |step: &HolderStep| HolderTable {
        diameter: step.diameter,
        length: step.length,
        top_diameter: Some(step.top_diameter),
    };
    ToolTable {
        shank_diameter: entry.shank_diameter,
        shoulder_length: entry.shoulder_length,
        holder: Some(entry.holder.iter().map(step).collect()),
        modulus: entry.is_high_speed_steel.then_some(STEEL_MODULUS),
        ..ToolTable::default()
    }
}

/// A chamfer mill with a point is shaped like a drill. One with a flat end is a tapered cutter that is as wide as
/// that end, and whose flutes end where the cone does.
fn shape_chamfer_mill(entry: &LibraryTool, stated: &mut StatedTool, table: &mut ToolTable) {
    let (Some(tip), Some(diameter), Some(angle)) = (entry.tip_diameter, entry.diameter, entry.point_angle) else {
        return;
    };
    let taper = 0.5 * angle;
    let cone_height = 0.5 * (diameter - tip) / taper.to_radians().tan();
    (stated.diameter, stated.taper, stated.point_angle) = (Some(tip), Some(taper), None);
    stated.flute_length = Some(cone_height.min(stated.flute_length.unwrap_or(cone_height)));
    table.shoulder_length = table.shoulder_length.or(entry.flute_length);
}
