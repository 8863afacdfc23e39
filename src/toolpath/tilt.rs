//! Gives stretches of a three-axis or 3+2 operation another fixed axis.
//!
//! Unlike a `Replacement`, this adds blocks that stand for no move of the input: a retract, an indexing and an approach
//! between two stretches. After an operation's last stretch, the machine is put back as the next block expects it.

use glam::DVec3;

use super::patch::Patched;
use super::{Layout, Move, Program, Role, Syntax, apt, nc};
use crate::geometry::Pose;
use crate::machine::{Angles, Machine};
use crate::support::diagnostic::{Error, Result};

/// A curve that cannot stay one becomes chords this many mm from it.
const CHORD_TOLERANCE: f64 = 4e-4;

/// A fixed axis for a ball.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Lean {
    pub axis: DVec3,
    /// Where the machine is known.
    pub angles: Option<Angles>,
    pub radius: f64,
}

impl Lean {
    /// The pose with the same ball centre.
    pub fn applied_to(&self, programmed: Pose) -> Pose {
        Pose::about_centre(programmed.at_height(self.radius), self.axis, self.radius)
    }
}

/// A way along the tool's axis, between the path and a place from which it is safe to index. Distances are in mm from
/// the path.
#[derive(Debug, Clone, Copy)]
pub struct Way {
    /// Up to here the tool feeds. It is 0 in the air.
    pub fed: f64,
    pub clear: f64,
}

/// Where one move of a way ends.
#[derive(Debug, Clone, Copy)]
pub(super) struct Stop {
    pub distance: f64,
    pub is_fed: bool,
}

impl Way {
    pub(super) fn outwards(&self) -> Vec<Stop> {
        let fed = (self.fed > 0.0).then_some(Stop { distance: self.fed, is_fed: true });
        let clear = (self.clear > self.fed).then_some(Stop { distance: self.clear, is_fed: false });
        fed.into_iter().chain(clear).collect()
    }

    /// The first stop is reached from wherever the indexing has left the tool.
    pub(super) fn inwards(&self) -> Vec<Stop> {
        let mut stops = vec![Stop { distance: self.clear.max(self.fed), is_fed: false }];
        stops.extend((self.clear > self.fed).then_some(Stop { distance: self.fed, is_fed: false }));
        stops.extend((self.fed > 0.0).then_some(Stop { distance: 0.0, is_fed: true }));
        stops
    }
}

/// A change of axis at the end of a move.
#[derive(Debug, Clone, Copy)]
pub struct Indexing {
    pub after: usize,
    /// The axis from here to the next indexing. `None` is the programmed one.
    pub lean: Option<Lean>,
    /// The axis that ends here. It is the last indexing's, unless that is to be turned along the way.
    pub from: Option<Lean>,
    /// The rotary axes are left unclamped, since they will move in the cut.
    pub stays_unclamped: bool,
    pub way_out: Way,
    pub way_in: Way,
}

/// What is to be written. Each operation's last indexing goes back to its programmed axis.
pub struct Tilt<'a> {
    /// In the order of the program.
    pub indexings: &'a [Indexing],
    /// Needed for an NC program.
    pub syntax: Option<&'a Syntax>,
}

/// A tilted text, and what its writer has made of the input's moves.
pub(super) struct TiltedText {
    pub patched: Patched,
    /// For each move that has become chords, their ends. In the order of the program.
    pub chords: Vec<(usize, Vec<f64>)>,
}

pub(super) fn chord_ends(motion: &Move) -> Vec<f64> {
    motion.chord_ends(0.0, CHORD_TOLERANCE)
}

impl Program {
    /// Whether a move could be written with another axis, and an indexing put before it and after it.
    pub fn can_tilt(&self, index: usize) -> bool {
        let (moves, motion) = (&self.path.moves, &self.path.moves[index]);
        let Some(before) = moves[..index].last().filter(|before| before.operation == motion.operation) else {
            return false;
        };
        let follows_on = before.role.is_exact() && before.offset_side.is_none() && before.line < motion.line;
        let is_plain = motion.role == Role::Plain && motion.from.is_some() && motion.seconds.is_none();
        let is_writable = match &self.layout {
            Layout::Apt(layout) => layout.can_tilt(index),
            Layout::Nc(layout) => layout.can_tilt(index, self),
            Layout::Table(_) => false,
        };
        follows_on && is_plain && is_writable
    }

