//! Close-ups of some positions: the engaged region with the flutes on it, and the engagement over lead and tilt.

use base64::prelude::{BASE64_STANDARD, Engine};
use glam::{DMat3, DVec2, DVec3};
use rayon::prelude::*;
use serde_json::{Value, json};

use super::thin::Place;
use super::{Paths, Report};
use crate::engagement::{Axes, AxisMap, Engaged, FlutePatterns, LeanTable, Painter, Region, Selection};
use crate::geometry::{Convex, Gap, Mesh, Placed, Pose, Revolved, angle_between, frame_about};
use crate::simulate::{Row, State};
use crate::stock::Stock;
use crate::tool::{Spin, Tool};

const MOST: usize = 300;
/// In bytes: for all close-ups, what each takes, and what each flute adds to that.
const BUDGET: usize = 2_500_000;
const BYTES_EACH: usize = 5500;
const BYTES_FOR_FLUTE: usize = 900;
const CELLS_EACH_WAY: usize = 18;
const SIDE: usize = 2 * CELLS_EACH_WAY + 1;
/// Clearance is measured at one cell in this many, each way.
const ASKED_EVERY: usize = 4;

/// Why an axis may not be taken; the first that holds is shown.
#[derive(Clone, Copy, PartialEq)]
enum Ban {
    None,
    TooFar,
    Clearance,
    Machine,
    Flank,
    Tip,
}

/// Of equal stretches of the cut, the place where the input is worst; and those that are `wanted`.
fn chosen(paths: &Paths, places: &[Place], wanted: &[Place]) -> Vec<usize> {
    let rows = &paths.after.view.simulation.rows;
    let input = &paths.before.as_ref().unwrap_or(&paths.after).view.simulation.rows;
    let cutting: Vec<usize> =
        (0..places.len()).filter(|&index| rows[places[index].after].state >= State::Cut).collect();
    let badness = |&index: &usize| input[places[index].before].engagement.unwrap_or(0.0);
    let worst = cutting
        .chunks(cutting.len().div_ceil(MOST).max(1))
        .filter_map(|stretch| stretch.iter().max_by(|a, b| badness(a).total_cmp(&badness(b))).copied());
    let mut chosen: Vec<usize> =
        worst.chain(wanted.iter().take(MOST / 4).filter_map(|place| places.binary_search(place).ok())).collect();
    chosen.sort_unstable();
    chosen.dedup();
    chosen
}

fn encoded(bytes: impl Iterator<Item = u8>) -> String {
    BASE64_STANDARD.encode(bytes.collect::<Vec<u8>>())
}

fn in_micrometres(lines: Vec<Vec<DVec2>>) -> Vec<Vec<[i32; 2]>> {
    let rounded = |point: DVec2| (1e3 * point).round().as_ivec2().to_array();
    lines.into_iter().map(|line| line.into_iter().map(rounded).collect()).collect()
}

/// `on_surface` has the feed as its x and the normal as its z.
fn lead_and_tilt(on_surface: DMat3, axis: DVec3) -> [f64; 2] {
    let local = on_surface.transpose() * axis;
    [local.x.clamp(-1.0, 1.0).asin(), local.y.atan2(local.z)]
}

/// A square of cells over lead and tilt, in radians.
struct Chart {
    on_surface: DMat3,
    /// The lead and the tilt of the first cell.
    first: [f64; 2],
    cell: f64,
}

impl Chart {
    /// It reaches a little farther from an axis than that may be changed.
    fn round(axis: DVec3, on_surface: DMat3, max_change: f64) -> Self {
        let cell = (1.2 * max_change).clamp(0.2, 1.0) / CELLS_EACH_WAY as f64;
        let first = lead_and_tilt(on_surface, axis).map(|middle| middle - cell * CELLS_EACH_WAY as f64);
        Self { on_surface, first, cell }
    }

    /// Of its cells, with a row for each tilt.
    fn axes(&self) -> Vec<DVec3> {
        let steps_from = |first: f64| (0..SIDE).map(|step| (first + self.cell * step as f64).sin_cos()).collect();
        let [leads, tilts]: [Vec<(f64, f64)>; 2] = self.first.map(steps_from);
        let mut axes = Vec::with_capacity(SIDE * SIDE);
        for (sin_tilt, cos_tilt) in tilts {
            for &(sin_lead, cos_lead) in &leads {
                axes.push(self.on_surface * DVec3::new(sin_lead, cos_lead * sin_tilt, cos_lead * cos_tilt));
            }
        }
        axes
    }
}

