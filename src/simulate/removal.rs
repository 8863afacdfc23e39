//! Runs a path through the tri-dexel stock, for its volumes and its shape.

use super::{Scene, Simulation, State};
use crate::geometry::Aabb;
use crate::stock::{Cut, Dexels, Lattice, Stock};
use crate::support::parallel::concatenate;
use crate::support::progress::Progress;
use crate::tool::Tool;
use crate::toolpath::{Kind, Toolpath};

/// The default step is the smallest cutter's radius over this, at most `COARSEST` mm.
const STEPS_PER_RADIUS: f64 = 12.0;
const COARSEST: f64 = 0.5;
/// A small job gets a finer step for as long as its rays, and their meetings with the cutter, stay this few.
const CHEAP: (f64, f64) = (4e5, 1.5e7);
/// No default has more rays, which take 50 bytes each; a job may ask for up to the second number.
pub const MOST_RAYS: (f64, f64) = (4e6, 6e7);

pub fn default_step(bounds: &Aabb, path: &Toolpath, tools: &[Option<Tool>]) -> f64 {
    let smallest = tools.iter().flatten().map(|tool| tool.cutter.radius).fold(f64::INFINITY, f64::min);
    let swept_area = |motion: &crate::toolpath::Move| {
        let tool = tools[path.operations[motion.operation as usize].tool].as_ref();
        tool.map_or(0.0, |tool| {
            (2.0 * tool.cutter.radius + motion.length())
                * 6.0
                * tool.cutter.radius
                * motion.chord_ends(0.0, 0.01).len() as f64
        })
    };
    let area: f64 = path.moves.iter().map(swept_area).sum();
    let rays = |step| Lattice::around(bounds, step).rays();
    let mut step = (smallest / STEPS_PER_RADIUS).min(COARSEST);
    while rays(0.8 * step) < CHEAP.0 && area / (0.8 * step).powi(2) < CHEAP.1 {
        step *= 0.8;
    }
    while rays(step) > MOST_RAYS.0 {
        step *= 1.25;
    }
    step
}

impl Simulation {
    /// Gives each row its volume, finds the rapids that cut, and returns what is left of the stock.
    pub fn remove_material(&mut self, scene: &Scene, path: &Toolpath, stock: Stock, progress: Progress) -> Dexels {
        let bar = progress.stage("removing material", Dexels::BANDS);
        let (sweeps, flank_in_stock) = stock.into_sweeps();
        let (cuts, _) = concatenate(self.rows.len(), |index, cuts| {
            let row = &self.rows[index];
            let strokes = sweeps.between(row.since, row.now).filter(|_| row.state != State::NotSimulated);
            cuts.extend(strokes.map(|(stroke, now)| {
                let tool = sweeps.all[now.sweep].tool;
                Cut {
                    stroke,
                    tool,
                    reach: flank_in_stock[now.sweep].then_some(tool.envelope.top),
                    account: index as u32,
                }
            }));
        });
        drop(sweeps);
        let start = scene.starting_dexels();
        let mut dexels = start.clone();
        let volumes = dexels.cut(&cuts, self.rows.len(), &|| bar.inc(1));
        // The total is the better figure, so the rows' shares are scaled to it.
        let scale = dexels.removed_since(start, &cuts) / volumes.iter().sum::<f64>().max(f64::MIN_POSITIVE);
        for (row, volume) in self.rows.iter_mut().zip(volumes) {
            row.removed = (volume * scale) as f32;
        }
        for rows in self.rows.chunk_by_mut(|a, b| a.motion == b.motion) {
            let motion = &path.moves[rows[0].motion as usize];
            // Less than a skin of the job's tolerance over the cutter's end is a rapid that leaves along its own cut.
            let graze =
                scene.tool_of(path, motion).map_or(0.0, |tool| scene.tolerance * tool.cutter.radius.powi(2)) as f32;
            if motion.kind == Kind::Rapid
                && motion.from.is_some()
                && rows.iter().map(|row| row.removed).sum::<f32>() > graze
            {
                rows.iter_mut()
                    .filter(|row| row.removed > 0.0)
                    .for_each(|row| (row.state, row.rapid_in_stock) = (State::Collision, true));
            }
        }
        dexels
    }
}