    /// The machine with its travel narrowed to the angles that tilting may write. An axis with no stated ends may refuse a
    /// number outside the range that the program keeps to, unless the job says that it rolls over.
    pub fn machine_when_tilted(&self, machine: &Machine) -> Machine {
        let mut narrowed = machine.clone();
        for axis in narrowed.rotary.iter_mut().skip(1).filter(|axis| axis.has_no_stated_ends()) {
            if self.dialect.is_posted() && axis.rollover != Some(true) {
                let [least, greatest] = self.path.angle_words[axis.letter].range().map(f64::to_radians);
                axis.min = axis.min.max(least);
                axis.max = axis.max.min(greatest);
            }
        }
        narrowed
    }

    /// Whether a move of an NC program is made with no tool length offset in force.
    pub fn lacks_length_offset(&self, index: usize) -> bool {
        matches!(&self.layout, Layout::Nc(layout) if layout.lacks_length_offset(index, self.dialect))
    }

    /// Whether a move ends in the frame, and with the offsets and angles, that a move of another program does.
    pub fn ends_in_modes_of(&self, index: usize, other: &Self, other_index: usize) -> bool {
        match (&self.layout, &other.layout) {
            (Layout::Nc(these), Layout::Nc(others)) => these.has_modes_of(index, others, other_index),
            _ => true,
        }
    }

    /// The tilted program, as it reads back from the text written.
    pub fn tilted(&self, tilt: &Tilt) -> Result<Self> {
        let unwritable = || Error::new("this program cannot be tilted", "leave `three_axis` out");
        let TiltedText { patched, chords } = match (&self.layout, tilt.syntax) {
            (Layout::Apt(layout), _) => apt::write_tilted(self, layout, tilt.indexings),
            (Layout::Nc(layout), Some(syntax)) => nc::write_tilted(self, layout, tilt, syntax),
            _ => return Err(unwritable()),
        };
        let marked = patched.marked.clone();
        let tilted = self.read_back(patched)?;
        let link_at = |line: u32| {
            let link = marked.partition_point(|lines| lines[1] < line);
            marked.get(link).filter(|lines| lines[0] <= line).map(|_| tilt.indexings[link].after)
        };
        let mut pieces = pieces_of(self.path.moves.len(), &chords).into_iter();
        let source = |motion: &Move| link_at(motion.line).map(|after| (after as u32, LINK)).or_else(|| pieces.next());
        let sources: Option<Vec<_>> = tilted.path.moves.iter().map(source).collect();
        let sources = sources.filter(|_| pieces.next().is_none()).ok_or_else(unwritable)?;
        Ok(Self { sources, ..tilted })
    }

    /// Whether a move of a tilted program is part of an indexing, and so stands for none of the input's.
    pub fn is_link(&self, index: usize) -> bool {
        self.sources.get(index).is_some_and(|(_, stretch)| *stretch == LINK)
    }

    /// This program, which was patched from `earlier`, as though it had been patched from that one's own source.
    pub fn traced_through(self, earlier: &Self) -> Self {
        let trace = |&(index, ends): &(u32, [f32; 2])| {
            let [start, end] = ends.map(|t| earlier.source_of(index as usize, t.into()));
            (end.0 as u32, [start.1 as f32, end.1 as f32])
        };
        let sources = self.sources.iter().map(trace).collect();
        Self { sources, lines: self.lines.clone().after(&earlier.lines), ..self }
    }
}

/// The stretch of a move that an indexing after it stands for.
const LINK: [f32; 2] = [1.0; 2];

/// Each written move that is no link, as a move of the input and a stretch of that.
fn pieces_of(moves: usize, chords: &[(usize, Vec<f64>)]) -> Vec<(u32, [f32; 2])> {
    let (mut chords, mut pieces) = (chords.iter().peekable(), Vec::with_capacity(moves));
    for index in 0..moves {
        let ends = chords.next_if(|(of_move, _)| *of_move == index).map_or(&[1.0][..], |(_, ends)| ends);
        let mut from = 0.0;
        for &end in ends {
            pieces.push((index as u32, [from, end as f32]));
            from = end as f32;
        }
    }
    pieces
}
