//! Joins tilted stretches: how far the tool withdraws before an indexing, and from where it comes back.

use glam::DVec3;

use crate::geometry::{Aabb, Convex, Placed, Pose};
use crate::optimize::Task;
use crate::optimize::axis::Stretch;
use crate::toolpath::{Indexing, Lean, Way};

/// The tool withdraws this many mm past the outermost obstacle, besides its clearance.
const MARGIN: f64 = 5.0;
/// From the end of a feed move and back to it, the tool feeds for its own radius, but at least this many mm.
const SHORTEST_FEED: f64 = 2.0;

/// `stretches` are in the order of the program.
pub fn indexings(task: Task, stretches: &[Stretch]) -> Vec<Indexing> {
    let mut indexings = Vec::new();
    for run in stretches.chunk_by(|a, b| a.moves.end == b.moves.start) {
        let mut from = None;
        let starts = run.iter().map(|stretch| (stretch.moves.start - 1, Some(stretch)));
        for (after, stretch) in starts.chain([(run[run.len() - 1].moves.end - 1, None)]) {
            let lean = stretch.map(|stretch| stretch.leans[0]);
            let stays_unclamped = stretch.is_some_and(|stretch| stretch.turns);
            let [way_out, way_in] = [from, lean].map(|lean| way(task, after, lean));
            indexings.push(Indexing { after, lean, from, stays_unclamped, way_out, way_in });
            from = stretch.map(|stretch| stretch.leans[1]);
        }
    }
    indexings
}

/// The way ends where all of the tool is above every obstacle, as the machine's Z sees them. From there, Z's home can be
/// reached and left in any order of the axes.
fn way(task: Task, after: usize, lean: Option<Lean>) -> Way {
    let (path, motion) = (&task.input.path, &task.input.path.moves[after]);
    let Some(tool) = task.scene.tool_of(path, motion) else { return Way { fed: 0.0, clear: 0.0 } };
    let pose: Pose = lean.map_or(motion.to, |lean| lean.applied_to(motion.to));
    let angles = lean.map_or(motion.angles_at(1.0), |lean| lean.angles).filter(|_| task.input.dialect.is_posted());
    // A path that is yet to be posted swings from one axis to the next above the part, as its programmed axis sees that.
    let up = angles.map_or(motion.to.axis, |angles| task.scene.seen_from_part(0, angles).matrix3.z_axis);

    let solids = tool.mounting.bodies.iter().map(|body| &body.solid).chain([&tool.fluted]);
    let lowest = solids.map(|solid| Placed { solid, pose }.span(up)[0]).fold(f64::INFINITY, f64::min);
    let above_obstacles = highest_obstacle(task, up) + task.settings.axis.clearance + MARGIN - lowest;
    // The programmer's own clearance height may stand for clamps that the job does not know.
    let moves = &path.moves[path.operations[motion.operation as usize].moves.clone()];
    let as_high_as_program = moves.iter().map(|motion| (motion.to.tip - pose.tip).dot(up)).fold(0.0, f64::max);
    let clear = above_obstacles.max(as_high_as_program) / pose.axis.dot(up).max(0.1);

    // A place that the program feeds to may be a hair from the stock, even if nothing is cut there.
    let fed = if motion.feed.is_some() { tool.cutter.radius.max(SHORTEST_FEED) } else { 0.0 };
    Way { fed, clear: if clear > 0.01 { clear.ceil() } else { 0.0 } }
}

fn highest_obstacle(task: Task, up: DVec3) -> f64 {
    let scene = task.scene;
    let meshes = scene.part.iter().map(|part| &part.mesh).chain(&scene.fixtures);
    let top = |bounds: Aabb| bounds.centre().dot(up) + 0.5 * bounds.size().dot(up.abs());
    meshes.map(|mesh| top(mesh.bounds)).fold(top(scene.stock.bounds()), f64::max)
}
