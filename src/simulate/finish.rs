//! What each position does to the finish: the cusps that it leaves, and the speeds at which it cuts.

use std::f64::consts::{FRAC_PI_2, TAU};

use glam::DVec3;
use rayon::prelude::*;

use super::contact::Neighbour;
use super::rows::Figure;
use super::{Kinetics, Row, Scene, Simulation, State, contact};
use crate::engagement::Region;
use crate::geometry::angle_between;
use crate::stock::{BATCH, Stock};
use crate::support::bracket::Bracket;
use crate::tool::Tool;
use crate::toolpath::{Kind, Toolpath};

/// With no least speed in the job, an edge ploughs under this share of the speed at its full radius.
const SLOW_SHARE: f64 = 0.1;
/// Past this sine of their angle, two normals are on either side of a crease and tell no curvature.
const CREASE: f64 = 0.5;
/// Past this sine of its angle to the surface, a step leads to another layer and not to the next pass.
const LAYER_ABOVE: f64 = 0.7;

impl Row {
    pub fn cusp(&self) -> Option<f32> {
        self.finish.feed_cusp.get().into_iter().chain(self.finish.step_cusp.get()).reduce(f32::max)
    }

    /// The pass beside a ball that cuts, on the same surface.
    pub fn neighbour(&self, stock: &Stock) -> Option<Neighbour> {
        let (normal, region) = (self.normal?.as_dvec3(), Region::at(stock, self.now)?);
        let sweep = &stock.sweeps.all[self.now.sweep];
        let nearest = contact::nearest_pass(stock, sweep, region.pivot, region.travel, DVec3::ZERO);
        nearest.filter(|pass| pass.step.dot(normal).abs() < LAYER_ABOVE * pass.step.length())
    }

    /// `turn_of_normal` is the change of the surface's normal since the row before.
    fn add_feed_marks(&mut self, scene: &Scene, path: &Toolpath, stock: &Stock, turn_of_normal: DVec3) {
        let motion = &path.moves[self.motion as usize];
        if self.state < State::Cut || motion.kind == Kind::Rapid {
            return;
        }
        let Some(region) = Region::at(stock, self.now) else { return };
        let sweep = &stock.sweeps.all[self.now.sweep];
        let (tool, axis) = (sweep.tool, sweep.stroke.axis_at(self.now.fraction));
        let share_of_radius = self.normal.map_or(1.0, |normal| axis.cross(normal.as_dvec3()).length());
        self.finish.is_slow = share_of_radius < SLOW_SHARE;

        let Some(Kinetics { per_turn, rpm }) = Kinetics::of(scene, path, motion, sweep, &region) else { return };
        let speed = TAU * rpm * share_of_radius * tool.cutter.radius / 1000.0;
        self.finish.is_slow = scene.min_speed.map_or(self.finish.is_slow, |least| speed < least);
        self.finish.contact_speed = Figure::of(Some(speed));

        let curvature = relative_curvature(tool, f64::from(self.length) * region.travel, turn_of_normal);
        let (teeth, cusp) = tool.flutes.feed_marks(curvature, per_turn);
        self.finish.marking_teeth = Some(teeth as u8);
        self.finish.feed_cusp = Figure::of(Some(cusp));
        if let Some(limit) = scene.schedule.as_ref().and_then(|schedule| schedule.max_cusp) {
            self.feed_headroom = self.feed_headroom.min((feed_for_cusp(tool, curvature, limit) / per_turn) as f32);
        }
    }

    /// As the axis stage sees it: a low speed counts only where the job has set a least one.
    pub fn must_not_plough(&self, scene: &Scene) -> bool {
        self.tip_in_cut || self.finish.is_slow && scene.min_speed.is_some()
    }
}

/// The cusp between two marks is an eighth of their squared distance times this. The path of a ball's centre is
/// longer than the surface where that is convex, so the cusp is lower for the same step of the centre.
fn relative_curvature(tool: &Tool, step: DVec3, turn_of_normal: DVec3) -> f64 {
    let of_cutter = 1.0 / tool.cutter.radius;
    let of_path = if turn_of_normal.length() < CREASE {
        turn_of_normal.dot(step) / step.length_squared().max(1e-12)
    } else {
        0.0
    };
    of_cutter - of_path.clamp(-10.0 * of_cutter, 0.9 * of_cutter)
}