struct Closeup<'a> {
    report: &'a Report<'a>,
    tool: &'a Tool,
    painter: Painter<'a>,
    patterns: Option<&'a FlutePatterns>,
    spin: Spin,
}

impl Closeup<'_> {
    fn of(&self, index: usize, place: Place, stock: &Stock, selection: &mut Selection) -> Option<Value> {
        let (paths, view) = (&self.report.paths, &self.report.paths.after.view);
        let row = &view.simulation.rows[place.after];
        let (region, axis) = (Region::at(stock, row.now)?, view.path.moves[row.motion as usize].pose_at(row.t).axis);
        let programmed = paths.before.as_ref().map(|input| {
            let (source, t) = paths.source_of(row);
            input.view.path.moves[source].pose_at(t).axis
        });
        let normal = row.normal.map(|normal| normal.as_dvec3().normalize());
        let down = if self.tool.cutter.is_ball() { -normal? } else { -axis };
        let engaged = self.painter.engaged(&region, down, selection);
        let flutes_at = |axis: DVec3| in_micrometres(self.painter.flutes(axis, down, region.travel, self.spin));
        let flutes: Vec<_> = programmed.filter(|_| normal.is_some()).into_iter().chain([axis]).map(flutes_at).collect();
        let axes: Vec<DVec3> = programmed.into_iter().chain([axis]).collect();
        let normal = normal.filter(|_| row.lead_and_tilt.is_some());
        Some(json!({
            "place": index,
            "rings": encoded(engaged.rings().iter().flat_map(|ring| ring.to_le_bytes())),
            "flutesUm": flutes,
            "map": normal.and_then(|normal| self.map(row, &region, normal, &axes, &engaged)),
        }))
    }

    /// `axes` are the programmed one and, if it is another, the resulting one.
    fn map(&self, row: &Row, region: &Region, normal: DVec3, axes: &[DVec3], engaged: &Engaged) -> Option<Value> {
        let patterns = self.patterns.filter(|_| !engaged.rings().is_empty())?;
        let chart = Chart::round(axes[0], frame_about(normal, region.travel), self.report.axis.max_change);
        let (cells, about) = (chart.axes(), frame_about(axes[0], DVec3::X));
        let components = [0, 1, 2].map(|part| cells.iter().map(|axis| about.col(part).dot(*axis) as f32).collect());
        let (mut table, mut map) = (LeanTable::default(), AxisMap::default());
        // The table must reach the corners of the square, which are farther out than its sides.
        table.fill(patterns, engaged, angle_between(axes[0], normal), 1.5 * chart.cell * (SIDE / 2) as f64);
        table.resample(
            &mut map,
            &Axes(components),
            &(frame_about(-normal, region.travel).transpose() * about * -1.0).as_mat3(),
        );
        let most = map.engagement.iter().copied().fold(0.01, f32::max);
        let bans = self.bans(row, region, &cells, &about, &map);
        Some(json!({
            "first": chart.first.map(f64::to_degrees),
            "cell": chart.cell.to_degrees(),
            "most": most,
            "values": encoded(map.engagement.iter().map(|value| (255.0 * (value / most).sqrt()).round() as u8)),
            "bans": encoded(bans.into_iter().map(|ban| ban as u8)),
            "marks": axes.iter().map(|&axis| lead_and_tilt(chart.on_surface, axis).map(f64::to_degrees)).collect::<Vec<_>>(),
        }))
    }

    fn bans(&self, row: &Row, region: &Region, cells: &[DVec3], about: &DMat3, map: &AxisMap) -> Vec<Ban> {
        let (view, settings) = (&self.report.paths.after.view, self.report.axis);
        let least = settings.max_change.cos();
        let mut bans: Vec<Ban> =
            cells.iter().map(|axis| if axis.dot(about.z_axis) < least { Ban::TooFar } else { Ban::None }).collect();
        for body in &self.tool.mounting.bodies {
            for mesh in view.scene.part.iter().map(|part| &part.mesh).chain(&view.scene.fixtures) {
                self.ban_lack_of_clearance(&body.solid, mesh, region.pivot, cells, &mut bans);
            }
        }
        let machine = view.scene.machine.as_ref().zip(view.path.moves[row.motion as usize].angles_at(row.t));
        for (cell, ban) in bans.iter_mut().enumerate().filter(|(_, ban)| **ban == Ban::None) {
            let is_out_of_travel = machine.is_some_and(|(machine, angles)| {
                machine
                    .kinematics
                    .solve(cells[cell], angles, machine.branch(angles))
                    .is_none_or(|new| !machine.within_limits(new))
            });
            let reasons = [
                (is_out_of_travel, Ban::Machine),
                (map.height[cell] > 0.0, Ban::Flank),
                (map.tip_in_cut[cell], Ban::Tip),
            ];
            *ban = reasons.into_iter().find(|(holds, _)| *holds).map_or(Ban::None, |(_, ban)| ban);
        }
        bans
    }

    /// One answer settles the axes round it: by the gap to spare, or by the very point that is too near. This is only a
    /// picture, so the mesh is asked about some cells only, and those points decide the cells between.
    fn ban_lack_of_clearance(&self, solid: &Revolved, mesh: &Mesh, pivot: DVec3, cells: &[DVec3], bans: &mut [Ban]) {
        let (need, radius) = (self.report.axis.clearance, self.tool.cutter.radius);
        let placed = |axis: DVec3| Placed { solid, pose: Pose::about_centre(pivot, axis, radius) };
        let mut clear: Vec<(DVec3, f64)> = Vec::new();
        let asked = || (0..SIDE).step_by(ASKED_EVERY);
        for cell in asked().flat_map(|row| asked().map(move |column| row * SIDE + column)) {
            let axis = cells[cell];
            let is_known_clear = |&(known, spare): &(DVec3, f64)| known.distance_squared(axis) < spare * spare;
            if bans[cell] != Ban::None || clear.iter().rev().any(is_known_clear) {
                continue;
            }
            match mesh.gap(&placed(axis), need) {
                Gap::AtLeast(gap) => clear.push((axis, (gap - need) / solid.reach_from(radius))),
                Gap::Breached { point, .. } => {
                    let open = cells.iter().zip(bans.iter_mut()).filter(|(_, ban)| **ban == Ban::None);
                    let too_near = open.filter(|(axis, _)| placed(**axis).distance(point).0 < need);
                    too_near.for_each(|(_, ban)| *ban = Ban::Clearance);
                }
            }
        }
    }
}

