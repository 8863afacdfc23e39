//! Checks the part of an indexing that the program does not spell out: up to Z's home, round, and down again.
//!
//! Home is taken to be the top of Z's travel. Without that figure nothing can be checked, and the result says so.

use glam::DVec3;

use crate::geometry::Pose;
use crate::machine::{Angles, Machine};
use crate::optimize::Task;
use crate::simulate::{Leg, MachineWatch};
use crate::stock::{Moment, Obstacle, Stroke, Watch};
use crate::tool::Tool;
use crate::toolpath::Move;

/// The rotary axes are followed in steps of this many radians (1°).
const STEP: f64 = 0.0175;

/// Where all five axes stand.
#[derive(Clone, Copy)]
struct Axes {
    linear: DVec3,
    angles: Angles,
}

/// Whether the whole tool keeps its clearance between the end of one move and the end of the next.
pub fn has_room(task: Task, tool: &Tool, [before, after]: [&Move; 2]) -> bool {
    let (scene, home) = (task.scene, task.scene.surroundings.travel.max.z);
    let Some(machine) = scene.machine.as_ref().filter(|_| home.is_finite() && task.input.dialect.is_posted()) else {
        return true;
    };
    let axes_at = |motion: &Move| {
        let angles = motion.angles_at(1.0)?;
        Some(Axes { linear: scene.linear_position(tool, &motion.to, angles), angles })
    };
    let Some((start, end)) = axes_at(before).zip(axes_at(after)) else { return false };
    let mut guard = Guard::new(task, machine, tool);
    possible_ways(start, end, home).into_iter().all(|[from, to]| guard.is_clear(from, to))
}

/// In a rapid, either rotary axis may get there first, and X and Y may get there before Z.
fn possible_ways(start: Axes, end: Axes, home: f64) -> Vec<[Axes; 2]> {
    let lifted = Axes { linear: start.linear.with_z(home), ..start };
    let turned = Axes { angles: end.angles, ..lifted };
    let one_first = Axes { angles: [end.angles[0], start.angles[1]], ..lifted };
    let other_first = Axes { angles: [start.angles[0], end.angles[1]], ..lifted };
    let over_end = Axes { linear: end.linear.with_z(home), ..end };
    let mut ways = vec![[start, lifted]];
    for (from, to, corners) in [(lifted, turned, &[one_first, other_first][..]), (turned, end, &[over_end])] {
        ways.push([from, to]);
        ways.extend(corners.iter().flat_map(|&corner| [[from, corner], [corner, to]]));
    }
    ways
}

struct Guard<'a> {
    task: Task<'a>,
    machine: &'a Machine,
    tool: &'a Tool,
    on_table: Vec<Watch<'a>>,
    in_machine: [MachineWatch<'a>; 2],
}

impl<'a> Guard<'a> {
    /// The stock is taken to be uncut, which is on the safe side.
    fn new(task: Task<'a>, machine: &'a Machine, tool: &'a Tool) -> Self {
        let (scene, clearance) = (task.scene, task.settings.axis.clearance);
        let meshes = scene.part.iter().map(|part| &part.mesh).chain(&scene.fixtures).map(Obstacle::Mesh);
        let mut on_table = Vec::new();
        for obstacle in meshes.chain([Obstacle::StartingStock(&scene.stock)]) {
            let solids = tool.mounting.bodies.iter().map(|body| &body.solid).chain([&tool.fluted]);
            on_table.extend(solids.map(|solid| Watch::new(tool, solid, obstacle, clearance)));
        }
        let in_machine =
            [MachineWatch::for_clearance(scene, tool, clearance), MachineWatch::against_collision(scene, tool, false)];
        Self { task, machine, tool, on_table, in_machine }
    }

    fn at(&self, from: Axes, to: Axes, share: f64) -> (Pose, Angles) {
        let angles = [0, 1].map(|place| from.angles[place] + share * (to.angles[place] - from.angles[place]));
        let (linear, axis) = (from.linear.lerp(to.linear, share), self.machine.kinematics.axis(angles));
        (self.task.scene.pose_from_axes(self.tool, linear, angles, axis), angles)
    }

    fn is_clear(&mut self, from: Axes, to: Axes) -> bool {
        let swing: f64 = (0..2).map(|place| (to.angles[place] - from.angles[place]).abs()).sum();
        let count = (swing / STEP).ceil().max(1.0);
        (0..count as usize).all(|step| {
            let ends = [step, step + 1].map(|end| self.at(from, to, end as f64 / count));
            let leg = Leg { poses: ends.map(|(pose, _)| pose), angles: ends.map(|(_, angles)| angles) };
            let stroke = Stroke::new(leg.poses.map(|pose| self.tool.pivot(&pose)), leg.poses.map(|pose| pose.axis));
            self.on_table.iter_mut().all(|watch| !watch.is_breached(&stroke, Moment::START))
                && self.in_machine.iter_mut().all(|watch| watch.follow(|| leg).is_none())
        })
    }
}
