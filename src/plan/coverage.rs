//! Whether some moves of a cutter take away a point. A point one scallop above the surface tells if the limit is met.

use glam::DVec3;

use super::pass::Station;
use crate::geometry::{Aabb, AabbTree, Pose};
use crate::stock::Stroke;
use crate::tool::Tool;

/// How closely a turning move is followed, in mm.
const ACCURACY: f64 = 1e-4;

pub struct Coverage<'a> {
    tool: &'a Tool,
    strokes: Vec<Stroke>,
    tree: AabbTree,
}

impl<'a> Coverage<'a> {
    pub fn new(tool: &'a Tool, moves: impl Iterator<Item = [Pose; 2]>) -> Self {
        let strokes: Vec<Stroke> =
            moves.map(|ends| Stroke::new(ends.map(|pose| tool.pivot(&pose)), ends.map(|pose| pose.axis))).collect();
        let boxes: Vec<Aabb> = strokes.iter().map(|stroke| Aabb::around(stroke.pivots)).collect();
        Self { tool, tree: AabbTree::new(&boxes), strokes }
    }

    pub fn of_passes<'p>(tool: &'a Tool, passes: impl IntoIterator<Item = &'p Vec<Station>>) -> Self {
        let moves = passes.into_iter().flat_map(|pass| pass.windows(2));
        Self::new(tool, moves.map(|ends| [ends[0].pose, ends[1].pose]))
    }

    /// Only the end of the cutter counts, and the flank just above it.
    pub fn covers(&self, point: DVec3) -> bool {
        let mut covered = false;
        self.tree.near(point, 1.1 * self.tool.swept_radius(), usize::MAX, |index| {
            covered =
                covered || self.strokes[index].distance_within(self.tool, &self.tool.fluted, point, ACCURACY) < 0.0;
        });
        covered
    }
}
