//! Follows the modal state of an APT file, record by record. The records that move the tool are in `motion`, and the
//! others in `settings`.

use glam::{DAffine3, DVec3};

use super::curves::{Circle, Nurbs};
use super::cycle::Cycle;
use super::record::{Record, records};
use super::tools::NextTool;
use super::{Frame, Layout, frames};
use crate::geometry::Pose;
use crate::support::diagnostic::{Error, Result};
use crate::support::finding::Topic;
use crate::support::number;
use crate::support::text::{TextFile, lines, strip_prefix_ignoring_case, trim};
use crate::support::units::Units;
use crate::toolpath::builder::{Builder, Reach};
use crate::toolpath::{LaterPrograms, ReadOptions, Side, Spindle, Toolpath, Turning};

#[derive(Debug, Clone, Copy)]
pub(super) struct Feed {
    /// In mm.
    pub value: f64,
    pub per_turn: bool,
}

pub(super) struct Reader<'a> {
    pub source: &'a TextFile,
    pub options: &'a ReadOptions,
    pub builder: Builder,
    pub layout: Layout,
    /// The units that the file itself claims, before the job overrules them.
    pub claimed_units: Units,
    pub units: Units,
    /// The coordinate system in force, in the model's frame. That of the first move is the path's frame.
    pub system: DAffine3,
    pub first_system: Option<DAffine3>,
    /// Creo's CAMERA in force, and that of the first move.
    pub camera: DAffine3,
    pub first_camera: Option<DAffine3>,
    /// SolidWorks CAM: whether GOTO is given in the last CSYS.
    pub local_coordinates: bool,
    catia_rows: Option<Vec<f64>>,
    pub is_nx: bool,

    pub position: Option<Pose>,
    /// Modal, in the file's coordinates.
    pub axis: DVec3,
    pub multax: Option<bool>,
    /// The axes that CLAMP has locked.
    pub locks: Vec<String>,
    /// Under OPSKIP, a switch on the control decides whether a move is made.
    pub optional: bool,
    pub rapid: bool,
    pub feed: Option<Feed>,
    pub spindle: Spindle,
    pub cutter_offset: Option<Side>,
    pub direction: Option<DVec3>,
    pub circle: Option<Circle>,
    pub nurbs: Option<Nurbs>,
    pub cycle: Option<(Cycle, Option<Feed>)>,
    pub in_cycle: bool,

    pub next_tool: NextTool,
    pub finished: bool,
    /// Where the file's last GOTO starts. After FINI, records before that are another program's.
    last_move: usize,
}

pub fn read(source: &TextFile, options: &ReadOptions) -> Result<(Toolpath, Layout)> {
    let mut reader = Reader::new(source, options);
    for record in records(&source.text) {
        if record.unfinished && !reader.finished {
            let message = "the file ends after a `$`, in the middle of a record";
            return Err(Error::new(message, "it is cut short: copy or export it again").at_line(record.line));
        }
        if let Err(error) = reader.record(&record) {
            reader.damaged(&record, error);
        }
    }
    reader.finish_nurbs()?;
    if let Some(circle) = reader.circle {
        return Err(Error::new("no GOTO ends this CIRCLE", "the file is cut short: copy or export it again")
            .at_line(circle.records.line));
    }
    settle_five_axis(&mut reader.builder.path);
    reader.builder.path.to_model = reader.first_system.filter(|system| !frames::is_identity(system));
    Ok((reader.builder.finish()?, reader.layout))
}

/// One axis vector anywhere in an operation shows that the post-processor takes them.
fn settle_five_axis(path: &mut Toolpath) {
    for operation in &mut path.operations {
        let moves = &mut path.moves[operation.moves.clone()];
        if !operation.five_axis {
            moves.iter_mut().for_each(|motion| motion.turning = Turning::Never);
        }
        operation.five_axis = moves.iter().any(|motion| motion.turning != Turning::Never);
    }
}

pub(super) fn length_units(record: &Record) -> Option<Units> {
    let any = |words: &[&str]| words.iter().any(|word| record.has(word));
    let inch = any(&["INCH", "INCHES", "IPM", "IPR"]).then_some(Units::Inch);
    inch.or(any(&["MM", "MMPM", "MMPR", "METRIC"]).then_some(Units::Mm))
}

fn last_move(text: &str) -> usize {
    let moves = lines(text).filter(|line| strip_prefix_ignoring_case(trim(line.text), "GOTO").is_some());
    moves.last().map_or(0, |line| line.start)
}

/// From the first UNITS or, as NX writes none, from the first feed.
fn claimed_units(text: &str) -> Option<Units> {
    records(text).find_map(|record| {
        matches!(&*record.word, "UNITS" | "UNIT" | "FEDRAT" | "CYCLE").then(|| length_units(&record)).flatten()
    })
}

