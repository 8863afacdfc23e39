//! Forces on the flutes at one instant.

use glam::Vec3;

use super::LoadCloud;
use super::thickness::Predecessors;
use crate::engagement::{EdgeElement, ForceLaw, Motion};
use crate::tool::Tool;

impl LoadCloud {
    /// Visits each element's position and the force on it, both in the tool's frame, as `motion` is.
    pub fn edge_forces(
        &self,
        tool: &Tool,
        elements: impl Iterator<Item = EdgeElement>,
        motion: Motion,
        per_turn: f64,
        mut visit: impl FnMut(Vec3, Vec3),
    ) {
        let Some(table) = &self.table else { return };
        let law = table.at_feed(per_turn / tool.flutes.count() as f64);
        let mut earlier = (0, Predecessors::of(&tool.flutes, 0, per_turn));
        for EdgeElement { flute, position, normal, width } in elements {
            if flute != earlier.0 {
                earlier = (flute, Predecessors::of(&tool.flutes, flute, per_turn));
            }
            let thickness = earlier.1.thickness(normal.dot(motion.travel + motion.rotation.cross(position)));
            if thickness > 0.0 {
                let class = self.classes.at(position.truncate().length() / tool.cutter.radius as f32);
                let [tangential, radial, axial] = tool.flutes.force_directions(self.spin, position, normal);
                let force = width * law.per_width(class, thickness);
                visit(position, force.x * tangential + force.y * radial + force.z * axial);
            }
        }
    }

    /// The material's law in two terms, fitted at a thin chip and at a middling one of a finishing cut.
    pub fn force_law(&self, feed_per_tooth: f64) -> Option<ForceLaw> {
        const CHIP_SHARES: [f32; 2] = [0.03, 0.3];
        let law = self.table.as_ref()?.at_feed(feed_per_tooth);
        let [thin, thick] = CHIP_SHARES;
        let forces_at = |class: usize, share: f32| law.per_width(class, share * feed_per_tooth as f32);
        let is_power_law = !law.has_edge_force();
        let [at_thin, at_thick] = CHIP_SHARES.map(|share| ForceLaw::edge_shape(is_power_law, share));
        let determinant = at_thin * thick - at_thick * thin;
        let terms = std::array::from_fn(|class| {
            let edge = (thick * forces_at(class, thin) - thin * forces_at(class, thick)) / determinant;
            let cutting = (at_thin * forces_at(class, thick) - at_thick * forces_at(class, thin)) / determinant;
            [edge, cutting]
        });
        Some(ForceLaw { terms, is_power_law })
    }
}
