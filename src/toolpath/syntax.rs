//! How each make of control is told to retract, to clamp, and to switch tool-centre control.

use super::{Dialect, Program};

/// Stands in a block for the number of the tool's length offset.
pub const TOOL_NUMBER: &str = "{tool}";

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Deserialize, schemars::JsonSchema, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum ControlMake {
    /// G43.4
    Fanuc,
    /// G234
    Haas,
    /// M428
    Linuxcnc,
    /// TRAORI
    Siemens,
    /// M128
    Heidenhain,
}

/// The codes that only one make of G-code control has.
const TELLING_CODES: [(ControlMake, &[&str]); 3] = [
    (ControlMake::Fanuc, &["G43.4", "G43.5"]),
    (ControlMake::Haas, &["G234", "G254", "G187", "G154"]),
    (ControlMake::Linuxcnc, &["M428"]),
];

impl ControlMake {
    pub fn dialect(self) -> Dialect {
        match self {
            Self::Fanuc | Self::Haas | Self::Linuxcnc => Dialect::Gcode,
            Self::Siemens => Dialect::Siemens,
            Self::Heidenhain => Dialect::Heidenhain,
        }
    }

    pub fn name(self) -> String {
        if self == Self::Linuxcnc { "LinuxCNC".to_owned() } else { format!("{self:?}") }
    }

    /// `None` unless the program's own words leave no doubt.
    pub fn shown_by(program: &Program) -> Option<Self> {
        match program.dialect {
            Dialect::Siemens => Some(Self::Siemens),
            Dialect::Heidenhain => Some(Self::Heidenhain),
            Dialect::Gcode => Self::shown_by_gcode(&program.source.text),
            Dialect::Apt | Dialect::Table => None,
        }
    }

    fn shown_by_gcode(text: &str) -> Option<Self> {
        let blocks = text.lines().map(|line| line.split(';').next().unwrap_or(""));
        let pieces: Vec<&str> = blocks.flat_map(|block| block.split(['(', ')']).step_by(2)).collect();
        let code = pieces.join(" ").to_ascii_uppercase();
        let has =
            |word: &&str| code.split(word).skip(1).any(|rest| !rest.starts_with(|next: char| next.is_ascii_digit()));
        let mut shown = TELLING_CODES.iter().filter(|(_, words)| words.iter().any(has));
        shown.next().filter(|_| shown.next().is_none()).map(|(make, _)| *make)
    }

    /// Whether a tilted plane can be written without knowing how the machine's builder has set the control up.
    pub fn has_standard_plane(self) -> bool {
        matches!(self, Self::Fanuc | Self::Haas | Self::Heidenhain)
    }

    /// Lifts Z to its home, where the rotary axes can turn freely.
    pub(super) fn retract(self) -> &'static [&'static str] {
        match self {
            Self::Fanuc => &["G91 G28 Z0.", "G90"],
            Self::Haas | Self::Linuxcnc => &["G53 G0 Z0."],
            Self::Siemens => &["G75 FP=1 Z0"],
            Self::Heidenhain => &["M140 MB MAX"],
        }
    }

    /// For rotary words.
    pub(super) fn centre_control_on(self) -> &'static [&'static str] {
        match self {
            Self::Fanuc => &["G43.4 H{tool}"],
            Self::Haas => &["G234 H{tool}"],
            Self::Linuxcnc => &["G43 H{tool}", "M428"],
            Self::Siemens => &["TRAORI"],
            Self::Heidenhain => &["M128"],
        }
    }

    pub(super) fn centre_control_off(self) -> &'static [&'static str] {
        match self {
            Self::Fanuc | Self::Haas => &["G49"],
            Self::Linuxcnc => &["M429"],
            Self::Siemens => &["TRAFOOF"],
            Self::Heidenhain => &["M129"],
        }
    }

    /// For each of the two clamps that the readers know, the blocks that open it and that close it.
    fn clamp_codes(self) -> [[&'static str; 2]; 2] {
        [["M11", "M10"], if self == Self::Heidenhain { ["M16", "M15"] } else { ["M13", "M12"] }]
    }
}

/// What a shop gives in place of the usual blocks.
#[derive(Debug, Clone, Default)]
pub struct ShopBlocks {
    pub retract: Option<Vec<String>>,
    pub unclamp: Option<Vec<String>>,
    pub clamp: Option<Vec<String>>,
    pub centre_control_on: Option<Vec<String>>,
    pub centre_control_off: Option<Vec<String>>,
}

#[derive(Debug, Clone)]
pub struct Syntax {
    pub make: ControlMake,
    pub own: ShopBlocks,
    /// A lean is written as a tilted plane, and not under tool-centre control.
    pub uses_plane: bool,
}

/// For each clamp, whether the program has closed it or opened it. `None` if it has done neither.
pub type Clamps = [Option<bool>; 2];

fn own_or(own: &Option<Vec<String>>, usual: &[&str]) -> Vec<String> {
    own.clone().unwrap_or_else(|| usual.iter().map(|&block| block.to_owned()).collect())
}

impl Syntax {
    pub(super) fn retract(&self) -> Vec<String> {
        own_or(&self.own.retract, self.make.retract())
    }

    pub(super) fn centre_control_on(&self) -> Vec<String> {
        own_or(&self.own.centre_control_on, self.make.centre_control_on())
    }

    pub(super) fn centre_control_off(&self) -> Vec<String> {
        own_or(&self.own.centre_control_off, self.make.centre_control_off())
    }

    /// A Haas must not be given rapids under G234. In a plane, it and a Fanuc may run each axis of a rapid by itself,
    /// which would bend a retract that used to be along Z.
    pub(super) fn feeds_rapids(&self) -> bool {
        self.make == ControlMake::Haas || self.make == ControlMake::Fanuc && self.uses_plane
    }

    /// Only Haas's clamping codes are the control's own. On the others they are the machine builder's.
    pub fn knows_clamps(&self) -> bool {
        self.own.clamp.is_some() || self.make == ControlMake::Haas
    }

    /// The usual codes of the clamps that the program keeps closed, or that are closed unless it opens them.
    fn clamping(&self, clamps: Clamps, closes: bool) -> Vec<&'static str> {
        let codes = self.make.clamp_codes().into_iter().zip(clamps);
        let closed = codes.filter(|(_, is_closed)| is_closed.unwrap_or(self.make == ControlMake::Haas));
        closed.map(|(pair, _)| pair[usize::from(closes)]).collect()
    }

    pub(super) fn unclamp(&self, clamps: Clamps) -> Vec<String> {
        own_or(&self.own.unclamp, &self.clamping(clamps, false))
    }

    /// A program that has opened its clamps itself finds them open again.
    pub(super) fn clamp(&self, clamps: Clamps) -> Vec<String> {
        if clamps.contains(&Some(false)) && !clamps.contains(&Some(true)) && self.own.clamp.is_some() {
            return Vec::new();
        }
        own_or(&self.own.clamp, &self.clamping(clamps, true))
    }
}