/// For each tool and way of turning, the edges of its rings and its close-ups.
pub fn closeups(report: &Report, places: &[Place], wanted: &[Place]) -> Vec<Value> {
    let view = &report.paths.after.view;
    let kind = |&index: &usize| {
        let motion = &view.path.moves[view.simulation.rows[places[index].after].motion as usize];
        (view.path.operations[motion.operation as usize].tool, motion.spindle.spin == Spin::Clockwise)
    };
    let mut chosen = chosen(&report.paths, places, wanted);
    let flutes = view.scene.tools.iter().flatten().map(|tool| tool.flutes.count()).max().unwrap_or(0);
    chosen = chosen
        .iter()
        .copied()
        .step_by((chosen.len() * (BYTES_EACH + BYTES_FOR_FLUTE * flutes)).div_ceil(BUDGET).max(1))
        .collect();
    chosen.sort_by_key(kind);
    let stock = view.simulation.stock(view.scene, view.path);
    let group = |alike: &[usize]| {
        let (tool, is_clockwise) = kind(&alike[0]);
        let equipment = view.scene.equipment(tool)?;
        let (tool, spin) = (equipment.tool, if is_clockwise { Spin::Clockwise } else { Spin::Anticlockwise });
        let closeup = Closeup {
            report,
            tool,
            painter: Painter::new(tool),
            patterns: tool.cutter.is_ball().then(|| equipment.patterns(spin)),
            spin,
        };
        let each = alike
            .par_iter()
            .map_init(Default::default, |scratch, &index| closeup.of(index, places[index], &stock, scratch));
        Some(json!({
            "isBall": tool.cutter.is_ball(),
            "radius": tool.cutter.radius,
            "edges": closeup.painter.edges.iter().map(|&edge| (edge * 1e4).round() / 1e4).collect::<Vec<_>>(),
            "closeups": each.flatten().collect::<Vec<_>>(),
        }))
    };
    chosen.chunk_by(|a, b| kind(a) == kind(b)).filter_map(group).collect()
}
