//! Finds the units and the rotary signs with which a program lies on its part.

use super::{Setting, Surveyor};
use crate::job::file::{RotaryTable, Shape};
use crate::job::fit::{self, Placement};
use crate::job::signs::{self, Fit};
use crate::job::{reference, tools};
use crate::machine::{Machine, PRESETS, preset};
use crate::part::Part;
use crate::support::diagnostic::Result;
use crate::support::units::Units;
use crate::toolpath::Program;

/// A tool of unknown shape is tried as each of these, since the wrong one would not lie on the part at any unit.
const SHAPES: [Shape; 2] = [Shape::Flat, Shape::Ball];
/// A post names its machine within this many characters of the program's start.
const HEADER_LENGTH: usize = 4000;

impl Surveyor<'_> {
    /// Returns the program and the part as the trial then reads them.
    pub(super) fn place(&mut self, mut program: Program, mut part: Option<Part>) -> Result<(Program, Option<Part>)> {
        // Without a machine, tilted moves are not read, and the tools that make only those seem to be unused.
        let has_rotary_words = program.path.letters.contains(&true);
        let readings = if has_rotary_words { signs::readings(&self.trial, &program) } else { Vec::new() };
        let with_all_tools = readings.first().filter(|_| program.path.needs_machine.is_some()).unwrap_or(&program);
        let guessed = self.complete_tools(with_all_tools);

        if has_rotary_words {
            let units = part.as_ref().and_then(|part| self.units_for_any_signs(&readings, part, &guessed));
            if let Some(units) = units {
                part = self.take_part_units(units)?;
            }
            self.find_machine(&program, part.as_ref(), &guessed);
            program = self.trial.program()?;
        }
        match part.as_ref().and_then(|part| self.wrong_units(&program, part, &guessed)) {
            Some(Placement::PartIn(units)) => part = self.take_part_units(units)?,
            Some(Placement::PathIn(units)) => program = self.take_path_units(&program, units)?,
            _ => {}
        }
        self.choose_shapes(&program, &guessed, part.as_ref());
        if let Some(part) = &part {
            let as_the_job_reads_it = reference::apply(&self.trial, self.trial.program()?)?;
            self.check_references(&as_the_job_reads_it, part);
        }
        self.check_spindle_speeds(&program);
        Ok((reference::apply(&self.trial, program)?, part))
    }

    fn take_part_units(&mut self, units: Units) -> Result<Option<Part>> {
        self.add_gap(fit::wrong_part_units(&self.trial, units));
        self.survey.settings.push(Setting::text("part_units", units.name(), "the part fits the path only so"));
        self.trial.file.part_units = Some(units);
        self.trial.part()
    }

    fn take_path_units(&mut self, program: &Program, units: Units) -> Result<Program> {
        self.add_gap(fit::wrong_path_units(program, units));
        self.survey.settings.push(Setting::text("toolpath_units", units.name(), "the path fits the part only so"));
        self.trial.file.toolpath_units = Some(units);
        self.trial.program()
    }

    fn wrong_units(&mut self, program: &Program, part: &Part, guessed: &[usize]) -> Option<Placement> {
        shapes_to_try(guessed).iter().find_map(|&shape| {
            self.give_shape(program, guessed, shape);
            let tools = tools::resolve(&self.trial, program, &mut Vec::new()).ok()?;
            let placement = fit::placement(&self.trial, program, &tools, &part.mesh);
            matches!(placement, Placement::PartIn(_) | Placement::PathIn(_)).then_some(placement)
        })
    }

    /// Another unit of the part, if some machine fits that far better than any fits the given one.
    fn units_for_any_signs(&mut self, readings: &[Program], part: &Part, guessed: &[usize]) -> Option<Units> {
        let given_share = self.best_share(readings, part, guessed, 1.0);
        let mut others = fit::other_units(self.trial.file.part_units.unwrap_or_default());
        let found = others.find(|&(_, scale)| {
            fit::is_convincing(1.0, given_share)
                && fit::is_convincing(self.best_share(readings, part, guessed, scale), given_share)
        });
        found.map(|(units, _)| units)
    }

    fn best_share(&mut self, readings: &[Program], part: &Part, guessed: &[usize], scale: f64) -> f64 {
        let mut best: f64 = 0.0;
        for program in readings {
            for &shape in shapes_to_try(guessed) {
                self.give_shape(program, guessed, shape);
                best = best.max(signs::share_on_part(&self.trial, program, &part.mesh, scale).unwrap_or(0.0));
            }
        }
        best
    }

    fn find_machine(&mut self, program: &Program, part: Option<&Part>, guessed: &[usize]) {
        let mesh = part.map(|part| &part.mesh);
        let fits_by_shape = shapes_to_try(guessed).iter().map(|&shape| {
            self.give_shape(program, guessed, shape);
            signs::better_machines(&self.trial, program, mesh)
        });
        let best_share = |fits: &[Fit]| fits.first().map_or(0.0, |fit| fit.share);
        let fits = fits_by_shape.max_by(|a, b| best_share(a).total_cmp(&best_share(b))).unwrap_or_default();
        let Some(refusal) = signs::refusal(&self.trial, program, mesh, &fits) else { return };
        self.add_gap(refusal);

        let found = machine_setting(program, &fits);
        self.has_stand_in |= found.is_none();
        let (setting, machine) = found.unwrap_or_else(|| {
            let any = fits.into_iter().next().map(|fit| fit.machine);
            let setting = Setting::wanted("preset", "only the machine can say which; the error above lists them");
            (setting, any.unwrap_or_else(|| signs::candidates(program.path.letters).swap_remove(0)))
        });
        self.survey.settings.push(setting.under("machine"));
        (self.trial.file.machine.preset, self.trial.file.machine.rotary) = (None, Some(rotary_tables(&machine)));
    }
}

