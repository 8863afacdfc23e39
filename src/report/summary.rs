//! `summary.json`.

use std::ops::Range;

use rayon::prelude::*;
use serde::Serialize;

use super::loads::{deepest_cut, load_warnings};
use super::{CompensationSummary, Deviation, MeasuredFit, PathView, rounded, to_json};
use crate::geometry::angle_between;
use crate::mechanics::Loads;
use crate::simulate::{Row, State};
use crate::support::diagnostic::{Warning, describe_lines};
use crate::toolpath::Replacement;

const FORMAT: u32 = 1;

#[derive(Debug, Serialize)]
pub struct Summary {
    format: u32,
    pub warnings: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub original: Option<Figures>,
    pub result: Figures,
    pub operations: Vec<OperationSummary>,
    pub stock: StockSummary,
    pub compensation: Option<CompensationSummary>,
    pub measured: Option<MeasuredFit>,
    pub plan: Option<crate::plan::PlanFacts>,
}

#[derive(Debug, Serialize)]
pub struct StockSummary {
    pub resolution_mm: f64,
    pub deviation_mm: Option<Deviation>,
}

#[derive(Debug, Serialize)]
pub struct OperationSummary {
    pub name: String,
    pub tool: String,
    /// The first and last line of its moves in the input.
    pub lines: [u32; 2],
    pub max_depth_mm: Option<f64>,
    #[serde(flatten)]
    pub change: Option<Change>,
    pub result: Figures,
}

#[derive(Debug, Serialize)]
pub struct Change {
    pub changed_moves: usize,
    pub inserted_points: usize,
    pub largest_axis_change_deg: f64,
    /// Why no axis was changed.
    pub axis_kept: Option<String>,
    pub original: Figures,
}

#[derive(Debug, Clone, Serialize)]
pub struct Figures {
    pub cycle_time_s: f64,
    pub cutting_length_mm: f64,
    pub tip_in_cut_mm: f64,
    pub removed_mm3: f64,
    /// Numbers of moves.
    pub gouges: usize,
    pub collisions: usize,
    pub deepest_gouge_mm: f64,
    /// First and last lines, in the file that the figures describe.
    pub gouge_lines: Vec<[u32; 2]>,
    pub collision_lines: Vec<[u32; 2]>,
    /// Those of the collisions that are rapids through stock.
    pub rapid_lines: Vec<[u32; 2]>,
    pub engagement_mm: Option<Spread>,
    pub force_peak_n: Option<Spread>,
    pub torque_nm: Option<Spread>,
    pub power_w: Option<Spread>,
    pub error_um: Option<Spread>,
    pub cusp_um: Option<Spread>,
}

#[derive(Debug, Clone, Copy, Serialize)]
pub struct Spread {
    pub mean: f64,
    pub p95: f64,
    pub max: f64,
}

impl Spread {
    /// Weighted by length. `None` if no row has a value.
    fn of(rows: &[Row], value: impl Fn(&Row) -> Option<f32>) -> Option<Self> {
        let mut samples: Vec<(f32, f32)> =
            rows.iter().filter(|row| row.length > 0.0).filter_map(|row| Some((value(row)?, row.length))).collect();
        samples.par_sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
        let max = samples.last()?.0;
        let total: f64 = samples.iter().map(|sample| f64::from(sample.1)).sum();
        let mean = samples.iter().map(|sample| f64::from(sample.0) * f64::from(sample.1)).sum::<f64>() / total;
        let mut below = 0.0;
        let p95 = samples.iter().find(|sample| {
            below += f64::from(sample.1);
            below >= 0.95 * total
        });
        Some(Self {
            mean: rounded(mean),
            p95: rounded(p95.map_or(max, |sample| sample.0).into()),
            max: rounded(max.into()),
        })
    }
}

/// The number of moves with such a row, and the lines of each run of them.
pub(super) fn moves_where(view: &PathView, rows: &[Row], test: impl Fn(&Row) -> bool) -> (usize, Vec<[u32; 2]>) {
    let mut moves: Vec<u32> = rows.iter().filter(|row| test(row)).map(|row| row.motion).collect();
    moves.dedup();
    let lines = |run: &[u32]| [run[0], run[run.len() - 1]].map(|index| view.path.moves[index as usize].line);
    (moves.len(), moves.chunk_by(|a, b| a + 1 == *b).map(lines).collect())
}

impl Figures {
    /// For the whole path, and for each operation.
    fn all(view: &PathView) -> (Self, Vec<Self>) {
        let (operations, whole) = (&view.path.operations, 0..view.path.moves.len());
        let each: Vec<Self> = operations.par_iter().map(|own| Self::of(view, own.moves.clone())).collect();
        let same = operations.iter().position(|own| own.moves == whole);
        (same.map_or_else(|| Self::of(view, whole), |index| each[index].clone()), each)
    }

