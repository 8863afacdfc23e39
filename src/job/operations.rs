//! The job's `operations`: patterns for the names of those that may be changed.

use super::Draft;
use crate::support::diagnostic::{Result, nearest};
use crate::toolpath::{Operation, Toolpath};

impl Draft {
    /// For each operation, whether it is chosen.
    pub(super) fn selected_operations(&self, path: &Toolpath) -> Result<Vec<bool>> {
        let Some(patterns) = &self.file.operations else { return Ok(vec![true; path.operations.len()]) };
        let is_used = |pattern: &&String| path.operations.iter().any(|operation| is_named(operation, pattern));
        if let Some(unused) = patterns.iter().find(|pattern| !is_used(pattern)) {
            let names = path.operations.iter().map(|operation| &*operation.name);
            let remedy =
                format!("did you mean `{}`? `flutewise inspect` lists them all", nearest(unused, names).unwrap_or(""));
            return Err(self.error("operations", format!("no operation is named `{unused}`"), remedy));
        }
        let is_selected = |operation| patterns.iter().any(|pattern| is_named(operation, pattern));
        Ok(path.operations.iter().map(is_selected).collect())
    }
}

fn is_named(operation: &Operation, pattern: &str) -> bool {
    matches(pattern, &operation.name) || operation.other_name.as_ref().is_some_and(|name| matches(pattern, name))
}

/// `*` stands for any text and `?` for any character; letter case does not matter.
fn matches(pattern: &str, name: &str) -> bool {
    let name: Vec<char> = name.to_lowercase().chars().collect();
    // For each length, whether the pattern so far matches that much of the name.
    let mut reached = vec![false; name.len() + 1];
    reached[0] = true;
    for symbol in pattern.to_lowercase().chars() {
        if symbol == '*' {
            let shortest = reached.iter().position(|&is_reached| is_reached).unwrap_or(reached.len());
            reached[shortest..].fill(true);
            continue;
        }
        for (place, &letter) in name.iter().enumerate().rev() {
            reached[place + 1] = reached[place] && (symbol == '?' || symbol == letter);
        }
        reached[0] = false;
    }
    reached[name.len()]
}