impl<'a> Reader<'a> {
    fn new(source: &'a TextFile, options: &'a ReadOptions) -> Self {
        let claimed = claimed_units(&source.text);
        let known_units = options.units.or(claimed);
        let units = known_units.unwrap_or_default();
        Self {
            source,
            options,
            builder: Builder::new(Toolpath { units, units_known: known_units.is_some(), ..Toolpath::default() }),
            layout: Layout::default(),
            claimed_units: claimed.unwrap_or(units),
            units,
            system: DAffine3::IDENTITY,
            first_system: None,
            camera: DAffine3::IDENTITY,
            first_camera: None,
            local_coordinates: false,
            catia_rows: None,
            is_nx: false,
            position: None,
            axis: DVec3::Z,
            multax: None,
            locks: Vec::new(),
            optional: false,
            rapid: false,
            feed: None,
            spindle: Spindle::default(),
            cutter_offset: None,
            direction: None,
            circle: None,
            nurbs: None,
            cycle: None,
            in_cycle: false,
            next_tool: NextTool::default(),
            finished: false,
            last_move: last_move(&source.text),
        }
    }

    pub fn frame(&self) -> Frame {
        let to_path = self
            .first_system
            .filter(|first| *first != self.system)
            .map_or(DAffine3::IDENTITY, |first| first.inverse() * self.system);
        Frame { to_path, units: self.units }
    }

    fn record(&mut self, record: &Record) -> Result<()> {
        if record.word.is_empty() && !record.has_slash {
            self.builder.path.blocks.comment += 1;
            return record.comment.map_or(Ok(()), |comment| self.comment(comment));
        }
        if self.finished && (record.span.start > self.last_move || !self.begin_later_program(record.line)) {
            self.builder.path.blocks.comment += 1;
            return Ok(());
        }
        if !matches!(&*record.word, "KNOT" | "CNTRL") {
            self.finish_nurbs()?;
        }
        if !record.hidden && self.motion(record)? {
            self.builder.path.blocks.motion += 1;
            return Ok(());
        }
        if let Some(circle) = &mut self.circle {
            circle.records.contiguous = false;
        }
        if self.setting(record)? {
            self.builder.path.blocks.setting += 1;
        } else if record.hidden {
            self.builder.path.blocks.comment += 1;
        } else {
            self.builder.path.blocks.not_understood += 1;
            self.note_interlude();
        }
        Ok(())
    }

    /// A record that could not be read. One of a move, a cycle or a feed changes no frame, tool or unit.
    fn damaged(&mut self, record: &Record, error: Error) {
        let word = &*record.word;
        let is_move = matches!(
            word,
            "GOTO" | "GODLTA" | "FROM" | "GOHOME" | "CIRCLE" | "MOVARC" | "KNOT" | "CNTRL" | "TLON,GOFWD"
        );
        let reach = if is_move || matches!(word, "CYCLE" | "FEDRAT") { Reach::Operation } else { Reach::Program };
        let line = error.line().unwrap_or(record.line);
        self.builder.damaged(line, error, reach);
        self.builder.path.blocks.not_understood += 1;
        self.note_interlude();
        match word {
            "CYCLE" => self.cycle = None,
            "FEDRAT" => self.feed = None,
            _ => {
                if is_move && !self.rapid {
                    self.builder.lose_cut(line);
                }
                (self.position, self.circle, self.nurbs) = (None, None, None);
                self.rapid &= !is_move;
            }
        }
    }

    /// Takes up a program that follows FINI, and says whether it is to be read.
    fn begin_later_program(&mut self, line: u32) -> bool {
        self.builder.unconvertible(line, "the file holds more than one program");
        match self.options.later_programs {
            LaterPrograms::Skip => {
                self.builder.report_once(Topic::LeftAlone, line, LaterPrograms::SKIPPED);
                return false;
            }
            LaterPrograms::Check => {
                self.builder.hold_from_here(line, LaterPrograms::WHY_HELD.into(), LaterPrograms::REMEDY)
            }
            LaterPrograms::Improve => {}
        }
        self.builder.next_operation.get_or_insert(None);
        (self.finished, self.position) = (false, None);
        true
    }

    /// CATIA keeps its operations and coordinate systems in comments.
    fn comment(&mut self, comment: &str) -> Result<()> {
        if let Some(name) = strip_prefix_ignoring_case(comment, "OPERATION NAME") {
            self.builder.next_operation = Some(Some(self.source.readable(trim(trim(name).trim_start_matches(':')))));
        } else if comment.eq_ignore_ascii_case("*CATIA0") {
            self.catia_rows = Some(Vec::new());
        } else if let Some(rows) = &mut self.catia_rows {
            let row: Option<Vec<f64>> = comment.split_whitespace().map(number::finite).collect();
            rows.extend(row.filter(|row| row.len() == 4).unwrap_or_default());
            if rows.len() == 12 {
                self.system = frames::from_rows(rows, self.units.in_mm())?;
                self.catia_rows = None;
            }
        }
        Ok(())
    }

    pub fn hold(&mut self, record: &Record, reason: String, remedy: &str) {
        self.builder.hold(record.line, reason, remedy);
    }

    pub fn not_understood(&mut self, record: &Record, reason: String, remedy: &str) {
        self.builder.not_understood(record.line, reason, remedy, Reach::Program);
    }

    /// Notes a record that the post-processor may turn into moves, so that the programmed feed is put back before it.
    pub fn note_interlude(&mut self) {
        let feed = (self.layout.feeds.len() as u32).checked_sub(1);
        self.layout.interludes.push((self.builder.path.moves.len(), feed));
    }
}
