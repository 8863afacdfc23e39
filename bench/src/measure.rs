//! Runs something in a process of its own, so that its peak memory is its own.

use std::error::Error;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

pub type Outcome<T> = Result<T, Box<dyn Error>>;

pub struct Measure {
    pub seconds: f64,
    /// Known on Linux only.
    pub peak_mb: f64,
    printed: String,
}

/// What a child says last.
pub fn report_peak() {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    eprintln!("{}", status.lines().find(|line| line.starts_with("VmHWM:")).unwrap_or_default());
}

impl Measure {
    /// The fastest of some runs of this program with other arguments.
    pub fn of(folder: &Path, arguments: &str, runs: usize) -> Outcome<Self> {
        (1..runs).try_fold(Self::once(folder, arguments)?, |best, _| Ok(best.or_faster(Self::once(folder, arguments)?)))
    }

    fn once(folder: &Path, arguments: &str) -> Outcome<Self> {
        let start = Instant::now();
        let output = Command::new(std::env::current_exe()?).args(arguments.split(' ')).current_dir(folder).output()?;
        let (seconds, printed) = (start.elapsed().as_secs_f64(), String::from_utf8_lossy(&output.stderr).into_owned());
        if !output.status.success() {
            return Err(printed.into());
        }
        let run = Self { seconds, peak_mb: f64::NAN, printed };
        Ok(Self { peak_mb: run.figure("VmHWM:") * 1024e-6, ..run })
    }

    pub fn or_faster(self, other: Self) -> Self {
        if other.seconds < self.seconds { other } else { self }
    }

    /// The sum of the numbers that follow a label on standard error.
    pub fn figure(&self, label: &str) -> f64 {
        let after = self
            .printed
            .lines()
            .filter_map(|line| line.strip_prefix(label)?.split_whitespace().next()?.parse::<f64>().ok());
        after.reduce(|sum, value| sum + value).unwrap_or(f64::NAN)
    }
}
