//! The blocks between two stretches of a tilted operation.
//!
//! The tool withdraws along its axis, tool-centre control or the program's own plane is switched off, and Z goes home.
//! The rotary axes turn only there. The tool comes back along its new axis.

use glam::{DMat3, DVec3};

use super::span;
use super::tilt::Tilter;
use crate::toolpath::nc::LengthOffset;
use crate::toolpath::nc::layout::{MotionMode, Origin};
use crate::toolpath::nc::setup::{Plane, Setup, block_at};
use crate::toolpath::syntax::TOOL_NUMBER;
use crate::toolpath::tilt::Stop;
use crate::toolpath::{ControlMake, Dialect, Indexing, Lean};

/// The blocks of one indexing, as they are put together.
struct Link<'a, 'b> {
    tilter: &'b mut Tilter<'a>,
    /// The move that it follows.
    after: usize,
    setup: &'a Setup,
    blocks: Vec<String>,
    /// What its last move has left in force.
    mode: MotionMode,
    feed_is_displaced: bool,
}

impl Tilter<'_> {
    pub(super) fn index(&mut self, indexing: &Indexing) {
        let (after, origin) = (indexing.after, self.origin(indexing.after));
        let Some(setup) = self.writer.layout.setup_of(after) else { return };
        let (blocks, feed_is_displaced) = (Vec::new(), self.feed_is_displaced);
        let mut link = Link { tilter: self, after, setup, blocks, mode: MotionMode::Rapid, feed_is_displaced };
        link.leave(indexing.from.as_ref(), &indexing.way_out.outwards());
        match &indexing.lean {
            Some(lean) => link.enter(lean, indexing.stays_unclamped, &indexing.way_in.inwards()),
            None => link.go_back(&indexing.way_in.inwards()),
        }
        let Link { blocks, mode, feed_is_displaced, .. } = link;
        (self.mode_is_displaced, self.feed_is_displaced) = (mode != origin.motion_mode, feed_is_displaced);
        self.writer.splice.add_lines_after(span(&origin.span), &blocks, self.writer.program.source.newline());
        if indexing.lean.is_none() {
            self.writer.has_straightened = self.mode_is_displaced;
            self.writer.restore_arc_mode(after + 1);
        }
    }
}

impl Link<'_, '_> {
    fn dialect(&self) -> Dialect {
        self.tilter.writer.program.dialect
    }

    fn origin(&self) -> &Origin {
        self.tilter.origin(self.after)
    }

    fn add(&mut self, block: impl Into<String>) {
        self.blocks.push(block.into());
    }

    fn add_all(&mut self, blocks: Vec<String>) {
        let register = self.register_name(self.register());
        self.blocks.extend(blocks.iter().map(|block| block.replace(TOOL_NUMBER, &register)));
    }

    /// The number of the tool's length offset.
    fn register(&self) -> Option<u32> {
        let path = &self.tilter.writer.program.path;
        let tool = &path.tools[path.operations[path.moves[self.after].operation as usize].tool];
        let stated = if let LengthOffset::On(register) = self.setup.length_offset { register } else { None };
        stated.or(tool.number)
    }

    /// What follows an H. An Okuma program that calls the tool's own offset as HA goes on doing so.
    fn register_name(&self, register: Option<u32>) -> String {
        let is_own = self.dialect() == Dialect::Okuma && self.setup.length_offset == LengthOffset::On(None);
        if is_own { "A".to_owned() } else { register.map_or(String::new(), |number| number.to_string()) }
    }

    fn end_length_offset(&mut self) {
        self.blocks.extend(self.tilter.syntax.codes.length_offset.as_ref().map(|codes| codes.off.to_owned()));
    }

    fn comment(&mut self, text: &str) {
        self.add(self.dialect().comment(text));
    }

    /// A straight move with these words.
    fn go(&mut self, mode: MotionMode, mut words: Vec<String>) {
        let writer = &self.tilter.writer;
        let (first, last) =
            self.dialect().straight_move(mode == MotionMode::Rapid, writer.layout.style.two_digit_codes);
        words.insert(0, first);
        words.extend(last.map(str::to_owned));
        self.mode = mode;
        self.add(words.join(writer.blank()));
    }

