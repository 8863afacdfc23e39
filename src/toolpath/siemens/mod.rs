//! Sinumerik 840D programs.

mod flow;
mod frames;
mod words;

use glam::DVec3;
use rustc_hash::FxHashMap;

use super::StatedTool;
use super::nc::expression::Variables;
use super::nc::{ArcBy, Block, Circular, Control, Coordinate, Drilling, FeedMode, Outcome, Part, Travel};
use crate::support::diagnostic::Result;
use crate::support::text::{Line, lines, trim};
use crate::support::units::Units;
use crate::tool::Spin;
use words::Word;

/// These change how the control follows the path, or nothing, but not the path.
const PASSIVE: &[&str] = &[
    "=",
    "N",
    "D",
    "H",
    "ADIS",
    "ADISPOS",
    "BRISK",
    "CFC",
    "CFIN",
    "CFTCP",
    "COMPCAD",
    "COMPCURV",
    "COMPOF",
    "COMPON",
    "COMPSURF",
    "CTOL",
    "CUT2D",
    "CUT2DF",
    "CUT3DC",
    "CYCLE832",
    "DYNFINISH",
    "DYNNORM",
    "DYNPOS",
    "DYNROUGH",
    "DYNSEMIFIN",
    "FFWOF",
    "FFWON",
    "FGREF",
    "FGROUP",
    "TOROTOF",
    "FNORM",
    "MSG",
    "NORM",
    "ORIAXES",
    "ORIEULER",
    "ORIMKS",
    "ORIRPY",
    "ORISOF",
    "ORISON",
    "ORIVECT",
    "ORIWKS",
    "OSOF",
    "OST",
    "OTOL",
    "RTLION",
    "SOFT",
    "SPOS",
    "STOPRE",
    "UPATH",
    "WORKPIECE",
];
const PASSIVE_G: &[u32] = &[9, 60, 64, 97, 450, 451, 601, 602, 603, 641, 642, 643, 644, 645];

pub fn recognises(text: &str) -> bool {
    const MARKS: &[&str] = &[
        "TRAORI", "TRAFOOF", "CYCLE8", "SUPA", "MCALL", "=AC(", "=IC(", "=DC(", "CR=", "A3=", "T=\"", "DEF REAL",
        "G710", "G700", "G71 ", "G70 ", "TRANS ", "ROT ", "MSG(", "X=", "Y=", "Z=",
    ];
    lines(text).any(|line| {
        let code = words::split_comment(line.text).0;
        // In G-code, brackets hold comments, which may say anything.
        let code = code.find('(').map_or(code, |open| &code[..=open]).to_ascii_uppercase() + " ";
        code.starts_with("%_N_")
            || code.contains(['=', '7', 'T', 'U', 'L', '('])
                && MARKS.iter().any(|mark| code.contains(mark))
                && !code.contains('#')
                && !is_listing(&code)
    })
}

/// A line of prose or a path, as before the `%` of a G-code listing.
fn is_listing(code: &str) -> bool {
    code.contains(['\\', '\t']) && !code.trim_start().starts_with(['N', 'G']) || code.contains(" :")
}

struct Reader<'a, 'b> {
    control: &'b mut Control<'a>,
    variables: Variables,
    /// G0 to G3.
    motion: u32,
    plane: usize,
    /// What MCALL runs after each move; `Some(None)` if it is not a known cycle.
    modal_cycle: Option<Option<Drilling>>,
    open_branches: usize,
    labels: Option<FxHashMap<String, u32>>,
    ended: bool,
}

pub fn run(control: &mut Control) -> Result<()> {
    let text = &*control.source.text;
    let mut reader = Reader {
        control,
        variables: Variables::default(),
        motion: 1,
        plane: 2,
        modal_cycle: None,
        open_branches: 0,
        labels: None,
        ended: false,
    };
    for line in lines(text) {
        reader.control.arrive_at(line.number, &mut reader.variables);
        let outcome = if trim(line.text).starts_with('%') {
            Outcome::Comment
        } else if reader.ended {
            reader.control.block_after_end(line.number, line.text)
        } else {
            reader.block(&line).map_err(|error| error.at_line(line.number))?
        };
        outcome.count(&mut reader.control.builder.path.blocks);
    }
    Ok(())
}

