//! The words that say where a written block goes: its motion code, its position, and its angles or tool vector.

use glam::DVec3;

use super::{Target, Writer};
use crate::machine::Rotary;
use crate::toolpath::nc::Part;
use crate::toolpath::nc::layout::{Frame, MotionMode, Origin};
use crate::toolpath::{Dialect, Move, NewPoint, Turning};

/// A Heidenhain control asks for this many decimals in a vector.
const KLARTEXT_VECTOR_DECIMALS: usize = 7;

/// A point as the program would state it absolutely, rounded to the digits that are written.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Numbers {
    pub position: DVec3,
    /// In degrees, in the machine's order, counting whole turns.
    angles: [f64; 2],
}

impl Writer<'_> {
    pub(super) fn frame(&self, origin: &Origin) -> Frame {
        self.layout.frames[origin.frame as usize]
    }

    pub(super) fn numbers(&self, origin: &Origin, motion: &Move, point: &NewPoint) -> Numbers {
        let (frame, style) = (self.frame(origin), &self.layout.style);
        let position = frame.to_part.inverse().transform_point3(motion.stated_point(&point.pose)) / frame.units.in_mm();
        Numbers {
            position: position.map(|value| style.position_style(frame.units).round(value)),
            angles: point.angles.unwrap_or_default().map(|angle| style.angle_style().round(angle.to_degrees())),
        }
    }

    pub(super) fn motion_code(&self, mode: MotionMode) -> String {
        format!("G{}{}", if self.layout.style.two_digit_codes { "0" } else { "" }, mode as u8)
    }

    /// The motion code or Klartext's L or LN, if this piece needs one.
    pub(super) fn motion_word(&self, target: &Target, is_first: bool) -> Option<String> {
        let origin = target.origin;
        let has_code = self.has_word(origin, Part::Motion);
        if self.is_klartext() {
            let has_vectors = target.turns && target.motion.turning == Turning::ByVector;
            let word = if has_vectors || self.has_word(origin, Part::Normal) { "LN" } else { "L" };
            return (!target.keeps_path).then(|| word.to_owned());
        }
        if target.keeps_path {
            return (self.has_straightened && !has_code).then(|| self.motion_code(origin.motion_mode));
        }
        let is_arc = origin.motion_mode.is_arc();
        let straight = if is_arc { MotionMode::Line } else { origin.motion_mode };
        (is_first && (is_arc || has_code || self.has_straightened)).then(|| self.motion_code(straight))
    }

    /// The words that lead from `start` to `self.written`.
    pub(super) fn place_words(&self, target: &Target, point: &NewPoint, start: Numbers) -> Vec<String> {
        let origin = target.origin;
        let zero = if origin.incremental { start } else { Numbers::default() };
        let style = self.layout.style.position_style(self.frame(origin).units);
        let position = (self.written.position - zero.position).to_array();
        let mut words: Vec<String> = ["X", "Y", "Z"]
            .into_iter()
            .zip(position)
            .map(|(address, value)| self.word(address, style, value))
            .collect();
        words.extend(self.copy_words(origin, Part::Normal));
        match target.motion.turning {
            // A block that cannot turn keeps whatever it says of its axis.
            Turning::Never => words.extend(self.copy_words(origin, Part::Orientation)),
            Turning::ByVector if target.turns => words.extend(self.vector_words(origin, point.pose.axis)),
            Turning::ByAngles if target.turns => words.extend(self.rotary_words(origin, zero)),
            _ => {}
        }
        words
    }

    fn vector_words(&self, origin: &Origin, axis: DVec3) -> [String; 3] {
        let style = self.layout.style.vector_style();
        let (addresses, style) = match self.program.dialect {
            Dialect::Siemens => (["A3=", "B3=", "C3="], style),
            Dialect::Heidenhain => (["TX", "TY", "TZ"], style.with_at_least(KLARTEXT_VECTOR_DECIMALS)),
            _ => (["I", "J", "K"], style),
        };
        let axis = self.frame(origin).to_part.inverse().transform_vector3(axis);
        [0, 1, 2].map(|component| self.word(addresses[component], style, axis[component]))
    }

    /// In the order of the alphabet.
    fn rotary_words(&self, origin: &Origin, zero: Numbers) -> Vec<String> {
        let axes = self.program.options.machine.iter().flat_map(|machine| machine.rotary.iter().enumerate());
        let mut words: Vec<String> = axes
            .map(|(place, axis)| self.rotary_word(origin, axis, self.written.angles[place] - zero.angles[place]))
            .collect();
        words.sort();
        words
    }

    pub(super) fn rotary_word(&self, origin: &Origin, axis: &Rotary, degrees: f64) -> String {
        let (name, style) = (axis.name().to_string(), self.layout.style.angle_style());
        if origin.incremental {
            self.word(&name, style, degrees)
        } else if self.layout.style.direct_angles[axis.letter] {
            self.word(&format!("{name}=DC("), style, degrees.rem_euclid(360.0)) + ")"
        } else if origin.shorter_way[axis.letter] {
            self.word(&name, style, self.program.path.angle_words[axis.letter].wrapped(degrees))
        } else {
            self.word(&name, style, degrees)
        }
    }
}
