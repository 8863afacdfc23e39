//! One version of the program: its edits, the text that they give as it reads back, and a simulation of that text.
//!
//! Edits are always of the input's own moves, however many stages have had a hand in them. The text is therefore
//! patched once, and can be compared with the input directly.

use std::ops::Range;
use std::sync::Arc;

use glam::{DVec3, Vec3};

use super::Task;
use crate::simulate::{Model, Row, Scene, Simulation};
use crate::timeline::Timeline;
use crate::toolpath::{Move, NewPoint, Program, Replacement, Toolpath};

pub struct Revision<'a> {
    input: &'a Program,
    /// In the order of the input's moves.
    pub edits: Vec<Replacement>,
    /// `None` while there are no edits.
    pub written: Option<Program>,
    pub simulation: Arc<Simulation>,
    /// Where each of the input's moves starts in the written program, and then the number of written moves.
    starts: Vec<u32>,
}

/// A place on a path: a move, and how far along it.
#[derive(Debug, Clone, Copy)]
pub struct Place {
    pub index: usize,
    pub t: f64,
}

impl<'a> Revision<'a> {
    pub fn of_input(input: &'a Program, simulation: Arc<Simulation>) -> Self {
        Self { input, edits: Vec::new(), written: None, simulation, starts: Vec::new() }
    }

    /// `written` must hold a move for each point of `edits`, and one for each move that has no edit. Its
    /// simulation is yet to be filled in.
    pub fn new(input: &'a Program, edits: Vec<Replacement>, written: Program) -> Self {
        let mut counts = vec![1; input.path.moves.len()];
        edits.iter().for_each(|edit| counts[edit.index] = edit.points.len() as u32);
        let mut starts = vec![0];
        for count in counts {
            starts.push(starts[starts.len() - 1] + count);
        }
        Self { input, edits, written: Some(written), simulation: Arc::default(), starts }
    }

    pub fn program(&self) -> &Program {
        self.written.as_ref().unwrap_or(self.input)
    }

    pub fn timeline(&self, scene: &Scene) -> &Timeline {
        self.simulation.timeline(scene, &self.program().path)
    }

    /// The written moves that stand for some of the input's.
    pub fn pieces(&self, moves: Range<usize>) -> Range<usize> {
        if self.written.is_none() { moves } else { self.starts[moves.start] as usize..self.starts[moves.end] as usize }
    }

    /// The rows that stand for some of the input's moves.
    pub fn rows(&self, moves: Range<usize>) -> &[Row] {
        self.simulation.rows_of(self.pieces(moves))
    }

    pub fn edit_of(&self, index: usize) -> Option<&Replacement> {
        self.edits.binary_search_by_key(&index, |edit| edit.index).ok().map(|found| &self.edits[found])
    }

    /// The shift at the start of one of the input's moves.
    pub fn shift_before(&self, index: usize) -> Vec3 {
        let before = index.checked_sub(1).and_then(|before| self.edit_of(before));
        before.and_then(|edit| edit.points.last()).map_or(Vec3::ZERO, |point| point.shift)
    }

    /// The place on the input's path that a place on the written one stands for.
    pub fn to_input(&self, place: Place) -> Place {
        let (index, t) = self.program().source_of(place.index, place.t);
        Place { index, t }
    }

    pub fn to_written(&self, place: Place) -> Place {
        let first = self.pieces(place.index..place.index + 1).start;
        let Some(edit) = self.edit_of(place.index) else { return Place { index: first, t: place.t } };
        let piece = edit.points.partition_point(|point| point.t < place.t).min(edit.points.len() - 1);
        let from = piece.checked_sub(1).map_or(0.0, |before| edit.points[before].t);
        let t = (place.t - from) / (edit.points[piece].t - from).max(f64::MIN_POSITIVE);
        Place { index: first + piece, t: t.clamp(0.0, 1.0) }
    }

    /// Marks each written move as its move of the input is marked.
    pub fn spread(&self, marks: &[bool]) -> Vec<bool> {
        let piece_counts = (0..marks.len()).map(|index| self.pieces(index..index + 1).len());
        marks.iter().zip(piece_counts).flat_map(|(&mark, count)| std::iter::repeat_n(mark, count)).collect()
    }

    pub fn settle(&mut self, task: Task) {
        let path = &self.written.as_ref().unwrap_or(self.input).path;
        let simulation = Arc::make_mut(&mut self.simulation);
        let stock = simulation.stock(task.scene, path);
        simulation.settle(task.scene, path, &stock, |_| None, task.progress);
    }

    /// The same, from the input's settled simulation.
    pub fn settle_after(&mut self, task: Task, original: &Simulation) {
        let mut simulation = Arc::unwrap_or_clone(std::mem::take(&mut self.simulation));
        let row_like = |row: &Row| {
            let place = self.to_input(Place { index: row.motion as usize, t: row.t });
            let rows = original.rows_of(place.index..place.index + 1);
            let next = rows.partition_point(|other| other.t < place.t).min(rows.len() - 1);
            (&rows[next], self.edit_of(place.index).is_none())
        };
        let first_change = self.edits.first().map_or(usize::MAX, |edit| edit.index);
        let model = Model { simulation: original, first_change, row_like: &row_like };
        simulation.settle_like(task.scene, &self.program().path, &model, task.progress);
        self.simulation = Arc::new(simulation);
    }