impl<'a> Reader<'a, '_> {
    fn block(&mut self, line: &Line<'a>) -> Result<Outcome> {
        if let Some(comment) = words::split_comment(line.text).1 {
            match trim(comment)
                .strip_prefix('(')
                .and_then(|name| name.strip_suffix(')'))
                .filter(|name| !name.contains(' '))
            {
                Some(name) => self.control.name_operation(name),
                None => self.control.comment(comment),
            }
        }
        let words = words::read(line, &mut self.variables)?;
        let outcome = self.words(line, &words)?;
        if words.iter().any(|word| word.name == "/") {
            self.control.optional_block(line.number, line.text, outcome);
            self.ended = false;
        }
        Ok(outcome)
    }

    fn words(&mut self, line: &Line<'a>, words: &[Word<'a>]) -> Result<Outcome> {
        let has = |name: &str| words.iter().any(|word| word.name == name);
        let has_g = |codes: &[f64]| {
            words.iter().any(|word| word.name == "G" && word.value.is_some_and(|code| codes.contains(&code)))
        };
        if words.iter().all(|word| word.name == "N") {
            return Ok(Outcome::Comment);
        }
        if has_g(&[4.0]) {
            self.control.builder.not_carried(line.number, "G4");
            return Ok(Outcome::Setting);
        }
        if let Some(frame) =
            words.iter().find(|word| ["TRANS", "ROT", "SCALE", "MIRROR"].contains(&word.name.trim_start_matches('A')))
        {
            self.programmable_frame(&frame.name, words, line.number);
            return Ok(Outcome::Setting);
        }
        if has("MCALL") {
            self.modal_cycle =
                words.iter().find(|word| word.name != "MCALL" && word.name != "N").map(|call| self.drilling(call));
            return Ok(Outcome::Setting);
        }

        let mut block = Block::at(line);
        let mut outcome = Outcome::Setting;
        // Modes first, since they decide what the block's other words mean.
        for word in words.iter().filter(|word| word.name == "G").chain(words.iter().filter(|word| word.name != "G")) {
            let Some(own) = self.word(word, &mut block)?.or(self.statement(word, line.number)) else {
                let spelled = crate::support::diagnostic::shorten(
                    &self.control.source.readable(&self.control.source.text[word.span.clone()]),
                    30,
                );
                if word.name.starts_with("$P_") {
                    self.control.builder.doubt(
                        "$P_",
                        line.number,
                        format!("`{spelled}` may change a frame"),
                        "use TRANS and ROT in its place",
                    );
                }
                self.control.not_understood(
                    line.number,
                    format!("`{spelled}` is not understood"),
                    "if it does not move the machine, list its name under `harmless_words`",
                );
                self.variables.forget_values();
                return Ok(Outcome::NotUnderstood);
            };
            outcome = outcome.max(own);
        }
        if has("SUPA") || has_g(&[53.0, 153.0]) {
            self.control.machine_move(&block)?;
        } else if has_g(&[74.0, 75.0]) {
            self.control.go_home(&block)?;
        } else if block.has_target() || self.motion > 1 && ["I", "J", "K"].into_iter().any(has) {
            return self.go(words, block);
        } else {
            return Ok(outcome);
        }
        Ok(Outcome::Motion)
    }

    /// `None` if the word is not known.
    fn word(&mut self, word: &Word<'a>, block: &mut Block) -> Result<Option<Outcome>> {
        let (control, name) = (&mut *self.control, &*word.name);
        let mut claim = |part| block.words.push((part, word.span.clone()));
        let mut keeps_meaning_when_split = true;
        match name {
            "X" | "Y" | "Z" | "A" | "B" | "C" => {
                let index = "XYZABC".find(name).unwrap_or(0);
                claim(if index < 3 { Part::Position } else { Part::Orientation });
                let coordinate = match word.wrapper {
                    Some("IC") => Coordinate::By,
                    Some("DC") => Coordinate::Nearest,
                    Some("ACP" | "ACN") => return Ok(None),
                    None if control.incremental => Coordinate::By,
                    _ => Coordinate::At,
                };
                let style = &mut control.layout.style;
                word.spelled
                    .inspect(|spelled| (if index < 3 { &mut style.position } else { &mut style.angle }).learn(spelled));
                style.shortest_way |= word.wrapper == Some("DC");
                *(if index < 3 { &mut block.position[index] } else { &mut block.angles[index - 3] }) =
                    Some(word.value.map_or(Coordinate::Unknown, coordinate));
            }
            "A3" | "B3" | "C3" if let Some(value) = word.value => {
                claim(Part::Orientation);
                word.spelled.inspect(|spelled| control.layout.style.vector.learn(spelled));
                block.vector.get_or_insert(DVec3::ZERO)[usize::from(name.as_bytes()[0] - b'A')] = value;
            }
            "A4" | "B4" | "C4" | "A5" | "B5" | "C5" | "/" | "SUPA" | "FP" => keeps_meaning_when_split = false,
            "I" | "J" | "K" | "CR" | "TURN" if word.value.is_some() => claim(Part::ArcData),
            "F" => {
                claim(Part::Feed);
                word.spelled.inspect(|spelled| control.layout.style.feed.learn(spelled));
                control.set_feed(word.span.clone(), word.value, 1.0)?;
            }
            "S" | "S1" => control.spindle.rpm = word.value.filter(|&rpm| rpm > 0.0).map(|rpm| rpm as f32),
            "T" => match word.text {
                Some(name) => {
                    control.tools.selected =
                        Some(StatedTool { name: Some(control.source.readable(name)), ..StatedTool::default() })
                }
                None => control.tools.select_number(word.value.unwrap_or(0.0)),
            },
            "G" if let Some(code) = word.value.filter(|code| code.fract() == 0.0) => {
                return Ok(self.g_code(code as u32, word, block));
            }
            "M" | "M1" if let Some(code) = word.value => {
                keeps_meaning_when_split = [3.0, 4.0, 7.0, 8.0].contains(&code);
                match code as u32 {
                    3 => control.start_spindle(Spin::Clockwise),
                    4 => control.start_spindle(Spin::Anticlockwise),
                    10 | 11 => control.clamped[0] = code == 10.0,
                    12 | 13 => control.clamped[1] = code == 12.0,
                    6 => control.change_tool(),
                    7..=9 => control.spindle.coolant = code != 9.0,
                    2 | 17 | 30 => self.ended = self.open_branches == 0 && control.skipped_until.is_none(),
                    5 => control.stopped = true,
                    _ => control.builder.not_carried(block.line, &control.source.text[word.span.clone()]),
                }
            }
            "RET" => self.ended = self.open_branches == 0 && control.skipped_until.is_none(),
            "TRAORI" | "TRAFOOF" => control.set_tool_centre_control(name == "TRAORI"),
            "RTLIOF" => control.rapids_swing = true,
            "CYCLE800" => self.swivel(word, block.line),
            _ if PASSIVE.contains(&name) || control.options.is_harmless(name) => {
                keeps_meaning_when_split = ["N", "D"].contains(&name)
            }
            _ => {
                let Some(cycle) = self.drilling(word) else { return Ok(None) };
                self.control.drill(block, &cycle)?;
                return Ok(Some(Outcome::Motion));
            }
        }
        block.fixed |= !keeps_meaning_when_split;
        Ok(Some(Outcome::Setting))
    }

    fn g_code(&mut self, code: u32, word: &Word, block: &mut Block) -> Option<Outcome> {
        let control = &mut *self.control;
        block.fixed |= !matches!(code, 0..=3 | 17..=19 | 40 | 54..=57 | 90 | 91 | 93 | 94);
        match code {
            0..=3 => {
                self.motion = code;
                block.words.push((Part::Motion, word.span.clone()));
                control.layout.style.two_digit_codes = word.spelled.is_some_and(|spelled| spelled.len() > 1);
            }
            17..=19 => self.plane = 19 - code as usize,
            40..=42 => control.cutter_offset = code != 40,
            53 | 153 | 74 | 75 => {}
            54..=57 | 500 | 505..=599 => control.select_work_offset(format!("G{code}")),
            70 => {
                control.set_units(Units::Inch);
                let doubt = "G70 leaves feeds in the machine's own units; they are taken to be inches a minute";
                control.builder.warn_once(block.line, doubt);
                control.builder.unconvertible(block.line, doubt);
            }
            700 => control.set_units(Units::Inch),
            71 | 710 => control.set_units(Units::Mm),
            90 | 91 => control.incremental = code == 91,
            93..=95 => control
                .set_feed_mode([FeedMode::InverseTime, FeedMode::PerMinute, FeedMode::PerTurn][code as usize - 93]),
            // Slowing at inside corners.
            62 | 621 => {}
            _ if PASSIVE_G.contains(&code) || control.options.is_harmless(&format!("G{code}")) => {}
            _ => return None,
        }
        Some(Outcome::Setting)
    }

    /// `CYCLE81` to `CYCLE89` and `CYCLE840` all start `(retract, reference, safety distance, depth, relative depth`.
    fn drilling(&self, call: &Word) -> Option<Drilling> {
        let number: u32 =
            call.name.strip_prefix("CYCLE")?.parse().ok().filter(|number| matches!(number, 81..=89 | 840))?;
        let argument = call.arguments(&self.variables);
        let level = |index| argument(index).map(|value| value * self.control.units.in_mm());
        let (retract, reference) = (level(0)?, level(1)?);
        let up = if retract >= reference { 1.0 } else { -1.0 };
        let bottom = if level(4)? == 0.0 { level(3)? } else { reference - up * level(4)?.abs() };
        Some(Drilling {
            axis: self.plane,
            approach: reference + up * level(2)?.abs(),
            bottom,
            retract,
            feeds_out: matches!(number, 84 | 85 | 89 | 840),
            is_plain: number == 81,
        })
    }

    fn go(&mut self, words: &[Word], mut block: Block) -> Result<Outcome> {
        let find = |name: &str| words.iter().find(|word| word.name == name);
        if block.position.contains(&Some(Coordinate::Unknown)) {
            self.control.not_understood(
                block.line,
                "a value depends on something that only the control knows".into(),
                "post the program with plain numbers",
            );
            return Ok(Outcome::NotUnderstood);
        }
        block.travel = match self.motion {
            0 => Travel::Rapid,
            1 => Travel::Line,
            code => {
                let centre = ["I", "J", "K"].map(|name| {
                    find(name).map_or((0.0, false), |word| (word.value.unwrap_or(0.0), word.wrapper == Some("AC")))
                });
                let by = find("CR").and_then(|word| word.value).map_or(ArcBy::Centre(centre), ArcBy::Radius);
                Travel::Arc(Circular {
                    normal: self.plane,
                    clockwise: code == 2,
                    by,
                    turns: 1.0 + find("TURN").and_then(|word| word.value).unwrap_or(0.0),
                })
            }
        };
        block.fixed |= self.modal_cycle.is_some();
        block.words.sort_by_key(|(_, span)| span.start);
        self.control.go(&block)?;
        match self.modal_cycle {
            Some(Some(cycle)) => self.control.drill(&block, &cycle)?,
            Some(None) => {
                self.control.not_understood(
                    block.line,
                    "the subprogram that MCALL runs here is not followed".into(),
                    "post it as plain moves",
                );
                return Ok(Outcome::NotUnderstood);
            }
            None => {}
        }
        Ok(Outcome::Motion)
    }
}