    fn of(view: &PathView, moves: Range<usize>) -> Self {
        let rows = view.simulation.rows_of(moves.clone());
        let length_where = |test: fn(&Row) -> bool| {
            rounded(rows.iter().filter(|row| test(row)).map(|row| f64::from(row.length)).sum())
        };
        let of_cuts = |load: fn(&Loads) -> f32| {
            Spread::of(rows, |row| {
                row.loads.as_ref().filter(|_| view.scene.material.is_some() && row.state >= State::Cut).map(load)
            })
        };
        let (gouges, gouge_lines) = moves_where(view, rows, |row| row.state == State::Gouge);
        let (collisions, collision_lines) = moves_where(view, rows, |row| row.state == State::Collision);
        Self {
            cycle_time_s: rounded(
                view.path.moves[moves].iter().filter_map(|motion| view.scene.time_of(view.path, motion)).sum(),
            ),
            cutting_length_mm: length_where(|row| {
                row.engagement.is_some() || matches!(row.state, State::Cut | State::Gouge)
            }),
            tip_in_cut_mm: length_where(|row| row.tip_in_cut),
            removed_mm3: rounded(rows.iter().map(|row| f64::from(row.removed)).sum()),
            gouges,
            collisions,
            deepest_gouge_mm: rounded(
                rows.iter()
                    .filter(|row| row.state == State::Gouge)
                    .map(|row| row.gouge_depth)
                    .fold(0.0, f32::max)
                    .into(),
            ),
            gouge_lines,
            collision_lines,
            rapid_lines: moves_where(view, rows, |row| row.rapid_in_stock).1,
            engagement_mm: Spread::of(rows, |row| row.engagement),
            force_peak_n: of_cuts(|loads| loads.peak),
            torque_nm: of_cuts(|loads| loads.torque),
            power_w: of_cuts(|loads| loads.power),
            cusp_um: Spread::of(rows, |row| Some(1e3 * row.cusp()?)),
            error_um: Spread::of(rows, |row| Some(1e3 * row.error()?.abs())),
        }
    }
}

impl Summary {
    pub fn of_analysis(view: &PathView, warnings: &[Warning]) -> Self {
        Self::new(view, view, warnings)
    }

    /// `kept` gives the reason why an operation could not be changed at all.
    pub fn of_optimization(
        before: &PathView,
        after: &PathView,
        replacements: &[Replacement],
        kept: impl Fn(usize) -> Option<String>,
        warnings: &[Warning],
    ) -> Self {
        let (mut summary, (whole, each)) = rayon::join(|| Self::new(before, after, warnings), || Figures::all(before));
        summary.original = Some(whole);
        for (index, (operation, original)) in summary.operations.iter_mut().zip(each).enumerate() {
            let moves = before.path.operations[index].moves.clone();
            let [first, end] = [moves.start, moves.end]
                .map(|bound| replacements.partition_point(|replacement| replacement.index < bound));
            let own = &replacements[first..end];
            let changes = own.par_iter().flat_map_iter(|replacement| {
                replacement.points.iter().map(|point| {
                    angle_between(point.pose.axis, before.path.moves[replacement.index].pose_at(point.t).axis)
                })
            });
            let unchanged = if operation.result.collisions > 0 {
                "no clear axis was found within the limits"
            } else {
                "no axis within the limits and clearances gains enough"
            };
            operation.change = Some(Change {
                changed_moves: own.len(),
                inserted_points: own.iter().map(|replacement| replacement.points.len() - 1).sum(),
                largest_axis_change_deg: rounded(changes.reduce(|| 0.0, f64::max).to_degrees()),
                axis_kept: kept(index).or(own.is_empty().then(|| unchanged.to_owned())),
                original,
            });
        }
        summary
    }

    fn new(input: &PathView, result: &PathView, warnings: &[Warning]) -> Self {
        let mut warnings: Vec<String> = warnings.iter().map(Warning::to_string).collect();
        let (count, lines) =
            moves_where(input, &input.simulation.rows, |row| row.assumed_contact && row.state < State::Gouge);
        if count > 0 {
            let lines = describe_lines(&lines);
            warnings.push(format!("an assumed holder or stickout would collide at {lines} of the input; give the real ones to have this checked"));
        }
        warnings.extend(result.simulation.unsettled.iter().map(|&index| {
format!("the deflections in {} do not settle, so its errors are rough; the tool or part is very soft for this cut", result.path.operations[index].name)
}));
        warnings.extend(load_warnings(result, !std::ptr::eq(input.simulation, result.simulation)));
        let (whole, each) = Figures::all(result);
        let operations = input.path.operations.iter().zip(each).map(|(operation, result)| {
            let moves = &input.path.moves[operation.moves.clone()];
            OperationSummary {
                name: operation.name.clone(),
                tool: input.path.tools[operation.tool].label(),
                lines: [moves.first(), moves.last()].map(|motion| motion.map_or(0, |motion| motion.line)),
                max_depth_mm: deepest_cut(input, operation.moves.clone()),
                change: None,
                result,
            }
        });
        Self {
            format: FORMAT,
            warnings,
            original: None,
            compensation: None,
            measured: None,
            plan: None,
            result: whole,
            stock: StockSummary { resolution_mm: rounded(input.scene.lattice.step), deviation_mm: None },
            operations: operations.collect(),
        }
    }

    pub fn to_json(&self) -> String {
        to_json(self)
    }
}
