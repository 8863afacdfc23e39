//! What a job gave, and the files that it is written to.

use std::path::{Path, PathBuf};

use super::Job;
use crate::report::{self, PathView, Paths, Points, Report, Shown, Summary};
use crate::simulate::Simulation;
use crate::stock::Dexels;
use crate::support::diagnostic::Result;
use crate::support::finding::Verdict;
use crate::support::output::{Outputs, check_target};
use crate::support::progress::Work;
use crate::toolpath::Program;

const POINTS: &str = "points.csv";
const ORIGINAL: &str = "original.csv";
const STOCK: &str = "machined-stock.stl";
const WALLS: &str = "walls.csv";
const REPORT: &str = "report.html";
const SUMMARY: &str = "summary.json";

/// What a job gave. Nothing is on disk until [`write`](Self::write).
pub struct Outcome<'a> {
    pub(super) job: &'a Job,
    /// `None` for an analysis.
    pub(super) revised: Option<Revised>,
    pub(super) result: Simulation,
    pub(super) summary: Summary,
    /// Kept only to be written.
    pub(super) machined: Option<Dexels>,
    /// The same in less detail, for the report.
    pub(super) drawn_stock: Dexels,
}

/// What an optimisation has besides an analysis.
pub(super) struct Revised {
    /// Of the input. `None` for a planned path.
    pub original: Option<Simulation>,
    /// `None` if nothing was changed.
    pub written: Option<Program>,
}

impl Job {
    pub(crate) fn input_name(&self) -> &Path {
        &self.program.file
    }

    pub(crate) fn optimized_name(&self) -> PathBuf {
        if self.planned.is_some() {
            return super::plan::PLANNED.into();
        }
        let mut name = self.program.file.file_stem().unwrap_or_default().to_owned();
        name.push(".optimized");
        if let Some(extension) = self.program.file.extension() {
            name.push(".");
            name.push(extension);
        }
        name.into()
    }

    /// Says before the work what `Outcome::write` would refuse after it.
    pub(crate) fn check_folder(&self, folder: &Path) -> Result<()> {
        for name in [POINTS, ORIGINAL, SUMMARY, STOCK, WALLS, REPORT] {
            check_target(&folder.join(name), &self.inputs)?;
        }
        check_target(&folder.join(self.optimized_name()), &self.inputs)
    }
}

impl Outcome<'_> {
    /// Whether the resulting program passed its checks. The findings behind it are in
    /// [`summary_json`](Self::summary_json).
    pub fn verdict(&self) -> Verdict {
        self.summary.verdict
    }

    /// Whether the resulting path is predicted neither to gouge nor to collide. [`verdict`](Self::verdict) also counts
    /// the job's limits, and what could not be checked.
    pub fn is_safe(&self) -> bool {
        self.summary.result.gouges + self.summary.result.collisions == 0
    }

    /// The text of `summary.json`.
    pub fn summary_json(&self) -> String {
        self.summary.to_json()
    }

    /// The bytes of the optimised or planned program; `None` for an analysis of one that was read.
    pub fn program(&self) -> Option<Vec<u8>> {
        let is_ours = self.revised.is_some() || self.job.planned.is_some();
        is_ours.then(|| self.result_program().source.to_bytes())
    }

    /// The resulting path, position by position.
    pub fn points(&self) -> Points {
        Points::of(&self.result_view())
    }

    /// The same for the input path, if it was optimised.
    pub fn original_points(&self) -> Option<Points> {
        self.original_view().as_ref().map(Points::of)
    }

    pub(crate) fn summary(&self) -> &Summary {
        &self.summary
    }

    fn result_program(&self) -> &Program {
        self.revised.as_ref().and_then(|revised| revised.written.as_ref()).unwrap_or(&self.job.program)
    }

    fn result_view(&self) -> PathView<'_> {
        self.job.view(self.result_program(), &self.result)
    }

    fn original_view(&self) -> Option<PathView<'_>> {
        Some(self.job.view(&self.job.program, self.revised.as_ref()?.original.as_ref()?))
    }

    /// Writes the results into a folder: all of them or none, and never over an input.
    pub fn write(&self, folder: impl AsRef<Path>) -> Result<()> {
        let (job, folder) = (self.job, folder.as_ref());
        let _stage = job.progress.stage(Work::Writing, 1);
        let mut outputs = Outputs::sparing(&job.inputs);
        let (page, tables) = rayon::join(|| self.page(), || self.add_tables(&mut outputs, folder));
        tables?;
        outputs.add_bytes(&folder.join(REPORT), page.as_bytes())?;
        self.add_side_files(&mut outputs, folder)?;
        // The program goes last, so that it never stands without the results that describe it.
        if let Some(program) = self.program() {
            outputs.add_bytes(&folder.join(job.optimized_name()), &program)?;
        }
        outputs.commit()
    }

    /// The subprograms' files are copied, so that the new program finds them beside it as the old one did.
    fn add_side_files(&self, outputs: &mut Outputs, folder: &Path) -> Result<()> {
        for file in self.job.program.side_files().iter().filter(|_| self.revised.is_some()) {
            let copy = folder.join(&file.name);
            if !std::fs::read(&copy).is_ok_and(|bytes| bytes == file.source.to_bytes()) {
                outputs.add_bytes(&copy, &file.source.to_bytes())?;
            }
        }
        Ok(())
    }

    fn page(&self) -> String {
        let job = self.job;
        let name = match self.revised {
            Some(_) => job.optimized_name(),
            None => job.input_name().file_name().unwrap_or_default().into(),
        };
        let paths = Paths {
            before: self.original_view().map(|view| Shown { program: &job.program, view }),
            after: Shown { program: self.result_program(), view: self.result_view() },
        };
        let report = Report {
            name: &name.to_string_lossy(),
            paths,
            summary: &self.summary,
            axis: &job.settings.axis,
            part_name: job.part_name.as_deref(),
            cut_stock: &self.drawn_stock,
        };
        report.page()
    }

    fn add_tables(&self, outputs: &mut Outputs, folder: &Path) -> Result<()> {
        let result = self.result_view();
        outputs.add_bytes(&folder.join(SUMMARY), self.summary_json().as_bytes())?;
        if let Some(machined) = &self.machined {
            outputs.add_bytes(&folder.join(STOCK), &crate::part::write_stl(&machined.triangles()))?;
        }
        if report::has_walls(&result) {
            outputs.add(&folder.join(WALLS), |out| report::write_walls(out, &result))?;
        }
        if let Some(original) = &self.original_view() {
            outputs.add(&folder.join(ORIGINAL), |out| report::write_points(out, original))?;
        }
        outputs.add(&folder.join(POINTS), |out| report::write_points(out, &result))
    }
}
