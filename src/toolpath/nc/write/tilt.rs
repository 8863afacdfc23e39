//! Rewrites the blocks of a tilted stretch.
//!
//! Under tool-centre control the coordinates are the part's. An upright program's tips then all move by one offset, which
//! is rounded once, so its arcs stay exactly what they were. Out of a tilted plane or into one, the points are worked out
//! anew, and arcs become chords.

use glam::{DMat3, DVec3};

use super::{Piece, Target, Writer, span};
use crate::toolpath::nc::layout::{MotionMode, Origin};
use crate::toolpath::nc::moves::feed_word_for_rapids;
use crate::toolpath::nc::{Layout, Part};
use crate::toolpath::tilt::{TiltedText, chord_ends};
use crate::toolpath::{Indexing, Kind, Lean, Program, Syntax, Tilt};

const LETTERS: [&str; 3] = ["X", "Y", "Z"];

pub(super) struct Tilter<'a> {
    pub writer: Writer<'a>,
    pub syntax: &'a Syntax,
    /// The motion mode, or the feed, that the written text has in force may not be the program's own.
    pub mode_is_displaced: bool,
    pub feed_is_displaced: bool,
    /// From the part's directions to those of the plane that is written for the present lean.
    pub to_plane: Option<DMat3>,
    chords: Vec<(usize, Vec<f64>)>,
}

pub(in crate::toolpath) fn write_tilted(
    program: &Program,
    layout: &Layout,
    tilt: &Tilt,
    syntax: &Syntax,
) -> TiltedText {
    let mut tilter = Tilter {
        writer: Writer::new(program, layout, &[]),
        syntax,
        mode_is_displaced: false,
        feed_is_displaced: false,
        to_plane: None,
        chords: Vec::new(),
    };
    let mut previous: Option<&Indexing> = None;
    for indexing in tilt.indexings {
        let lean = previous.and_then(|previous| previous.lean);
        if let Some((previous, lean)) = previous.zip(lean) {
            (previous.after + 1..=indexing.after).for_each(|index| tilter.tilt_move(index, &lean));
        }
        tilter.index(indexing);
        previous = Some(indexing);
    }
    TiltedText { patched: tilter.writer.finish(), chords: tilter.chords }
}

