//! Whether a whole move gouges or collides, and not only its ends.

use super::rule::{GRAZE, Rule};
use crate::geometry::{Convex, Placed, Pose, Revolved, Swept, angle_between};
use crate::tool::Cutter;

/// A move is followed so closely that a gouge can be at most this much deeper than it is seen to be, in mm.
const UNSEEN: f64 = 7e-4;
/// A ball's move is swept in pieces that turn by no more than this many radians.
const LARGEST_SWEPT_TURN: f64 = 0.05;

/// A solid that holds a ball and its flank at every axis of a piece of a move, with the line that it is swept along.
struct BallSweep {
    solid: Revolved,
    start: Pose,
    travel: glam::DVec3,
}

impl BallSweep {
    fn as_convex(&self) -> Swept<'_> {
        Swept { start: Placed { solid: &self.solid, pose: self.start }, travel: self.travel }
    }
}

impl Rule<'_> {
    /// The shares of a move at which it is checked, both ends included.
    fn checkpoints(&self, from: &Pose, to: &Pose) -> impl Iterator<Item = f64> + use<> {
        let travel = from.tip.distance(to.tip) + self.tool.cutter.radius * from.axis.distance(to.axis);
        let count = (travel / (8.0 * UNSEEN * self.tool.cutter.radius).sqrt()).ceil().max(2.0);
        (0..=count as usize).map(move |step| step as f64 / count)
    }

    /// Turning does not change a ball's shape, so one look at its swept volume does for many poses. Its centre bows a
    /// little, since the tip moves straight, and that limits the turn of each piece.
    fn ball_sweeps(&self, from: &Pose, to: &Pose) -> impl Iterator<Item = BallSweep> {
        let (tool, turn) = (self.tool, angle_between(from.axis, to.axis));
        let largest_turn = (8.0 * UNSEEN / tool.cutter.radius).sqrt().min(LARGEST_SWEPT_TURN);
        let count = (turn / largest_turn).ceil().max(1.0);
        let widened = Cutter { taper: tool.cutter.taper + 0.5 * turn / count, ..tool.cutter };
        (0..count as usize).map(move |piece| {
            let [first, middle, last] = [0.0, 0.5, 1.0].map(|share| from.towards(to, (piece as f64 + share) / count));
            BallSweep {
                solid: widened.solid(tool.flutes.largest_runout(), tool.mounting.flute_length),
                start: Pose::about_centre(tool.pivot(&first), middle.axis, tool.cutter.radius),
                travel: tool.pivot(&last) - tool.pivot(&first),
            }
        })
    }

    /// The depth of a gouge, rounded up, or 0 if it is under `GRAZE`. `None` if it is over `most`.
    fn depth_of(&self, solid: &impl Convex, most: f64) -> Option<f64> {
        let mut depth = 0.0f64;
        while let Some(found) = self.part.intrusion(solid, depth.max(GRAZE)) {
            depth = 1.15 * found.depth.max(depth) + 1e-4;
            if depth > most {
                return None;
            }
        }
        Some(depth)
    }

    /// How deep a straight move cuts into the part. `None` if that is over `most`.
    pub fn gouge_along(&self, from: &Pose, to: &Pose, ends_are_known: bool, most: f64) -> Option<f64> {
        let deeper = |deepest: f64, depth: Option<f64>| Some(deepest.max(depth?));
        if self.tool.cutter.is_ball() {
            return self
                .ball_sweeps(from, to)
                .map(|sweep| self.depth_of(&sweep.as_convex(), most))
                .try_fold(0.0, deeper);
        }
        let shares = self.checkpoints(from, to).filter(|share| !ends_are_known || share.fract() != 0.0);
        let placed = shares.map(|share| Placed { solid: &self.tool.fluted, pose: from.towards(to, share) });
        placed.map(|cutter| self.depth_of(&cutter, most)).try_fold(0.0, deeper)
    }

    /// Whether a straight move cuts deeper into the part than `depth`.
    pub fn gouges_along(&self, from: &Pose, to: &Pose, depth: f64) -> bool {
        if self.tool.cutter.is_ball() {
            return self.ball_sweeps(from, to).any(|sweep| self.part.intrusion(&sweep.as_convex(), depth).is_some());
        }
        self.checkpoints(from, to).any(|share| self.gouges(&from.towards(to, share), depth))
    }

    fn keeps_clear(&self, pose_at: impl Fn(f64) -> Pose) -> bool {
        /// The share of the clearance that is asked for between stations.
        const SHARE: f64 = 0.9;
        let mut shares = self.checkpoints(&pose_at(0.0), &pose_at(1.0)).skip(1).step_by(2);
        shares.all(|share| self.is_clear(&pose_at(share), SHARE))
    }

    /// Whether a straight move keeps its clearance and gouges no deeper than `depth`.
    pub fn is_free_between(&self, from: &Pose, to: &Pose, depth: f64) -> bool {
        !self.gouges_along(from, to, depth) && self.keeps_clear(|share| from.towards(to, share))
    }

    /// The same for a move of any shape.
    pub fn is_free(&self, pose_at: impl Fn(f64) -> Pose, depth: f64) -> bool {
        let mut shares = self.checkpoints(&pose_at(0.0), &pose_at(1.0));
        !shares.any(|share| self.gouges(&pose_at(share), depth)) && self.keeps_clear(pose_at)
    }
}
