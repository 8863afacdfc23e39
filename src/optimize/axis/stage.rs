//! The axis stage: which operations may be turned, which are searched together, and how they are kept within their time.

use std::cell::{OnceCell, RefCell};

use rayon::prelude::*;

use super::Input;
use super::limits::SearchReport;
use super::turning::Turning;
use crate::optimize::borders::Border;
use crate::optimize::stage::{Aim, Stage};
use crate::optimize::{Task, flat_end};
use crate::simulate::Simulation;
use crate::stock::Stock;
use crate::support::progress::Work;
use crate::timeline::Timeline;
use crate::tool::Tool;
use crate::toolpath::{AxisPlay, Hold, Operation, Replacement};

/// A `max_change` under this many degrees leaves nothing worth searching.
const LEAST_USEFUL_CHANGE: f64 = 0.4;

pub struct AxisStage<'a, 'run> {
    task: Task<'a>,
    input: Input<'run>,
    borders: &'run [Border],
    /// They are kept between proposals, so that pinning one place costs little.
    searches: OnceCell<RefCell<Vec<Turning<'run>>>>,
}

impl<'a: 'run, 'run> AxisStage<'a, 'run> {
    pub fn new(task: Task<'a>, simulation: &'run Simulation, stock: &'run Stock<'a>, borders: &'run [Border]) -> Self {
        let input = Input { scene: task.scene, program: task.input, stock, simulation, settings: &task.settings.axis };
        Self { task, input, borders, searches: OnceCell::new() }
    }

    /// For each operation that was searched.
    pub fn into_reports(self) -> Vec<Option<SearchReport>> {
        let searches = self.searches.into_inner().unwrap_or_default().into_inner();
        let mut reports = vec![None; self.task.input.path.operations.len()];
        let of_searches: Vec<SearchReport> = searches.par_iter().map(|own| SearchReport::new(&own.search)).collect();
        for (turning, report) in searches.iter().zip(of_searches) {
            turning.search.track.operations.iter().for_each(|&operation| reports[operation] = Some(report.clone()));
        }
        reports
    }

    fn is_ball(&self, operation: usize) -> bool {
        let tool = &self.task.scene.tools[self.task.input.path.operations[operation].tool];
        tool.as_ref().is_some_and(|tool| tool.cutter.is_ball())
    }

    /// The operations of balls that may be turned. Those that border on each other are in one group.
    fn groups(&self) -> Vec<Vec<usize>> {
        let operations = &self.task.input.path.operations;
        let is_open = |&index: &usize| {
            self.task.why_axis_is_kept(index).is_none() && self.is_ball(index) && operations[index].moves.len() > 1
        };
        let mut groups: Vec<Vec<usize>> = (0..operations.len()).filter(is_open).map(|index| vec![index]).collect();
        for border in self.borders {
            let places = border.operations.map(|own| groups.iter().position(|group| group.contains(&own)));
            if let [Some(one), Some(other)] = places
                && one != other
            {
                let joined = groups.remove(one.max(other));
                groups[one.min(other)].extend(joined);
                groups[one.min(other)].sort_unstable();
            }
        }
        groups
    }

    fn start_searches(&self) -> Vec<Turning<'run>> {
        let (input, groups) = (self.input, self.groups());
        let all = groups.concat();
        let bar = self.task.progress.stage(Work::ChoosingAxes, all.len());
        input.prepare(&all);
        let borders: Vec<[usize; 2]> = self.borders.iter().map(|border| border.rows).collect();
        let start = |group: Vec<usize>| {
            let (count, share) = (group.len(), input.share_of(&group, &all));
            let mut turning = Turning::new(input, group, &borders, share)?;
            turning.edits();
            bar.inc(count as u64);
            Some(turning)
        };
        groups.into_par_iter().filter_map(start).collect()
    }

    /// The edits of all searches, after each has been calmed until its operations take no longer than they may.
    fn edits_in_time(&self, searches: &mut [Turning]) -> Vec<Replacement> {
        let Input { scene, program, simulation, settings, .. } = self.input;
        loop {
            let mut edits: Vec<Replacement> =
                searches.par_iter_mut().flat_map_iter(|own| own.edits().to_vec()).collect();
            edits.sort_by_key(|edit| edit.index);
            // A text that does not read back is for the gate to refuse.
            let written = (!edits.is_empty()).then(|| program.patched(&edits).ok()).flatten();
            let Some(path) =
                written.map(|own| own.path).filter(|path| path.operations.len() == program.path.operations.len())
            else {
                return edits;
            };
            let before = &simulation.timeline(scene, &program.path).seconds;
            let after = Timeline::new(&path, &scene.drives, &|motion| scene.time_of(&path, motion)).seconds;
            let mut is_in_time = true;
            for turning in searches.iter_mut().filter(|turning| !turning.mends_fault) {
                let overrun = |&index: &usize| {
                    let allowed = settings.longest_time(before[index], before.iter().sum()) - before[index];
                    (after[index] - before[index]) / allowed.max(f64::MIN_POSITIVE)
                };
                let overrun = turning.search.track.operations.iter().map(overrun).fold(0.0, f64::max);
                is_in_time &= turning.fit_time(overrun);
            }
            if is_in_time {
                return edits;
            }
        }
    }
}

