//! G-code as Fanuc, Haas and LinuxCNC controls read it.

mod codes;
mod flow;
mod motion;
mod words;

use rustc_hash::FxHashMap;

use super::nc::expression::Variables;
use super::nc::{Block, Control, Outcome};
use crate::support::diagnostic::Result;
use crate::support::text::{Line, lines, trim};
use words::Words;

pub fn recognises(text: &str) -> bool {
    let (mut words, variables) = (Words::default(), Variables::default());
    let (mut has_code, mut has_axis) = (false, false);
    lines(text).any(|line| {
        // A damaged block still shows what it was meant to be, and is better named by the reader.
        let _ = words.read(&line, &variables);
        has_code |= words.codes(b'G').any(|(code, _)| (0..=30).contains(&code));
        has_axis |= b"XYZ".iter().any(|&letter| words.find(letter).is_some());
        has_code && has_axis
    })
}

struct Reader<'a, 'b> {
    control: &'b mut Control<'a>,
    variables: Variables,
    /// The motion code in force, in tenths.
    motion: Option<i32>,
    /// The axis square to the working plane.
    plane: usize,
    absolute_centres: bool,
    cycle: motion::CycleWords,
    /// The shifts of G52 and of G92.
    shifts: [glam::DVec3; 2],
    open_branches: Vec<String>,
    /// The line of each block number, once a jump needs them.
    labels: Option<FxHashMap<u32, u32>>,
    /// It has a program number, so a value with no point may count the control's smallest steps.
    fanuc_like: bool,
    ended: bool,
}

pub fn run(control: &mut Control) -> Result<()> {
    let text = &*control.source.text;
    let is_tape_mark = |line: &Line| trim(line.text).starts_with('%');
    let (mut words, variables) = (Words::default(), Variables::default());
    // What stands before the first `%` is a listing, unless it is already the program and the mark is its end.
    let mut before_code = lines(text).take_while(|line| {
        words.read(line, &variables).is_err() || words.statement.is_some() || words.codes(b'G').next().is_none()
    });
    let first_line = before_code.find(is_tape_mark).map_or(0, |mark| mark.number);

    let mut reader = Reader {
        control,
        variables: Variables::default(),
        motion: None,
        plane: 2,
        absolute_centres: false,
        cycle: motion::CycleWords::default(),
        shifts: [glam::DVec3::ZERO; 2],
        open_branches: Vec::new(),
        labels: None,
        fanuc_like: false,
        ended: false,
    };
    for line in lines(text) {
        reader.control.arrive_at(line.number, &mut reader.variables);
        reader.ended |=
            line.number > first_line && is_tape_mark(&line) && !reader.control.builder.path.moves.is_empty();
        if line.number <= first_line || is_tape_mark(&line) {
            reader.control.builder.path.blocks.comment += 1;
        } else if reader.ended {
            reader.control.block_after_end(line.number, line.text).count(&mut reader.control.builder.path.blocks);
        } else {
            reader.block(&line, &mut words).map_err(|error| error.at_line(line.number))?;
        }
    }
    Ok(())
}

impl<'a> Reader<'a, '_> {
    fn block(&mut self, line: &Line<'a>, words: &mut Words<'a>) -> Result<()> {
        words.read(line, &self.variables)?;
        words.comments.iter().for_each(|comment| self.control.comment(comment));
        let is_joined = words::joins_blocks(line, &self.variables);
        if is_joined {
            let reason =
                "what follows `;` is a comment on some controls and another block on others, and is not checked";
            let remedy = "put each block on a line of its own, and comments in brackets";
            self.control.builder.hold_from_here(line.number, reason.into(), remedy);
        }
        let outcome = if let Some(statement) = words.statement {
            self.fanuc_like |= statement.starts_with(['O', 'o']) && self.motion.is_none() && !statement.contains('<');
            // Words before a statement, such as a move with a corner rounding, are lost with it.
            let understood = self.statement(statement, line.number);
            if understood && words.words.iter().any(|word| word.letter != b'N') {
                self.words(words, Block { fixed: true, ..Block::at(line) })?
            } else if understood {
                Outcome::Setting
            } else {
                Outcome::NotUnderstood
            }
        } else if words.words.iter().all(|word| word.letter == b'N') && words.assignments.is_empty() {
            Outcome::Comment
        } else {
            self.words(words, Block { fixed: !words.assignments.is_empty(), ..Block::at(line) })?
        };
        if is_joined {
            self.control.lose_position();
        }
        if words.optional {
            self.control.optional_block(line.number, line.text, outcome);
            self.ended = false;
        }
        for (name, value) in words.assignments.drain(..) {
            match name {
                // These hold the control's own offsets and modes.
                Some(name)
                    if name[1..].parse().is_ok_and(|number: u32| (2000..3000).contains(&number) || number > 5000) =>
                {
                    self.control.builder.doubt(
                        "offsets",
                        line.number,
                        format!("{name} changes an offset of the control"),
                        "set offsets outside the program",
                    );
                }
                Some(name) => self.variables.set(&name, value.filter(|_| self.open_branches.is_empty())),
                None => self.variables.forget_values(),
            }
        }
        outcome.count(&mut self.control.builder.path.blocks);
        Ok(())
    }
}
