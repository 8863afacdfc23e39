//! Runs a job's stages, and holds what comes out.

use std::path::{Path, PathBuf};

use super::Job;
use crate::optimize::{self, Compensator, Optimized};
use crate::report::{self, CompensationSummary, Deviation, PathView, Paths, Points, Report, Summary};
use crate::simulate::Simulation;
use crate::stock::Dexels;
use crate::support::diagnostic::Result;
use crate::support::output::{Outputs, check_target};
use crate::support::progress::Progress;
use crate::toolpath::Program;

const POINTS: &str = "points.csv";
const ORIGINAL: &str = "original.csv";
const STOCK: &str = "machined-stock.stl";
const WALLS: &str = "walls.csv";
const REPORT: &str = "report.html";
const SUMMARY: &str = "summary.json";

/// Up to this many rows and rays, both paths are finished at once. That keeps all threads busy, for twice the memory.
const SIDE_BY_SIDE: (usize, f64) = (200_000, 2e6);

/// What a job gave. Nothing is on disk until [`write`](Self::write).
pub struct Outcome<'a> {
    job: &'a Job,
    /// Of the input, if the result is another path.
    original: Option<Simulation>,
    written: Option<Program>,
    result: Simulation,
    summary: Summary,
    /// Kept only to be written.
    machined: Option<Dexels>,
}

impl Job {
    /// Makes the predictions for the path as it is.
    pub fn analyze(&self) -> Result<Outcome<'_>> {
        let (path, stock) = (&self.program.path, self.scene.stock_for(&self.program.path));
        let mut original = Simulation::run(&self.scene, path, &stock, "simulating the path", self.progress);
        original.settle(&self.scene, path, &stock, |_| None, self.progress);
        original.add_stepovers(&self.scene, path, &stock);
        let machined = original.remove_material(&self.scene, path, stock, self.progress);
        let summary = Summary::of_analysis(&self.view(&self.program, &original), &self.warnings);
        Ok(self.outcome(None, None, original, summary, machined))
    }

    /// Improves the path, in the order axes, feeds, compensation, and verifies the program that holds it.
    pub fn optimize(&self) -> Result<Outcome<'_>> {
        let (scene, progress) = (&self.scene, self.progress);
        let Optimized { mut original, mut program, mut result, replacements, warnings } =
            optimize::optimize(scene, &self.program, &self.selected, &self.axis, progress)?;
        let mut warnings = [&self.warnings[..], &warnings].concat();
        if let Some(settings) = &self.feed {
            let scheduled = optimize::schedule(scene, &program, &result, &self.selected, settings, progress)?;
            warnings.extend(scheduled.warnings);
            (program, result) = scheduled.written.unwrap_or((program, result));
        }
        let mut compensation = None;
        if let Some(settings) = &self.compensation {
            let done = Compensator { scene, program: &program, simulation: &result, settings, progress }
                .run(&self.selected)?;
            (program, result) = (done.program, done.simulation);
            warnings.extend(done.warnings);
            compensation = Some(CompensationSummary::of(
                &self.view(&program, &result),
                settings,
                &done.operations,
                done.changed_moves,
            ));
        }
        let is_small = result.rows.len() <= SIDE_BY_SIDE.0 && scene.lattice.rays() <= SIDE_BY_SIDE.1;
        let finish = |program: &Program, simulation: &mut Simulation, is_settled: bool, progress| {
            let stock = simulation.stock(scene, &program.path);
            if !is_settled {
                simulation.settle(scene, &program.path, &stock, |_| None, progress);
            }
            simulation.add_stepovers(scene, &program.path, &stock);
            simulation.remove_material(scene, &program.path, stock, progress)
        };
        if self.planned.is_some() {
            let machined = finish(&program, &mut result, compensation.is_some(), progress);
            let mut summary = Summary::of_analysis(&self.view(&program, &result), &warnings);
            summary.warnings.extend(compensation.as_ref().and_then(CompensationSummary::warning));
            summary.compensation = compensation;
            return Ok(self.outcome(None, Some(program), result, summary, machined));
        }
        let mut finish_original = |progress| finish(&self.program, &mut original, false, progress);
        let mut finish_result = || finish(&program, &mut result, compensation.is_some(), progress);
        let machined = if program.source.text == self.program.source.text {
            let machined = finish_original(progress);
            result = original.clone();
            machined
        } else if is_small {
            rayon::join(finish_result, || drop(finish_original(Progress { visible: false, ..progress }))).0
        } else {
            finish_original(progress);
            finish_result()
        };
        let kept = |index| optimize::why_kept(scene, &self.program.path, index, &self.selected, &self.axis);
        let mut summary = Summary::of_optimization(
            &self.view(&self.program, &original),
            &self.view(&program, &result),
            &replacements,
            kept,
            &warnings,
        );
        summary.warnings.extend(compensation.as_ref().and_then(CompensationSummary::warning));
        summary.compensation = compensation;
        Ok(self.outcome(Some(original), Some(program), result, summary, machined))
    }

    fn outcome(
        &self,
        original: Option<Simulation>,
        written: Option<Program>,
        result: Simulation,
        mut summary: Summary,
        machined: Dexels,
    ) -> Outcome<'_> {
        (summary.measured, summary.plan) = (self.measured.clone(), self.planned.clone());
        let machined = self.exports_stock.then_some(machined);
        summary.stock.deviation_mm =
            machined.as_ref().zip(self.scene.part.as_deref()).and_then(|(stock, part)| Deviation::of(stock, part));
        Outcome { job: self, original, written, result, summary, machined }
    }

    fn view<'a>(&'a self, program: &'a Program, simulation: &'a Simulation) -> PathView<'a> {
        PathView { scene: &self.scene, path: &program.path, simulation }
    }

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
        let names = [
            self.optimized_name(),
            POINTS.into(),
            ORIGINAL.into(),
            SUMMARY.into(),
            STOCK.into(),
            WALLS.into(),
            REPORT.into(),
        ];
        names.iter().try_for_each(|name| check_target(&folder.join(name), &self.inputs))
    }
}