fn shapes_to_try(guessed: &[usize]) -> &'static [Shape] {
    if guessed.is_empty() { &SHAPES[..1] } else { &SHAPES }
}

/// The preset whose name stands in the program's opening comments.
fn named_preset(program: &Program) -> Option<&'static str> {
    let plain = |text: &str| {
        text.chars().take(HEADER_LENGTH).filter(char::is_ascii_alphanumeric).collect::<String>().to_lowercase()
    };
    let header = plain(&program.source.text);
    PRESETS.into_iter().find(|name| header.contains(&plain(name)))
}

/// `None` if neither the part nor the program tells which machine it is. A wrong sign is never offered as a guess.
fn machine_setting(program: &Program, fits: &[Fit]) -> Option<(Setting, Machine)> {
    if let Some(name) = named_preset(program) {
        if fits.iter().any(|fit| signs::presets_like(&fit.machine).contains(&name)) {
            return Some((Setting::text("preset", name, "the program names it, and the part fits it"), preset(name)?));
        } else if fits.is_empty() && program.options.machine.is_none() {
            return Some((Setting::text("preset", name, "the program names it"), preset(name)?));
        }
    }
    let [Fit { machine, .. }] = fits else { return None };
    // A maker's preset brings that machine's travel with it, and nothing says that this is such a machine.
    let is_plain_table = |name: &&str| {
        preset(name).is_some_and(|machine| machine.rotary.iter().all(|axis| !axis.is_in_head && axis.max.is_infinite()))
    };
    let reason = "the part fits these signs; both axes are taken to be in the table";
    let setting = match signs::presets_like(machine).into_iter().find(is_plain_table) {
        Some(name) => Setting::text("preset", name, reason),
        None => Setting::toml("rotary", signs::rotary_value(machine), reason),
    };
    Some((setting, machine.clone()))
}

fn rotary_tables(machine: &Machine) -> Vec<RotaryTable> {
    let table = |axis: &crate::machine::Rotary| RotaryTable {
        letter: axis.name().to_string(),
        direction: Some(axis.direction.to_array()),
        ..RotaryTable::default()
    };
    machine.rotary.iter().map(table).collect()
}
