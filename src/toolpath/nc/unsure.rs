//! Blocks that may or may not run: those behind a slash, and those after the program's end.

use super::{Control, Outcome};

/// Stops, ends, spindle and coolant: no later block means anything else for them.
const PASSIVE_M: &[u32] = &[0, 1, 2, 3, 4, 5, 7, 8, 9, 30];

/// In capitals, without its comments.
fn code_of(block: &str) -> String {
    let outside_brackets: String = block.split(['(', ')']).step_by(2).collect();
    outside_brackets.split(';').next().unwrap_or("").to_ascii_uppercase()
}

fn is_passive(block: &str) -> bool {
    let code = code_of(block);
    let words = code.trim_start_matches(|c: char| c.is_ascii_digit() || c.is_whitespace() || "/NL".contains(c));
    let mut words = words.split('M');
    words.next() == Some("") && words.all(|code| code.trim().parse().is_ok_and(|code| PASSIVE_M.contains(&code)))
}

fn has_position(block: &str) -> bool {
    let starts_value = |rest: &str| rest.trim_start().starts_with(|c: char| c.is_ascii_digit() || "+-.=#[".contains(c));
    code_of(block).split(['X', 'Y', 'Z']).skip(1).any(starts_value)
}

impl Control<'_> {
    /// For a block behind a slash, which has been read as though it runs.
    pub fn optional_block(&mut self, line: u32, block: &str, outcome: Outcome) {
        let (reason, remedy) = ("a switch on the control decides whether this block runs".into(), "remove the slash");
        match outcome {
            Outcome::Comment => {}
            Outcome::Setting if is_passive(block) => {}
            Outcome::Setting => self.builder.hold_from_here(line, reason, remedy),
            Outcome::Motion | Outcome::NotUnderstood => self.builder.hold(line, reason, remedy),
        }
    }

    /// A second program in the file can still be run, so it must not seem to have been checked.
    pub fn block_after_end(&mut self, line: u32, block: &str) -> Outcome {
        if has_position(block) {
            let message = "moves after the program's end are neither checked nor changed; keep one program in a file";
            self.builder.warn_once(line, message);
            self.builder.unconvertible(line, "moves follow the program's end");
        }
        Outcome::Comment
    }
}