    /// The numbers of the point that lies `distance` mm up the tool's axis from the path.
    fn numbers(&self, lean: Option<&Lean>, distance: f64) -> DVec3 {
        let (tilter, frame) = (&self.tilter, self.tilter.writer.frame(self.origin()));
        let programmed_axis = tilter.writer.program.path.moves[self.after].to.axis;
        let in_written_frame = |lean: &Lean| tilter.to_plane.unwrap_or(DMat3::IDENTITY) * lean.axis;
        let axis = lean.map_or(frame.to_part.inverse().transform_vector3(programmed_axis), in_written_frame);
        tilter.rounded(self.after, tilter.numbers(self.after, 1.0, lean) + axis * distance / frame.units.in_mm())
    }

    fn follow(&mut self, lean: Option<&Lean>, stops: &[Stop]) {
        for stop in stops {
            let mut words = self.tilter.position_words(self.after, self.numbers(lean, stop.distance));
            let feed = match stop.is_fed {
                true => self.tilter.programmed_feed(self.after),
                false => lean.and(self.tilter.feed_for_rapid(self.after)),
            };
            if feed.is_some() {
                self.feed_is_displaced = !stop.is_fed;
            }
            let mode = if stop.is_fed || feed.is_some() { MotionMode::Line } else { MotionMode::Rapid };
            words.extend(feed);
            self.go(mode, words);
        }
    }

    /// Takes the tool from the path to Z's home, with no plane and no tool-centre control in force.
    fn leave(&mut self, from: Option<&Lean>, stops: &[Stop]) {
        let syntax = self.tilter.syntax;
        self.comment("FLUTEWISE - RETRACT AND INDEX");
        if self.origin().incremental {
            self.add("G90");
        }
        // A Fanuc may be set up to apply the tool's length along the normal of the plane of arcs.
        if self.origin().plane_code != 17 {
            self.add("G17");
        }
        self.follow(from, stops);
        let leaves_plane = self.tilter.to_plane.take().is_some();
        if from.is_some() && !leaves_plane {
            self.add_all(syntax.centre_control_off());
        }
        self.add_all(syntax.retract());
        if leaves_plane {
            self.end_length_offset();
            self.cancel_plane(syntax.make == ControlMake::Haas);
        } else if from.is_none() {
            self.cancel_setup();
        }
        self.add_all(syntax.unclamp(self.setup.clamps));
    }

    fn cancel_setup(&mut self) {
        if self.tilter.syntax.make.is_fanuc_like() && self.setup.length_offset != LengthOffset::Off {
            self.end_length_offset();
        }
        if self.setup.plane != Plane::Upright {
            self.cancel_plane(self.setup.plane == Plane::Dynamic);
        }
    }

    fn cancel_plane(&mut self, is_dynamic: bool) {
        self.add(match self.dialect() {
            Dialect::Siemens => "CYCLE800()",
            Dialect::Heidenhain => "PLANE RESET STAY",
            _ if is_dynamic => "G255",
            _ => "G69",
        });
    }

    /// `degrees` gives an axis's angle from its place in the machine and its letter.
    fn turn_axes(&mut self, degrees: impl Fn(usize, usize) -> f64) {
        let writer = &self.tilter.writer;
        let absolute = Origin { incremental: false, ..self.origin().clone() };
        let axes = writer.program.options.machine.iter().flat_map(|machine| machine.rotary.iter().enumerate());
        let mut words: Vec<String> =
            axes.map(|(place, axis)| writer.rotary_word(&absolute, axis, degrees(place, axis.letter))).collect();
        words.sort();
        self.go(MotionMode::Rapid, words);
    }

    /// On some Sinumeriks, switching the transformation drops the work offset.
    fn restate_work_offset(&mut self) {
        if self.dialect() == Dialect::Siemens && !self.setup.work_offset.is_empty() {
            self.add(self.setup.work_offset.clone());
        }
    }

    fn restore_modes(&mut self) {
        if self.origin().plane_code != 17 {
            self.add(format!("G{}", self.origin().plane_code));
        }
        if self.origin().incremental {
            self.add("G91");
        }
    }

