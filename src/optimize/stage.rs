//! What the driver asks of a stage.

use crate::toolpath::Replacement;

/// What a stage is for. The gate holds its changes to that, besides holding them to every rule.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Aim {
    BetterAxes,
    FittedFeeds,
    LessError,
}

pub trait Stage {
    fn aim(&self) -> Aim;

    /// Changes to the moves of some operations, in the order of the program that the stage was made for.
    ///
    /// `pinned` marks the moves at which an earlier proposal failed. Their paths must stay as they are.
    fn propose(&self, operations: &[usize], pinned: &[bool]) -> Vec<Replacement>;
}