impl Outcome<'_> {
    /// Whether the resulting path is predicted neither to gouge nor to collide.
    pub fn is_safe(&self) -> bool {
        self.summary.result.gouges + self.summary.result.collisions == 0
    }

    /// The text of `summary.json`.
    pub fn summary_json(&self) -> String {
        self.summary.to_json()
    }

    /// The bytes of the optimised or planned program; `None` for an analysis of one that was read.
    pub fn program(&self) -> Option<Vec<u8>> {
        self.written
            .as_ref()
            .or(self.job.planned.as_ref().map(|_| &self.job.program))
            .map(|program| program.source.to_bytes())
    }

    /// The resulting path, position by position.
    pub fn points(&self) -> Points {
        Points::of(&self.views().1)
    }

    /// The same for the input path, if it was optimised.
    pub fn original_points(&self) -> Option<Points> {
        self.views().0.as_ref().map(Points::of)
    }

    pub(crate) fn summary(&self) -> &Summary {
        &self.summary
    }

    /// The input, if the result is another path, and the result.
    fn views(&self) -> (Option<PathView<'_>>, PathView<'_>) {
        let job = self.job;
        let original = self.original.as_ref().map(|simulation| job.view(&job.program, simulation));
        (original, job.view(self.written.as_ref().unwrap_or(&job.program), &self.result))
    }

    /// Writes the results into a folder: all of them or none, and never over an input.
    pub fn write(&self, folder: impl AsRef<Path>) -> Result<()> {
        let (job, folder) = (self.job, folder.as_ref());
        let (mut outputs, _stage) = (Outputs::sparing(&job.inputs), job.progress.stage("writing", 1));
        let (original, result) = self.views();
        let name = if self.written.is_some() {
            job.optimized_name()
        } else {
            job.input_name().file_name().unwrap_or_default().into()
        };
        let paths = Paths {
            before: original.map(|view| (&job.program, view)),
            after: (self.written.as_ref().unwrap_or(&job.program), result),
        };
        let report = Report {
            name: &name.to_string_lossy(),
            paths,
            summary: &self.summary,
            axis: &job.axis,
            schedules_feeds: job.feed.is_some(),
        };
        let (page, tables) = rayon::join(|| report.page(), || self.add_tables(&mut outputs, folder));
        tables?;
        outputs.add_bytes(&folder.join(REPORT), page.as_bytes())?;
        // Last, so that a program never stands without the results that describe it.
        if let Some(program) = self.program() {
            outputs.add_bytes(&folder.join(job.optimized_name()), &program)?;
        }
        outputs.commit()
    }

    fn add_tables(&self, outputs: &mut Outputs, folder: &Path) -> Result<()> {
        let (original, result) = self.views();
        outputs.add_bytes(&folder.join(SUMMARY), self.summary_json().as_bytes())?;
        if let Some(machined) = &self.machined {
            outputs.add_bytes(&folder.join(STOCK), &crate::part::write_stl(&machined.triangles()))?;
        }
        if report::has_walls(&result) {
            outputs.add(&folder.join(WALLS), |out| report::write_walls(out, &result))?;
        }
        if let Some(original) = &original {
            outputs.add(&folder.join(ORIGINAL), |out| report::write_points(out, original))?;
        }
        outputs.add(&folder.join(POINTS), |out| report::write_points(out, &result))
    }
}
