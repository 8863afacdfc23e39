//! Programs: reading any dialect into one path model, and patching the source text.
//!
//! A reader keeps the source and where each move stands in it. A writer changes only the moves that it is given.

mod angles;
mod apt;
mod builder;
mod convert;
mod edit;
mod gcode;
mod heidenhain;
mod line_map;
mod model;
mod nc;
mod patch;
mod reliances;
mod siemens;
mod syntax;
mod table;
mod tilt;

use std::path::{Path, PathBuf};

use glam::DVec3;
use serde::Serialize;

use crate::machine::Machine;
use crate::support::diagnostic::{Error, Result};
use crate::support::text::{TextFile, check_line_lengths};
use crate::support::units::Units;
use patch::Patched;

pub use convert::{Target, convert};
pub use edit::{FEED_SLACK, NewPoint, Replacement};
pub use line_map::LineMap;
pub use model::{
    AxisPlay, BlockCount, Hold, Kind, Move, Operation, Role, Shape, Spindle, StatedTool, Swivel, Toolpath, Turning,
};
pub use reliances::relied_on;
pub use syntax::{ControlMake, ShopBlocks, Syntax};
pub use tilt::{Indexing, Lean, Tilt, Way};

/// Five digits and three decimals: Heidenhain's range for an F word, and within those of the other controls.
pub const LARGEST_FEED_WORD: f64 = 99_999.999;
/// In mm/min. The fastest machines reach about 120,000, and programs write F9999 in inches to mean "as fast as it goes".
pub const FASTEST_PLAUSIBLE_FEED: f64 = 300_000.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Dialect {
    Apt,
    /// Tip, axis, contact point and normal in twelve columns.
    Table,
    /// Fanuc, Haas, LinuxCNC and their like.
    Gcode,
    Siemens,
    Heidenhain,
}

impl Dialect {
    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    /// Whether a control runs it as it stands, with no post-processor between.
    pub fn is_posted(self) -> bool {
        !matches!(self, Self::Apt | Self::Table)
    }

    /// Whether a control's settings decide how the tool axis gets from one block's end to the next. G-code's
    /// rotary words move evenly, but a Fanuc follows its vectors as parameter 19604 says.
    pub fn swing_depends_on_control(self, motion: &Move) -> bool {
        match self {
            Self::Siemens | Self::Heidenhain => true,
            Self::Gcode => motion.turning == Turning::ByVector,
            Self::Apt | Self::Table => false,
        }
    }

    /// The largest F word under inverse time. G-code's is Fanuc's, the least among its controls.
    pub fn largest_inverse_time_feed(self) -> f64 {
        if self == Self::Gcode { 9_999.999 } else { LARGEST_FEED_WORD }
    }

    pub fn of(text: &str) -> Option<Self> {
        type Test = fn(&str) -> bool;
        let tests: [(Test, Self); 5] = [
            (heidenhain::recognises, Self::Heidenhain),
            (apt::recognises, Self::Apt),
            (table::recognises, Self::Table),
            (siemens::recognises, Self::Siemens),
            (gcode::recognises, Self::Gcode),
        ];
        tests.into_iter().find(|(recognises, _)| recognises(text)).map(|(_, dialect)| dialect)
    }
}

#[derive(Debug, Clone, Default)]
pub struct ReadOptions {
    /// Overrules the file.
    pub units: Option<Units>,
    /// Words that the user vouches for: they do not move the machine.
    pub harmless: Vec<String>,
    pub machine: Option<Machine>,
    /// The origin of each named work offset in the part's frame.
    pub work_offsets: Vec<(String, DVec3)>,
    /// For each of the path's tools, how far above its tip the program's points lie. Empty if all are tips.
    pub stated_heights: Vec<f64>,
    /// In mm/min. Where a tilted rapid might not be straight, it is written at about this feed, and read back as the
    /// rapid that it stands for.
    pub feed_for_rapids: Option<f64>,
}

impl ReadOptions {
    fn is_harmless(&self, word: &str) -> bool {
        self.harmless.iter().any(|harmless| harmless.eq_ignore_ascii_case(word))
    }
}

enum Layout {
    Apt(apt::Layout),
    Table(table::Layout),
    Nc(nc::Layout),
}

pub struct Program {
    pub file: PathBuf,
    pub source: TextFile,
    pub dialect: Dialect,
    pub path: Toolpath,
    pub options: ReadOptions,
    /// To the lines of the program that this one was patched from.
    pub lines: LineMap,
    layout: Layout,
    /// For each move, the move of that program that it comes from, and its stretch of it. Empty if there is none.
    sources: Vec<(u32, [f32; 2])>,
}

