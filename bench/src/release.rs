//! Builds an earlier release from the repository's history, and runs it.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use crate::jobs::{Job, repository};
use crate::measure::{Outcome, has_finished};

pub const COMMIT: &str = "b00c509";

/// The release bends the tool for longer than the benchmark can wait on some jobs. That changes no force, gouge or collision, so it gets a
/// switch that leaves the bending out while its rows are collected. No timed run sets the switch.
const BENDING_FILE: &str = "src/simulate/feedback.rs";
const BENDING_TEST: &str = "if !scene.predicts_error() {";
const SWITCH: &str = "SKIP_BENDING";

pub struct Release {
    folder: PathBuf,
}

fn run_to_end(command: &mut Command) -> Outcome<()> {
    if command.status()?.success() { Ok(()) } else { Err(format!("{command:?} failed").into()) }
}

impl Release {
    pub fn build() -> Outcome<Self> {
        let release = Self { folder: repository().join("target").join(COMMIT) };
        if !release.folder.join("Cargo.toml").exists() {
            release.unpack()?;
        }
        let arguments = ["build", "--quiet", "--release", "--locked", "--target-dir", "target"];
        run_to_end(Command::new(env!("CARGO")).args(arguments).current_dir(&release.folder))?;
        Ok(release)
    }

    fn unpack(&self) -> Outcome<()> {
        std::fs::create_dir_all(&self.folder)?;
        let archive = self.folder.join("source.tar");
        run_to_end(Command::new("git").args(["archive", COMMIT, "-o"]).arg(&archive).current_dir(repository()))?;
        run_to_end(Command::new("tar").arg("-xf").arg(&archive).current_dir(&self.folder))?;
        let file = self.folder.join(BENDING_FILE);
        let switched = format!("if !scene.predicts_error() || std::env::var_os({SWITCH:?}).is_some() {{");
        let source = std::fs::read_to_string(&file)?.replace(BENDING_TEST, &switched);
        Ok(std::fs::write(file, source)?)
    }

    fn command(&self, folder: &Path, arguments: &[String]) -> Command {
        let mut command = Command::new(self.folder.join("target/release/flutewise"));
        command.args(arguments).current_dir(folder).stdout(Stdio::null()).stderr(Stdio::null());
        command
    }

    /// `None` if it has not finished within `patience`.
    pub fn seconds_to_optimize(&self, job: &Job, patience: Duration) -> Outcome<Option<f64>> {
        let folder = tempfile::tempdir()?;
        let start = Instant::now();
        let mut child = self.command(folder.path(), &job.arguments("optimize")).spawn()?;
        while start.elapsed() < patience {
            match child.try_wait()? {
                Some(status) if has_finished(status) => return Ok(Some(start.elapsed().as_secs_f64())),
                Some(status) => return Err(format!("the release refused {}: {status}", job.name).into()),
                None => std::thread::sleep(Duration::from_millis(5)),
            }
        }
        child.kill()?;
        child.wait()?;
        Ok(None)
    }

    /// The `points.csv` of its `analyze`. That never changes, so it is kept for the next run.
    pub fn points(&self, job: &Job) -> Outcome<PathBuf> {
        let folder = self.folder.join("rows").join(job.name);
        let points = folder.join("out/points.csv");
        if !points.exists() {
            std::fs::create_dir_all(&folder)?;
            self.command(&folder, &job.arguments("analyze")).env(SWITCH, "1").status()?;
        }
        Ok(points)
    }
}
