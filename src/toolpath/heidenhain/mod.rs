//! Heidenhain Klartext.

mod cycles;
mod flow;
mod functions;
mod motion;
mod numbering;
mod tool_block;
mod words;

use glam::DVec3;

use super::StatedTool;
use super::builder::Reach;
use super::nc::expression::{Cursor, Syntax};
use super::nc::{Block, Control, Description, Language, Outcome};
use crate::support::diagnostic::Result;
use crate::support::text::{lines, strip_prefix_ignoring_case, trim};
use crate::support::units::Units;
use tool_block::ToolBlock;
use words::{Statement, read_statement, split_number, value_of};

pub use numbering::renumber;

pub static LANGUAGE: Language = Language { signposts: flow::SIGNPOSTS, run };

pub fn recognises(text: &str) -> bool {
    lines(text).take(200).any(|line| {
        let (number, rest) = split_number(line.text);
        let starts = |start| strip_prefix_ignoring_case(trim(rest), start).is_some();
        starts("BEGIN PGM") || !number.is_empty() && ["L X", "L Z", "LN X", "TOOL CALL"].into_iter().any(starts)
    })
}

struct Reader<'a, 'b> {
    control: &'b mut Control<'a>,
    /// The least corner of the blank, from BLK FORM 0.1.
    blank_corner: Option<DVec3>,
    centre: [Option<f64>; 3],
    arc_normal: usize,
    shift: [Option<f64>; 3],
    /// The angles of cycle 19.
    tilt: DVec3,
    /// From TOOL CALL, for `F AUTO`.
    tool_feed: Option<f64>,
    cycle: u32,
    /// M89: the cycle runs after every move.
    calls_cycle: bool,
}

fn run(control: &mut Control) {
    control.frames.work = "the active preset".to_owned();
    let mut reader = Reader {
        control,
        blank_corner: None,
        centre: [None; 3],
        arc_normal: 2,
        shift: [Some(0.0); 3],
        tilt: DVec3::ZERO,
        tool_feed: None,
        cycle: 0,
        calls_cycle: false,
    };
    while let Some(line) = reader.control.next_block() {
        let statement = read_statement(line, reader.control.following_lines(), reader.control.text);
        reader.control.flow.continue_block(statement.further_lines);
        reader.control.flow.is_optional = statement.optional;
        let outcome = reader.statement(&statement);
        reader.control.finish_block(&line, outcome);
    }
}

