//! How each dialect and each make of control is written. The patcher, tilting and `convert` all spell from here.

mod codes;
mod dialect;
mod reliances;

pub use codes::{Codes, ControlMake, NAME, TOOL_NUMBER, UNITS};
pub use dialect::{Dialect, LARGEST_FEED_WORD, direct_angle, klartext_line, motion_code};
pub use reliances::relied_on;

/// What a shop gives in place of the usual blocks.
#[derive(Debug, Clone, Default)]
pub struct ShopBlocks {
    pub retract: Option<Vec<String>>,
    pub unclamp: Option<Vec<String>>,
    pub clamp: Option<Vec<String>>,
    pub centre_control_on: Option<Vec<String>>,
    pub centre_control_off: Option<Vec<String>>,
}

/// How tilting is written for one control.
#[derive(Debug, Clone)]
pub struct Syntax {
    pub make: ControlMake,
    pub codes: &'static Codes,
    pub shop: ShopBlocks,
    /// A lean is written as a tilted plane, and not under tool-centre control.
    pub uses_plane: bool,
}

/// For each clamp, whether the program has closed it or opened it. `None` if it has done neither.
pub type Clamps = [Option<bool>; 2];

fn given_or(shop: &Option<Vec<String>>, usual: &[&str]) -> Vec<String> {
    shop.clone().unwrap_or_else(|| usual.iter().map(|&block| block.to_owned()).collect())
}

impl Syntax {
    pub(super) fn retract(&self) -> Vec<String> {
        given_or(&self.shop.retract, self.codes.retract)
    }

    pub(super) fn centre_control_on(&self) -> Vec<String> {
        given_or(&self.shop.centre_control_on, self.codes.centre_control_on)
    }

    pub(super) fn centre_control_off(&self) -> Vec<String> {
        given_or(&self.shop.centre_control_off, self.codes.centre_control_off)
    }

    /// A Haas must not be given rapids under G234. In a plane, it and a Fanuc may run each axis of a rapid by itself,
    /// which would bend a retract that used to be along Z.
    pub(super) fn feeds_rapids(&self) -> bool {
        self.make == ControlMake::Haas || self.make.is_fanuc_like() && self.uses_plane
    }

    /// Only Haas's clamping codes are the control's own. On the others they are the machine builder's.
    pub fn knows_clamps(&self) -> bool {
        self.shop.clamp.is_some() || self.make == ControlMake::Haas
    }

    /// The usual codes of the clamps that the program keeps closed, or that are closed unless it opens them.
    fn clamping(&self, clamps: Clamps, closes: bool) -> Vec<String> {
        let codes = self.codes.clamps.into_iter().zip(clamps);
        let closed = codes.filter(|(_, is_closed)| is_closed.unwrap_or(self.make == ControlMake::Haas));
        closed.map(|(pair, _)| format!("M{}", pair[usize::from(closes)])).collect()
    }

    pub(super) fn unclamp(&self, clamps: Clamps) -> Vec<String> {
        self.shop.unclamp.clone().unwrap_or_else(|| self.clamping(clamps, false))
    }

    /// A program that has opened its clamps itself finds them open again.
    pub(super) fn clamp(&self, clamps: Clamps) -> Vec<String> {
        if clamps.contains(&Some(false)) && !clamps.contains(&Some(true)) && self.shop.clamp.is_some() {
            return Vec::new();
        }
        self.shop.clamp.clone().unwrap_or_else(|| self.clamping(clamps, true))
    }
}
