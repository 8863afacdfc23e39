//! What all readers do alike: group moves into operations, and keep track of what must be left alone.

use super::{Hold, Move, Operation, Role, StatedTool, Toolpath, Turning};
use crate::support::diagnostic::Warning;

/// A real program repeats the same trouble on thousands of lines.
const MOST_WARNINGS: usize = 60;
const MOST_ALIKE: usize = 5;

pub struct Builder {
    pub path: Toolpath,
    /// Set, perhaps to a name, when a new operation begins with the next move.
    pub next_operation: Option<Option<String>>,
    next_hold: Option<Hold>,
    lasting_hold: Option<Hold>,
    /// Each thing in force that may have moved the coordinates.
    doubts: Vec<(String, Hold)>,
}

impl Builder {
    pub fn new(path: Toolpath) -> Self {
        Self { path, next_operation: Some(None), next_hold: None, lasting_hold: None, doubts: Vec::new() }
    }

    pub fn warn(&mut self, line: u32, message: String) {
        match self.path.warnings.len() {
            count if count < MOST_WARNINGS => self.path.warnings.push(Warning::at(line, message)),
            MOST_WARNINGS => self.path.warnings.push(Warning::at(
                line,
                "further warnings are left out; `flutewise inspect` gives each operation's reason",
            )),
            _ => {}
        }
    }

    /// For what is worth saying only where it is first met.
    pub fn warn_once(&mut self, line: u32, message: &str) {
        if !self.path.warnings.iter().any(|warning| warning.message == message) {
            self.warn(line, message.to_owned());
        }
    }

    /// Leaves the present operation untouched, or the next one if it has been announced.
    pub fn hold(&mut self, line: u32, reason: String, remedy: &str) {
        let slot = match self.path.operations.last_mut() {
            Some(operation) if self.next_operation.is_none() => &mut operation.hold,
            _ => &mut self.next_hold,
        };
        if slot.is_none() {
            let message = format!("{reason}, so its operation is left untouched; {remedy}");
            *slot = Some(Hold { line, reason });
            match self.path.warnings.iter().filter(|warning| warning.message.starts_with(&message)).count() {
                count if count + 1 < MOST_ALIKE => self.warn(line, message),
                count if count + 1 == MOST_ALIKE => self.warn(line, message + ". More like this are not listed"),
                _ => {}
            }
        }
    }

    /// The same for every operation with a move from line `first` on, which a jump may run again.
    pub fn hold_since(&mut self, first: u32, line: u32, reason: String, remedy: &str) {
        for operation in &mut self.path.operations {
            if self.path.moves[operation.moves.clone()].last().is_some_and(|motion| motion.line >= first) {
                operation.hold.get_or_insert(Hold { line, reason: reason.clone() });
            }
        }
        self.warn(line, format!("{reason}, so the operations from line {first} to here are left untouched; {remedy}"));
    }

    /// The same for every operation with a move after this line. Those moves are still simulated.
    pub fn hold_from_here(&mut self, line: u32, reason: String, remedy: &str) {
        if self.lasting_hold.is_none() {
            self.warn(line, format!("{reason}, so all that follows is left untouched; {remedy}"));
            self.lasting_hold = Some(Hold { line, reason });
        }
    }

    /// Marks all moves from here on as doubtful, until `key` is cleared.
    pub fn doubt(&mut self, key: &str, line: u32, reason: String, remedy: &str) {
        if !self.doubts.iter().any(|(known, _)| known == key) {
            self.warn(line, format!("{reason}, so the moves under it are neither simulated nor changed; {remedy}"));
            self.doubts.push((key.to_owned(), Hold { line, reason }));
        }
    }

    pub fn clear_doubt(&mut self, key: &str) {
        self.doubts.retain(|(known, _)| known != key);
    }

    /// Notes the first thing that another dialect could not be given.
    pub fn unconvertible(&mut self, line: u32, reason: &str) {
        self.path.unconvertible.get_or_insert_with(|| Hold { line, reason: reason.to_owned() });
    }

    /// Notes something that a conversion leaves out.
    pub fn not_carried(&mut self, line: u32, word: &str) {
        if !self.path.not_carried.iter().any(|known| known.reason == word) {
            self.path.not_carried.push(Hold { line, reason: word.to_owned() });
        }
    }

    pub fn tool(&self) -> Option<&StatedTool> {
        self.path.operations.last().map(|operation| &self.path.tools[operation.tool])
    }

    /// Starts the operation that was announced or that a new tool implies, and says whether there was one.
    pub fn enter_operation(&mut self, new_tool: Option<StatedTool>) -> bool {
        if new_tool.is_none() && self.next_operation.is_none() {
            return false;
        }
        let tool = new_tool.or(self.tool().cloned()).unwrap_or_default();
        let path = &mut self.path;
        let tool = path.tools.iter().position(|known| *known == tool).unwrap_or_else(|| {
            path.tools.push(tool);
            path.tools.len() - 1
        });
        let name = self.next_operation.take().flatten().filter(|name| !name.is_empty());
        let name = name.unwrap_or_else(|| format!("operation {}", path.operations.len() + 1));
        path.operations.push(Operation {
            name,
            moves: path.moves.len()..path.moves.len(),
            tool,
            five_axis: false,
            hold: self.next_hold.take(),
        });
        true
    }

    /// Adds a move to the present operation.
    pub fn push(&mut self, mut motion: Move) {
        motion.operation = self.path.operations.len() as u32 - 1;
        let operation = &mut self.path.operations[motion.operation as usize];
        if let Some((_, doubt)) = self.doubts.first() {
            motion.role = Role::Doubtful;
            operation.hold.get_or_insert_with(|| doubt.clone());
        }
        if operation.hold.is_none() {
            operation.hold.clone_from(&self.lasting_hold);
        }
        operation.five_axis |= motion.turning != Turning::Never;
        operation.moves.end += 1;
        self.path.moves.push(motion);
    }

    pub fn finish(mut self) -> Toolpath {
        // Something that was not understood after the last move is still lost in a conversion.
        self.path.unconvertible = self.path.unconvertible.or(self.next_hold).or(self.lasting_hold);
        self.path
    }
}