/// The greatest feed for a turn of the tool, in mm, whose marks leave no cusp over `limit`.
fn feed_for_cusp(tool: &Tool, curvature: f64, limit: f64) -> f64 {
    const HALVINGS: usize = 12;
    // Even teeth give the most feed that any could, and a lone tooth the least.
    let lone = (8.0 * limit / curvature).sqrt();
    let feeds = Bracket { passes: lone, fails: lone * tool.flutes.count() as f64 * 1.001 };
    let keeps_limit = |per_turn: f64| {
        let (_, cusp) = tool.flutes.feed_marks(curvature, per_turn);
        cusp <= limit
    };
    feeds.halved(HALVINGS, keeps_limit).passes
}

impl Simulation {
    /// Also holds each row's feed to the job's roughness limit.
    pub(super) fn add_feed_marks(&mut self, scene: &Scene, path: &Toolpath, stock: &Stock) {
        let normals: Vec<_> = self.rows.iter().map(|row| row.normal).collect();
        self.rows.par_iter_mut().enumerate().with_min_len(BATCH).for_each(|(index, row)| {
            let normal_before = index.checked_sub(1).and_then(|before| normals[before]);
            let turn_of_normal = row.normal.zip(normal_before).map(|(now, before)| (now - before).as_dvec3());
            row.add_feed_marks(scene, path, stock, turn_of_normal.unwrap_or_default());
        });
    }

    /// The stepover's cusp, the step of the axis and the effective radius, which only the reports need.
    pub fn add_stepovers(&mut self, scene: &Scene, path: &Toolpath, stock: &Stock) {
        // No feed changes after this, and the chips take much memory.
        self.chips = Vec::new();
        self.rows.par_iter_mut().with_min_len(BATCH).filter(|row| row.state >= State::Cut).for_each(|row| {
            let motion = &path.moves[row.motion as usize];
            let (sweep, Some(region)) = (&stock.sweeps.all[row.now.sweep], Region::at(stock, row.now)) else { return };
            let (tool, mut radius) = (sweep.tool, sweep.tool.cutter.radius);
            if let Some(normal) = row.normal.map(|normal| normal.as_dvec3()) {
                let (axis, mut triangle) = (sweep.stroke.axis_at(row.now.fraction), row.triangle.map(|at| at as usize));
                let neighbour = row.neighbour(stock);
                row.finish.step_cusp =
                    Figure::of(neighbour.as_ref().map(|pass| step_cusp(scene, row, &region, normal, pass.step)));
                // Beside a plunge lies the pass that it starts, along which the axis may turn.
                let beside = neighbour.filter(|_| region.travel.dot(normal).abs() < LAYER_ABOVE);
                row.finish.pass_step = Figure::of(beside.map(|pass| angle_between(axis, pass.axis(stock))));
                let above_stock = stock.start.distance_from(region.pivot, &mut triangle, |_| false).0;
                let into_stock = (above_stock / radius).clamp(0.0, 1.0).acos();
                radius *= (angle_between(axis, normal) + into_stock).min(FRAC_PI_2).sin();
            }
            let rpm = tool.rpm.or(motion.spindle.rpm.map(f64::from)).filter(|_| motion.kind == Kind::Feed);
            row.finish.effective_radius = Figure::of((motion.kind == Kind::Feed).then_some(radius));
            row.finish.effective_speed = Figure::of(rpm.map(|rpm| TAU * rpm * radius / 1000.0));
        });
    }
}

/// The height that is left between a row and the pass a `step` away.
fn step_cusp(scene: &Scene, row: &Row, region: &Region, normal: DVec3, step: DVec3) -> f64 {
    let sweep = &region.stock.sweeps.all[row.now.sweep];
    let turn = match scene.part.as_ref().zip(row.triangle) {
        Some((part, triangle)) => part.contact_from(region.pivot + step, triangle as usize).normal - normal,
        None => {
            let opposite = contact::nearest_pass(region.stock, sweep, region.pivot, region.travel, -step);
            opposite.map_or(DVec3::ZERO, |Neighbour { step: other, .. }| {
                -2.0 * normal.dot(step.normalize() + other.normalize()) * step / (step.length() + other.length())
            })
        }
    };
    let radius = sweep.tool.cutter.radius;
    let on_flat = radius - (radius * radius - 0.25 * step.length_squared()).sqrt();
    on_flat * radius * relative_curvature(sweep.tool, step, turn)
}