    /// Lets no row's feed pass what the same place allows in another revision that has the same feeds.
    pub fn heed_loads_of(&mut self, other: &Self) {
        for row in other.simulation.rows.iter().filter(|row| row.feed_headroom < 1.0) {
            let place = self.to_written(other.to_input(Place { index: row.motion as usize, t: row.t }));
            let simulation = Arc::make_mut(&mut self.simulation);
            let range = simulation.row_range(place.index..place.index + 1);
            let rows = &mut simulation.rows[range];
            let next = rows.partition_point(|row| row.t < place.t).min(rows.len() - 1);
            rows[next].feed_headroom = rows[next].feed_headroom.min(row.feed_headroom);
        }
    }

    /// Restates a proposal for the written moves as edits of the input's. Only the first stage may turn axes: for any
    /// later one, the axis is taken from what was meant before, which has not been rounded.
    pub fn as_edits(&self, proposal: Vec<Replacement>) -> Vec<Replacement> {
        if self.written.is_none() {
            return proposal;
        }
        let owner = |replacement: &Replacement| self.program().source_of(replacement.index, 0.0).0;
        proposal.chunk_by(|a, b| owner(a) == owner(b)).map(|pieces| self.as_edit(owner(&pieces[0]), pieces)).collect()
    }

    fn as_edit(&self, index: usize, proposal: &[Replacement]) -> Replacement {
        let mut proposal = proposal.iter().peekable();
        let mut points = Vec::new();
        let mut from = 0.0;
        for piece in self.pieces(index..index + 1) {
            let meant = self.meant_end(piece);
            match proposal.next_if(|replacement| replacement.index == piece) {
                Some(replacement) => points.extend(replacement.points.iter().map(|new| self.restate(new, piece, from))),
                None => points.push(meant),
            }
            from = meant.t;
        }
        Replacement::new(index, points)
    }

    /// Where a written move was meant to end, before rounding.
    fn meant_end(&self, piece: usize) -> NewPoint {
        let index = self.program().source_of(piece, 0.0).0;
        match self.edit_of(index) {
            Some(edit) => edit.points[piece - self.starts[index] as usize],
            None => NewPoint::on(&self.input.path.moves[index], 1.0),
        }
    }

    /// A point that is proposed on a written move, as a point of the input's move. `from` is where the piece starts.
    fn restate(&self, new: &NewPoint, piece: usize, from: f64) -> NewPoint {
        let (meant, written) = (self.meant_end(piece), &self.program().path.moves[piece]);
        let mut point = meant;
        if new.t < 1.0 {
            // Without this, a point on a rounded line would be rounded a second time.
            let start_error = piece.checked_sub(1).map_or(DVec3::ZERO, |before| self.rounding_error(before));
            point.t = from + new.t * (meant.t - from);
            point.pose = written.pose_at(new.t);
            point.pose.tip -= start_error.lerp(self.rounding_error(piece), new.t);
            point.angles = new.angles;
        }
        if new.feed_factor != 1.0 {
            point = point.paced(new.feed_factor * self.written_factor(piece, written) / meant.feed_factor);
        }
        if new.shift == Vec3::ZERO { point } else { point.shifted(new.shift.as_dvec3()) }
    }

    fn rounding_error(&self, piece: usize) -> DVec3 {
        self.program().path.moves[piece].to.tip - self.meant_end(piece).pose.tip
    }

    /// A written move's feed over the input's, which is not quite the factor that was meant.
    fn written_factor(&self, piece: usize, written: &Move) -> f64 {
        let programmed = &self.input.path.moves[self.program().source_of(piece, 0.0).0];
        written.feed.zip(programmed.feed).map_or(self.meant_end(piece).feed_factor, |(new, old)| new / old)
    }

    /// The edits, with those of `change` in place of any for the same moves.
    pub fn edits_with(&self, change: &[Replacement]) -> Vec<Replacement> {
        let is_replaced = |edit: &&Replacement| change.binary_search_by_key(&edit.index, |new| new.index).is_ok();
        let mut edits: Vec<Replacement> =
            self.edits.iter().filter(|edit| !is_replaced(edit)).chain(change).cloned().collect();
        edits.sort_by_key(|edit| edit.index);
        edits
    }
}

/// Runs of consecutive edited moves. A run starts and ends on the programmed path, so it can be dropped alone.
pub fn stretches(edits: &[Replacement]) -> impl Iterator<Item = Range<usize>> {
    edits.chunk_by(|a, b| a.index + 1 == b.index).map(|run| run[0].index..run[run.len() - 1].index + 1)
}

/// The edits of some of the input's moves.
pub fn edits_within<'e>(edits: &'e [Replacement], moves: &Range<usize>) -> &'e [Replacement] {
    let [first, end] = [moves.start, moves.end].map(|bound| edits.partition_point(|edit| edit.index < bound));
    &edits[first..end]
}

/// The moves whose edits are taken to have caused a fault. A fault at a move that is not edited comes from an edit
/// before it: of the last move, else of its operation, else of any.
pub fn blame(edits: &[Replacement], path: &Toolpath, fault: &Range<usize>) -> Range<usize> {
    let operation_start = whole_operations(path, fault).start;
    let starts = [fault.start, fault.start.saturating_sub(1), operation_start, 0];
    let suspects = starts.into_iter().map(|start| start..fault.end);
    suspects.into_iter().find(|moves| !edits_within(edits, moves).is_empty()).unwrap_or(0..path.moves.len())
}

pub fn whole_operations(path: &Toolpath, moves: &Range<usize>) -> Range<usize> {
    let operation_at = |index: usize| &path.operations[path.moves[index].operation as usize].moves;
    operation_at(moves.start).start..operation_at(moves.end - 1).end
}