impl Program {
    pub fn read(file: &Path, options: &ReadOptions) -> Result<Self> {
        Self::parse(file, TextFile::read(file)?, options)
    }

    pub fn parse(file: &Path, source: TextFile, options: &ReadOptions) -> Result<Self> {
        let remedy = "give an APT or CL file, a G-code, Siemens or Heidenhain program, or a table of 12 columns";
        check_line_lengths(&source.text).map_err(|error| error.in_file(file))?;
        let dialect = Dialect::of(&source.text)
            .ok_or_else(|| Error::new("no tool path was found in this file", remedy).in_file(file))?;
        Self::parse_as(dialect, file, source, options)
    }

    pub fn parse_as(dialect: Dialect, file: &Path, source: TextFile, options: &ReadOptions) -> Result<Self> {
        let nc = |run| nc::read(&source, options, run).map(|(path, layout)| (path, Layout::Nc(layout)));
        let read = match dialect {
            Dialect::Apt => apt::read(&source, options).map(|(path, layout)| (path, Layout::Apt(layout))),
            Dialect::Table => table::read(&source.text, options).map(|(path, layout)| (path, Layout::Table(layout))),
            Dialect::Gcode => nc(gcode::run),
            Dialect::Siemens => nc(siemens::run),
            Dialect::Heidenhain => nc(heidenhain::run),
        };
        let (mut path, layout) = read.map_err(|error| error.in_file(file).quoting(&source.text))?;
        options.machine.iter().for_each(|machine| path.assign_angles(machine));
        path.set_stated_heights(&options.stated_heights);
        let (lines, sources) = Default::default();
        Ok(Self { file: file.to_owned(), source, dialect, path, options: options.clone(), lines, layout, sources })
    }

    /// The same text, read in another way.
    pub fn read_again(&self, options: &ReadOptions) -> Result<Self> {
        Self::parse_as(self.dialect, &self.file, self.source.clone(), options)
    }

    /// The program with some moves replaced, as it reads back from the text written. `replacements` are in order.
    pub fn patched(&self, replacements: &[Replacement]) -> Result<Self> {
        let patched = match &self.layout {
            Layout::Apt(layout) => apt::write(&self.source, &self.path, layout, replacements),
            Layout::Table(layout) => table::write(&self.source, &self.path, layout, replacements),
            Layout::Nc(layout) => nc::write(self, layout, replacements),
        };
        Ok(Self { sources: self.sources_of(replacements), ..self.read_back(patched)? })
    }

    fn read_back(&self, Patched { text, lines, .. }: Patched) -> Result<Self> {
        let source = TextFile::decode(self.source.with_text(text).to_bytes())?;
        Ok(Self { lines, ..Self::parse_as(self.dialect, &self.file, source, &self.options)? })
    }

    fn sources_of(&self, replacements: &[Replacement]) -> Vec<(u32, [f32; 2])> {
        let mut replacements = replacements.iter().peekable();
        let mut sources = Vec::with_capacity(self.path.moves.len());
        for index in 0..self.path.moves.len() {
            let Some(replacement) = replacements.next_if(|replacement| replacement.index == index) else {
                sources.push((index as u32, [0.0, 1.0]));
                continue;
            };
            let mut from = 0.0;
            for point in replacement.points.iter() {
                sources.push((index as u32, [from, point.t as f32]));
                from = point.t as f32;
            }
        }
        sources
    }

    /// The same place in the program that this one was patched from.
    pub fn source_of(&self, index: usize, t: f64) -> (usize, f64) {
        self.sources
            .get(index)
            .map_or((index, t), |&(source, [from, to])| (source as usize, f64::from(from) + t * f64::from(to - from)))
    }

    /// How far apart the written digits can put two axes that are the same, in radians.
    pub fn axis_rounding(&self) -> f64 {
        2.0 * (self.rounding(1.0) - self.rounding(0.0))
    }

    /// How far rounding to the written digits can move a point of the tool this far above its tip.
    pub fn rounding(&self, height: f64) -> f64 {
        let (tip, axis) = match &self.layout {
            Layout::Apt(layout) => layout.style.resolution(self.path.units),
            Layout::Table(layout) => layout.style.resolution(self.path.units),
            Layout::Nc(layout) => layout.style.resolution(self.path.units),
        };
        0.5 * 3f64.sqrt() * (tip + height * axis)
    }
}
