//! What limits the tool besides the job: the machine's table and cradle, and the ends of its linear axes.

use glam::DVec3;

use crate::geometry::Mesh;

pub const LINEAR_LETTERS: [char; 3] = ['X', 'Y', 'Z'];

/// A part of the machine that the tool must not meet.
pub struct MachineBody {
    pub name: String,
    /// In the part's frame, with all angles at zero.
    pub mesh: Mesh,
    /// The place of the first rotary axis that turns the part but not this body, as `Layout::seen_from_part` takes it.
    pub first_axis_between: usize,
}

/// The ends of the linear axes, as positions of the spindle's nose, or of a head's pivot, from the table's centre.
#[derive(Debug, Clone, Copy)]
pub struct Travel {
    pub min: DVec3,
    pub max: DVec3,
}

impl Default for Travel {
    fn default() -> Self {
        Self { min: DVec3::NEG_INFINITY, max: DVec3::INFINITY }
    }
}

impl Travel {
    pub fn is_limited(&self) -> bool {
        self.min.is_finite_mask().any() || self.max.is_finite_mask().any()
    }

    /// How far a position lies past the end of each axis, with the sign of that end.
    pub fn excess(&self, position: DVec3) -> DVec3 {
        position - position.clamp(self.min, self.max)
    }
}

#[derive(Default)]
pub struct Surroundings {
    pub bodies: Vec<MachineBody>,
    pub travel: Travel,
    /// The middle of the table's face, in the part's frame.
    pub table_centre: DVec3,
    /// The keys of `[machine]` that the job would need for all of the machine to be checked.
    pub missing: Vec<&'static str>,
}