    fn enter(&mut self, lean: &Lean, stays_unclamped: bool, stops: &[Stop]) {
        let syntax = self.tilter.syntax;
        self.turn_axes(|place, _| lean.angles.unwrap_or_default()[place].to_degrees());
        let plane = self.tilter.plane_of(lean);
        self.tilter.to_plane = plane.as_ref().map(|plane| plane.rotation.transpose());
        self.blocks.extend(plane.into_iter().flat_map(|plane| plane.blocks));
        if !stays_unclamped {
            self.add_all(syntax.clamp(self.setup.clamps));
        }
        if self.tilter.to_plane.is_some() {
            let register = self.register().filter(|_| self.dialect().is_gcode());
            self.come_down(
                Some(lean),
                stops[0].distance,
                register.map_or(LengthOffset::Off, |number| LengthOffset::On(Some(number))),
            );
            self.follow(Some(lean), &stops[1..]);
        } else {
            self.add_all(syntax.centre_control_on());
            self.restate_work_offset();
            self.follow(Some(lean), stops);
        }
        self.restore_modes();
    }

    /// Leaves the machine as the program has it after the move: its place, its angles, and every mode.
    fn go_back(&mut self, stops: &[Stop]) {
        self.restate_work_offset();
        self.restore_plane();
        self.add_all(self.tilter.syntax.clamp(self.setup.clamps));
        let keeps_length = matches!(self.tilter.syntax.make, ControlMake::Linuxcnc | ControlMake::Okuma);
        if keeps_length && self.setup.length_offset == LengthOffset::Off {
            self.end_length_offset();
        }
        self.come_down(None, stops[0].distance, self.setup.length_offset);
        self.follow(None, &stops[1..]);
        self.restore_modes();
        let programmed_mode = self.origin().motion_mode;
        if self.dialect() != Dialect::Heidenhain && self.mode != programmed_mode && !programmed_mode.is_arc() {
            self.add(self.tilter.writer.motion_code(programmed_mode));
            self.mode = programmed_mode;
        }
        if std::mem::take(&mut self.feed_is_displaced) {
            self.blocks.extend(self.tilter.programmed_feed(self.after));
        }
        self.comment("FLUTEWISE - AS PROGRAMMED AGAIN");
    }

    fn restore_plane(&mut self) {
        let (setup, source) = (self.setup, self.tilter.writer.source);
        if setup.knows_angles() {
            self.turn_axes(|_, letter| setup.angles[letter].unwrap_or(0.0));
        }
        match setup.plane {
            Plane::Upright => {}
            Plane::Dynamic => self.add("G254"),
            Plane::SetAt { line, swings_itself } => {
                self.add(block_at(source, line));
                if swings_itself && self.dialect().is_gcode() {
                    self.add("G53.1");
                } else if !swings_itself && !setup.knows_angles() {
                    self.turn_to_angles_of_plane();
                }
            }
        }
    }

    /// A Heidenhain leaves a plane's angles for A, B and C in Q120 to Q122.
    fn turn_to_angles_of_plane(&mut self) {
        let axes = self.tilter.writer.program.options.machine.iter().flat_map(|machine| &machine.rotary);
        let mut words: Vec<String> = axes.map(|axis| format!("{}+Q{}", axis.name(), 120 + axis.letter)).collect();
        words.sort();
        self.go(MotionMode::Rapid, words);
    }

    /// Goes from Z's home to `height` above the path, and calls the length offset on the way. X and Y go first,
    /// unless a swivel head would make that a slanting dive.
    fn come_down(&mut self, lean: Option<&Lean>, height: f64, length_offset: LengthOffset) {
        let writer = &self.tilter.writer;
        let has_head =
            writer.program.options.machine.iter().flat_map(|known| &known.rotary).any(|axis| axis.is_in_head);
        let is_upright = lean.is_none() && writer.frame(self.origin()).to_part.matrix3 == DMat3::IDENTITY;
        let goes_across_first = is_upright || !has_head;
        let mut words = self.tilter.position_words(self.after, self.numbers(lean, height));
        if goes_across_first {
            let down = words.split_off(2);
            self.go(MotionMode::Rapid, std::mem::replace(&mut words, down));
        }
        if let (LengthOffset::On(register), Some(codes)) = (length_offset, &self.tilter.syntax.codes.length_offset) {
            words.insert(0, codes.on.to_owned());
            words.extend(
                Some(self.register_name(register)).filter(|name| !name.is_empty()).map(|name| format!("H{name}")),
            );
        }
        self.go(MotionMode::Rapid, words);
    }
}