impl<'a> Tilter<'a> {
    pub fn origin(&self, index: usize) -> &'a Origin {
        &self.writer.layout.origins[index]
    }

    pub fn rounded(&self, index: usize, numbers: DVec3) -> DVec3 {
        let style = self.writer.layout.style.position_style(self.writer.frame(self.origin(index)).units);
        numbers.map(|value| style.round(value))
    }

    /// The numbers that state a place on a move, with a lean or as programmed.
    pub fn numbers(&self, index: usize, t: f64, lean: Option<&Lean>) -> DVec3 {
        let (motion, frame) = (&self.writer.program.path.moves[index], self.writer.frame(self.origin(index)));
        let (pose, scale) = (motion.pose_at(t), frame.units.in_mm());
        let programmed = frame.to_part.inverse().transform_point3(motion.stated_point(&pose)) / scale;
        let Some((lean, setup)) = lean.zip(self.writer.layout.setup_of(index)) else {
            return self.rounded(index, programmed);
        };
        let tilted = (motion.stated_point(&lean.applied_to(pose)) - setup.origin) / scale;
        match self.offset(index, lean) {
            Some(offset) => self.rounded(index, programmed + offset),
            None => self.rounded(index, self.to_plane.unwrap_or(DMat3::IDENTITY) * tilted),
        }
    }

    /// What a lean adds to the numbers of a move, if its coordinates lie along the part's.
    fn offset(&self, index: usize, lean: &Lean) -> Option<DVec3> {
        let (motion, frame) = (&self.writer.program.path.moves[index], self.writer.frame(self.origin(index)));
        let keeps_directions = frame.to_part.matrix3 == DMat3::IDENTITY && self.to_plane.is_none();
        let setup = self.writer.layout.setup_of(index).filter(|_| keeps_directions)?;
        let of_tool = (lean.radius - motion.stated_height) * (motion.to.axis - lean.axis);
        Some(self.rounded(index, (of_tool + frame.to_part.translation - setup.origin) / frame.units.in_mm()))
    }

    pub fn position_word(&self, index: usize, axis: usize, value: f64) -> String {
        let style = self.writer.layout.style.position_style(self.writer.frame(self.origin(index)).units);
        self.writer.word(LETTERS[axis], style, value)
    }

    pub fn position_words(&self, index: usize, numbers: DVec3) -> Vec<String> {
        (0..3).map(|axis| self.position_word(index, axis, numbers[axis])).collect()
    }

    /// The F word that the program has in force at a move.
    pub fn programmed_feed(&self, index: usize) -> Option<String> {
        Some(self.writer.programmed_feed_word(self.origin(index), self.origin(index).feed?))
    }

    /// The F word that takes the place of a tilted rapid, on a control that needs one.
    pub fn feed_for_rapid(&self, index: usize) -> Option<String> {
        let feed = self.writer.program.options.feed_for_rapids.filter(|_| self.syntax.feeds_rapids())?;
        let value = feed_word_for_rapids(feed, self.writer.frame(self.origin(index)).units);
        Some(self.writer.word("F", self.writer.layout.style.feed, value))
    }

    fn tilt_move(&mut self, index: usize, lean: &Lean) {
        let (origin, motion) = (self.origin(index), &self.writer.program.path.moves[index]);
        let offset = self.offset(index, lean);
        // Klartext gives an arc's centre in a block of its own, which is moved too.
        let keeps_form = offset.is_some() && (!origin.has_absolute_centre || self.writer.is_klartext());
        offset.into_iter().for_each(|offset| self.move_centres(index, offset));
        let ends = if keeps_form { vec![1.0] } else { chord_ends(motion) };
        let for_rapid = self.feed_for_rapid(index).filter(|_| motion.kind == Kind::Rapid);
        let is_straightened = origin.motion_mode.is_arc() && !keeps_form;
        let mode = if is_straightened || for_rapid.is_some() { MotionMode::Line } else { origin.motion_mode };

        let numbers = self.in_modal_form(index, lean, 0.0, ends[0]);
        let place = if keeps_form { self.own_words_with(index, numbers) } else { self.position_words(index, numbers) };
        let piece = Piece { motion: self.motion_word(origin, mode), place, feed: self.feed_word(index, for_rapid) };
        self.writer.splice.cut(span(&origin.span));
        self.writer.write_first_piece(&Target { origin, motion, keeps_path: false, turns: false }, piece);
        for pair in ends.windows(2) {
            let place = self.position_words(index, self.in_modal_form(index, lean, pair[0], pair[1]));
            let motion = self.writer.is_klartext().then(|| "L".to_owned());
            self.writer.write_added_piece(origin, Piece { motion, place, feed: None });
        }
        self.chords.push((index, ends));
    }

    /// The numbers for a piece of a move, absolute or from its start as the program's mode is.
    fn in_modal_form(&self, index: usize, lean: &Lean, from: f64, to: f64) -> DVec3 {
        let end = self.numbers(index, to, Some(lean));
        if self.origin(index).incremental { end - self.numbers(index, from, Some(lean)) } else { end }
    }

    /// The block's own coordinates with new numbers, and its arc's words as they are.
    fn own_words_with(&self, index: usize, numbers: DVec3) -> Vec<String> {
        let rewritten = |(part, word): (Part, std::ops::Range<usize>)| {
            let word = &self.writer.source[word];
            let axis = word.chars().find_map(|letter| "XYZ".find(letter.to_ascii_uppercase()));
            match (part, axis) {
                (Part::Position, Some(axis)) => Some(self.position_word(index, axis, numbers[axis])),
                (Part::ArcData, _) => Some(word.to_owned()),
                _ => None,
            }
        };
        let words: Vec<String> = self.writer.words(self.origin(index)).filter_map(rewritten).collect();
        // A block that only repeated its rotary words must still be a move.
        if words.is_empty() { self.position_words(index, numbers) } else { words }
    }

    fn move_centres(&mut self, index: usize, offset: DVec3) {
        let (centres, scale) = (&self.writer.layout.centres, self.writer.frame(self.origin(index)).units.in_mm());
        let first = centres.partition_point(|block| block.moves_before < index);
        for block in centres[first..].iter().take_while(|block| block.moves_before == index) {
            let word = |axis: usize| Some(self.position_word(index, axis, block.centre[axis]? / scale + offset[axis]));
            let words: Vec<String> = (0..3).filter_map(word).collect();
            self.writer.splice.cut(block.words.clone());
            self.writer.splice.out.push_str(&words.join(" "));
        }
    }

    fn motion_word(&mut self, origin: &Origin, mode: MotionMode) -> Option<String> {
        let as_written = self.writer.copy_words(origin, Part::Motion).pop();
        let is_as_programmed = mode == origin.motion_mode;
        if self.writer.is_klartext() {
            return if is_as_programmed { as_written } else { Some("L".to_owned()) };
        }
        let was_displaced = std::mem::replace(&mut self.mode_is_displaced, !is_as_programmed);
        match as_written {
            Some(as_written) if is_as_programmed => Some(as_written),
            _ => (was_displaced || !is_as_programmed).then(|| self.writer.motion_code(mode)),
        }
    }

    /// `for_rapid` is the word that a rapid needs, if it does.
    fn feed_word(&mut self, index: usize, for_rapid: Option<String>) -> Option<String> {
        if for_rapid.is_some() {
            self.feed_is_displaced = true;
            return for_rapid;
        }
        let needs_feed = self.writer.program.path.moves[index].kind == Kind::Feed;
        if needs_feed && std::mem::take(&mut self.feed_is_displaced) { self.programmed_feed(index) } else { None }
    }
}