impl<'a> Reader<'a, '_> {
    /// An inch program gives its feeds in tenths of an inch a minute.
    fn feed_scale(&self) -> f64 {
        if self.control.units == Units::Inch && self.control.feed_mode != super::nc::FeedMode::PerTurn {
            0.1
        } else {
            1.0
        }
    }

    fn code_of(&self, statement: &Statement) -> &'a str {
        &self.control.text[statement.words[0].span.start..statement.words[statement.words.len() - 1].span.end]
    }

    /// A block whose first word is not known.
    fn unknown_statement(&mut self, statement: &Statement) -> Outcome {
        self.control.unknown_word(statement.line, self.code_of(statement), &statement.words[0].address);
        Outcome::NotUnderstood
    }

    /// A known kind of block, with words that are not.
    fn unknown_form(&mut self, statement: &Statement) -> Outcome {
        self.control.unknown_form(statement.line, self.code_of(statement));
        Outcome::NotUnderstood
    }

    /// A path block that sets no mode, but whose way is not known.
    fn unknown_path(&mut self, statement: &Statement) -> Outcome {
        let reason = format!("this {} block is not understood", statement.words[0].address);
        self.control.not_understood(statement.line, reason, "post it as plain moves", Reach::Operation);
        self.control.builder.lose_cut(statement.line);
        Outcome::NotUnderstood
    }

    fn statement(&mut self, statement: &Statement<'a>) -> Result<Outcome> {
        self.read_comments(statement);
        let Some(first) = statement.words.first() else { return Ok(Outcome::Comment) };
        let (second, rest) = (statement.words.get(1).map_or("", |word| &*word.address), &statement.words[1..]);
        let outcome = match (&*first.address, second) {
            ("L" | "LN" | "LP" | "CC" | "C" | "CR" | "CP" | "CT", _) if first.rest.is_empty() => {
                self.path_block(statement, &first.address, rest)?
            }
            ("X" | "Y" | "Z" | "A" | "B" | "C" | "IX" | "IY" | "IZ" | "M" | "F", _) => {
                self.path_block(statement, "L", &statement.words)?
            }
            ("STOP", _) => {
                self.control.builder.note_stop(statement.line, "STOP", self.control.options);
                self.path_block(statement, "L", rest)?
            }
            ("BEGIN", "PGM") => {
                let is_inch = rest.last().is_some_and(|units| units.address.starts_with("IN"));
                self.control.set_units(if is_inch { Units::Inch } else { Units::Mm });
                Outcome::Setting
            }
            ("END", "PGM") => self.control.return_from_call(None),
            ("TOOL", "CALL" | "DEF") => self.tool(statement, second == "CALL")?,
            ("CYCL", "DEF") if rest.len() > 1 => self.define_cycle(statement)?,
            ("CYCL", "CALL") if rest[1..].iter().all(|word| word.is("M")) => {
                let functions = self.path_block(statement, "L", &rest[1..])?;
                let block = Block { line: statement.line, span: statement.span.clone(), ..Block::default() };
                functions.max(self.call_cycle(&block)?)
            }
            ("RND" | "CHF" | "APPR" | "DEP", _) => self.unknown_path(statement),
            ("CALL", "PGM") => self.call_program(statement),
            ("LBL", _) => self.pass_label(statement),
            ("CALL", "LBL") => self.call_label(statement),
            ("FN", _) if statement.find("GOTO").is_some() => self.jump(statement),
            ("Q" | "QL" | "QR" | "FN", _) => self.assign(statement),
            (first, second) => self.setting(statement, first, second)?,
        };
        Ok(outcome)
    }

    fn read_comments(&mut self, statement: &Statement<'a>) {
        if let Some(comment) = statement.comment {
            self.control.comment(comment);
        }
        let Some(heading) = statement.heading else { return };
        self.control.comment(heading);
        // A heading with a colon gives data, such as the angles of a set-up.
        if !heading.contains(':') {
            self.control.name_operation(heading);
        }
    }

    /// A frame, a mode or the blank. `first` and `second` are the addresses of the statement's first two words.
    fn setting(&mut self, statement: &Statement<'a>, first: &str, second: &str) -> Result<Outcome> {
        let outcome = match (first, second) {
            ("PLANE", _) => self.plane(statement)?,
            ("FUNCTION", "TCPM") => self.tool_centre_point_management(statement),
            ("FUNCTION", "RESET") if statement.find("TCPM").is_some() => {
                self.end_tool_centre_control();
                Outcome::Setting
            }
            ("BLK", "FORM") => self.blank(statement),
            ("FUNCTION", "MODE") if statement.find("MILL").is_some() => Outcome::Setting,
            _ if self.control.options.is_harmless(first) => Outcome::Setting,
            ("TRANS", "DATUM") if statement.find("RESET").is_some() => {
                self.shift = [Some(0.0); 3];
                self.datum_shift(&[])?;
                Outcome::Setting
            }
            ("TRANS", _) => {
                self.shift = [None; 3];
                self.unknown_statement(statement)
            }
            _ => self.unknown_statement(statement),
        };
        Ok(outcome)
    }

    /// TOOL CALL, or TOOL DEF.
    fn tool(&mut self, statement: &Statement, is_call: bool) -> Result<Outcome> {
        let block = ToolBlock::new(statement, self.control.text);
        let variables = &self.control.variables;
        let number = block.number(variables);
        let (radius, speed) = (block.value("R", variables)?, block.value("S", variables)?);
        if is_call {
            return self.call_tool(&block, number, speed);
        }
        if let Some((number, radius)) = number.zip(radius) {
            self.control.tools.describe(Description::numbered(number as u32, 2.0 * radius, None, None));
        }
        Ok(Outcome::Setting)
    }

    fn call_tool(&mut self, block: &ToolBlock, number: Option<f64>, speed: Option<f64>) -> Result<Outcome> {
        let line = block.statement.line;
        if number.is_none() && block.names_tool_by_parameter() || block.has_unknown_word() {
            return Ok(self.unknown_form(block.statement));
        }
        let name = block.name().map(|name| self.control.source.readable(name));
        if number.is_some() || name.is_some() {
            let tool = StatedTool { number: number.map(|number| number as u32), name, ..StatedTool::default() };
            self.control.select_tool(line, tool);
            self.control.change_tool();
            self.control.doubt_tool_centre_control();
            self.tool_feed = None;
            self.control.builder.clear_doubt("TOOL CALL");
        }
        if block.has_oversize(&self.control.variables) || block.has_other_axis() {
            let reason = "this tool call has an oversize, or another axis than Z";
            self.control.builder.doubt("TOOL CALL", line, reason.into(), "post the path with the oversize applied");
        }
        if let Some(word) = block.find("S") {
            self.control.set_speed(word.span.clone(), speed);
        }
        if let Some(word) = block.find("F") {
            self.tool_feed = word.value(&self.control.variables)?;
            self.control.set_feed(word.span.clone(), self.tool_feed, self.feed_scale())?;
        }
        Ok(Outcome::Setting)
    }

    /// `Q1 = formula`, or FN 0 to FN 4. Whatever else sets a parameter leaves it unknown.
    fn assign(&mut self, statement: &Statement) -> Outcome {
        let text = self.code_of(statement).to_ascii_uppercase();
        let (function, text) = text
            .strip_prefix("FN")
            .and_then(|rest| rest.split_once(':'))
            .map_or(("0", &*text), |(number, rest)| (number.trim(), rest));
        let Some((name, formula)) =
            text.split_once('=').filter(|_| function.parse().is_ok_and(|number: u32| number <= 8))
        else {
            self.control.variables.forget_values();
            return self.unknown_statement(statement);
        };
        let formula = formula.replace(',', ".").replace("DIV", "/");
        let mut cursor = Cursor::new(formula.trim(), Syntax::Names);
        let value = cursor.expression(&self.control.variables).ok().flatten().filter(|_| cursor.rest().is_empty());
        self.control.variables.set(name.trim(), value);
        Outcome::Setting
    }

    /// `BLK FORM 0.1` and `0.2` give two corners of a box. The second may count from the first.
    fn blank(&mut self, statement: &Statement) -> Outcome {
        let first = self.blank_corner.take();
        let value = |address: &str| {
            let word = statement.words.iter().find(|word| word.is(address) && !word.rest.is_empty())?;
            value_of(word.rest, &self.control.variables).flatten()
        };
        let coordinate =
            |axis: usize, absolute, increment| value(absolute).or_else(|| Some(first?[axis] + value(increment)?));
        let corner =
            || Some(DVec3::new(coordinate(0, "X", "IX")?, coordinate(1, "Y", "IY")?, coordinate(2, "Z", "IZ")?));
        match (statement.words.get(2).map(|word| word.rest), corner()) {
            (Some("0.1"), corner) => self.blank_corner = corner,
            (Some("0.2"), Some(second)) if let Some(first) = first => self.control.declare_stock([first, second]),
            _ => {}
        }
        Outcome::Setting
    }
}
