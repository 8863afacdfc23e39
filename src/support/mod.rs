//! What every other folder needs: errors, findings, text files, units, progress and safe output.

pub mod bits;
pub mod bracket;
pub mod chart;
pub mod columns;
pub mod diagnostic;
pub mod distribution;
pub mod finding;
mod forecast;
pub mod interrupt;
pub mod linear;
mod lines;
pub mod number;
pub mod output;
pub mod parallel;
pub mod progress;
pub mod text;
pub mod toml_file;
pub mod units;