impl<'a: 'run, 'run> Stage for AxisStage<'a, 'run> {
    fn aim(&self) -> Aim {
        Aim::BetterAxes
    }

    fn propose(&self, operations: &[usize], pinned: &[bool]) -> Vec<Replacement> {
        let Input { scene, program, settings, .. } = self.input;
        let mut searches = self.searches.get_or_init(|| RefCell::new(self.start_searches())).borrow_mut();
        for turning in searches.iter_mut() {
            (0..pinned.len()).filter(|&index| pinned[index]).for_each(|index| turning.pin(index));
        }
        let mut proposal = self.edits_in_time(&mut searches);
        proposal.retain(|edit| operations.contains(&(program.path.moves[edit.index].operation as usize)));
        for &index in
            operations.iter().filter(|&&index| !self.is_ball(index) && self.task.why_axis_is_kept(index).is_none())
        {
            proposal.extend(flat_end::replacements(scene, &program.path, index, pinned, settings));
        }
        proposal.sort_by_key(|replacement| replacement.index);
        proposal
    }
}

fn describe(hold: &Hold) -> String {
    format!("line {}: {}", hold.line, hold.reason)
}

impl Task<'_> {
    pub fn may_turn_any(&self) -> bool {
        (0..self.input.path.operations.len()).any(|operation| self.why_axis_is_kept(operation).is_none())
    }

    /// Why an operation's axes are not searched at all, if that is so.
    pub fn why_axis_is_kept(&self, index: usize) -> Option<String> {
        let (operation, settings) = (&self.input.path.operations[index], &self.settings.axis);
        if let Some(hold) = operation.hold.as_ref().or(operation.axis_lock.as_ref().filter(|_| !operation.five_axis)) {
            return Some(describe(hold));
        }
        let can_turn = |tool: &Tool| tool.cutter.is_ball() || settings.flat_end.is_some() && tool.cutter.point == 0.0;
        let reason = if !self.settings.selected[index] {
            "not among the job's `operations`"
        } else if !self.scene.tools[operation.tool].as_ref().is_some_and(can_turn) {
            "not a ball-end mill"
        } else if self.settings.tilted.get(index) == Some(&true) {
            "tilted"
        } else if !operation.five_axis
            && self.scene.tools[operation.tool].as_ref().is_some_and(|cutting_tool| cutting_tool.cutter.is_ball())
        {
            "three-axis or 3+2, which `three_axis = \"indexed\"` would tilt"
        } else if !operation.five_axis {
            "three-axis or 3+2: the program cannot turn the axis here"
        } else if self.scene.machine.as_ref().is_some_and(|machine| machine.rotary.len() < 2) {
            "the machine has only one rotary axis"
        } else if !settings.enabled || settings.reach().to_degrees() < LEAST_USEFUL_CHANGE {
            "axis optimisation is off"
        } else {
            let (play, _) = self.centre_play(operation).filter(|(_, distance)| *distance > self.scene.tolerance)?;
            let reason =
                "the control may smooth new axes so far that the cutter leaves its path by more than `tolerance`";
            return Some(describe(&Hold { line: play.line, reason: reason.to_owned() }));
        };
        Some(reason.to_owned())
    }

    /// The control's tolerance on the tool axis, and how far that can move the cutter's edge, in mm. Smoothing turns
    /// the tool about the stated point, so it does nothing to a ball whose centre is stated.
    pub(in crate::optimize) fn centre_play(&self, operation: &Operation) -> Option<(AxisPlay, f64)> {
        let (play, tool) = (operation.axis_play?, self.scene.tools[operation.tool].as_ref()?);
        let lever = tool.cutter.radius - self.input.path.moves[operation.moves.start].stated_height;
        (lever > 0.0).then(|| (play, lever * play.degrees.min(90.0).to_radians().sin()))
    }
}
