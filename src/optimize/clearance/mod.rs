//! What a changed axis must keep clear of: the full clearance for shank and holder, assumed or not, and for a flank
//! that widens from nothing at the ball to that clearance.
//!
//! A programmed axis may itself have less, as on a steep wall. It could then never be left, so there a new axis only
//! has to be no nearer than the programmed one, and its flank only has to stay out of the part.

mod fixed_axis;

use glam::DVec3;

use crate::geometry::Revolved;
use crate::simulate::{Scene, stock_resolution};
use crate::stock::{Moment, Obstacle, Stock, Stroke, Watch};
use crate::support::bracket::Bracket;
use crate::tool::Tool;

/// The search keeps something in hand, so that the gate's own doubt does not undo its choice.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Judge {
    Search,
    Gate,
}

impl Judge {
    fn reserve(self) -> f64 {
        if self == Self::Search { RESERVE } else { 0.0 }
    }
}

fn meshes(scene: &Scene) -> impl Iterator<Item = Obstacle<'_>> {
    scene.part.iter().map(|part| &part.mesh).chain(&scene.fixtures).map(Obstacle::Mesh)
}

/// In mm.
pub const RESERVE: f64 = 0.06;
/// How far the search and the gate let a flank into the part, in mm: the noise on a gap of nothing.
const GRAZE: [f64; 2] = [0.004, 0.008];

pub struct TooNear<'a> {
    pub point: DVec3,
    pub solid: &'a Revolved,
    pub need: f64,
}

impl<'a> TooNear<'a> {
    fn of(watch: &Watch<'a>, point: DVec3) -> Self {
        Self { point, solid: watch.solid, need: watch.need }
    }
}

pub struct Clearance<'a> {
    tool: &'a Tool,
    /// The job's, for a cutter in the part.
    tolerance: f64,
    judge: Judge,
    /// The flank's come first.
    watches: Vec<Watch<'a>>,
    flank_watches: usize,
    /// The operation collides as programmed, so its gaps are no example to follow.
    is_repair: bool,
    is_for_fixed_axis: bool,
}

impl<'a> Clearance<'a> {
    pub fn new(
        scene: &'a Scene,
        tool: &'a Tool,
        flank: &'a Revolved,
        stock: &'a Stock<'a>,
        clearance: f64,
        judge: Judge,
        is_repair: bool,
    ) -> Self {
        let mut of_bodies = Self::of_bodies(scene, tool, stock, clearance, judge);
        let mut watches: Vec<Watch> =
            meshes(scene).map(|mesh| Watch::new(tool, flank, mesh, judge.reserve())).collect();
        let flank_watches = watches.len();
        watches.append(&mut of_bodies.watches);
        Self { watches, flank_watches, is_repair, ..of_bodies }
    }

    /// For all that is above the flutes. It asks for the full clearance, whatever the programmed axis has.
    pub fn of_bodies(scene: &'a Scene, tool: &'a Tool, stock: &'a Stock<'a>, clearance: f64, judge: Judge) -> Self {
        let (need, resolution) = (clearance + judge.reserve(), stock_resolution(tool).min(0.25 * clearance).max(0.1));
        let mut watches = Vec::new();
        for body in &tool.mounting.bodies {
            watches.extend(meshes(scene).map(|mesh| Watch::new(tool, &body.solid, mesh, need)));
            // The nearest material may lie a whole cell in front of the point that stands for it.
            watches.push(Watch::new(tool, &body.solid, Obstacle::Remaining { stock, resolution }, need + resolution));
        }
        Self {
            tool,
            tolerance: scene.tolerance,
            judge,
            watches,
            flank_watches: 0,
            is_repair: true,
            is_for_fixed_axis: false,
        }
    }

    /// One axis must serve a whole pass, so it is asked for less where the program itself has no room. See `fixed_axis`.
    pub fn for_fixed_axis(self) -> Self {
        Self { is_for_fixed_axis: true, ..self }
    }

    /// `programmed` gives the same piece of path with its programmed axes.
    pub fn follow(&mut self, stroke: &Stroke, programmed: impl Fn() -> Stroke, now: Moment) -> Option<TooNear<'a>> {
        for index in 0..self.watches.len() {
            let Some(breach) = self.watches[index].follow(stroke, now) else { continue };
            if self.is_for_fixed_axis {
                let too_near = TooNear::of(&self.watches[index], breach.point);
                match self.unless_program_is_as_near(index, [stroke, &programmed()], now, too_near) {
                    Some(too_near) => return Some(too_near),
                    None => continue,
                }
            }
            let Some(mut lesser) = self.lesser_watch(index, &programmed(), now) else {
                return Some(TooNear::of(&self.watches[index], breach.point));
            };
            if let Some(breach) = lesser.follow(stroke, now) {
                return Some(TooNear::of(&lesser, breach.point));
            }
        }
        None
    }

    /// The gate takes a programmed axis to lack its clearance wherever the search may have done so.
    fn lenience(&self) -> f64 {
        if self.judge == Judge::Gate { 2.0 * RESERVE } else { 0.0 }
    }

    /// What is asked in place of a watch's full clearance, where the programmed axis does not have that either.
    fn lesser_watch(&self, index: usize, programmed: &Stroke, now: Moment) -> Option<Watch<'a>> {
        /// This many halvings find the programmed gap to a sixtieth of the clearance.
        const HALVINGS: usize = 6;
        let watch = &self.watches[index];
        let lenience = self.lenience();
        let programmed_has = |need| watch.with(watch.solid, need).follow(programmed, now).is_none();
        if programmed_has(watch.need + lenience) {
            return None;
        }
        if index < self.flank_watches {
            return Some(watch.with(&self.tool.fluted_flank, -GRAZE[self.judge as usize]).finely());
        }
        let gaps = Bracket { passes: 0.0, fails: watch.need + lenience };
        let has = if self.is_repair { 0.0 } else { gaps.halved(HALVINGS, programmed_has).passes };
        let need = (has - RESERVE - lenience).min(watch.need);
        (need > RESERVE - 0.5 * lenience).then(|| watch.with(watch.solid, need))
    }
}
