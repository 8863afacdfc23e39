//! Tells the user what keeps new axes from gaining more, and what relaxing that would give.

use super::Task;
use super::axis::{AxisStage, Hindrance, LimitedGain};
use super::revision::Revision;
use crate::simulate::{Row, Simulation};
use crate::support::finding::{Finding, Topic};
use crate::toolpath::Operation;

/// For each operation, the limit that costs its axes the most.
pub fn findings(task: Task, stage: &AxisStage, original: &Simulation, turned: &Revision) -> Vec<Finding> {
    let least_error = task.settings.axis.least_error;
    let describe = |(index, operation): (usize, &Operation)| {
        let moves = operation.moves.clone();
        let programmed = mean_objective(original.rows_of(moves.clone()), least_error)?;
        let reached = mean_objective(turned.rows(moves.clone()), least_error)?;
        let limit = stage.limited_gain(index, [programmed, reached])?;
        let lines = [moves.start, moves.end - 1].map(|index| task.input.path.moves[index].line);
        Some(describe_limit(&limit, reached, least_error).on_input(vec![lines]))
    };
    task.input.path.operations.iter().enumerate().filter_map(describe).collect()
}

/// The mean engagement or size of error, in mm. `None` if no row has one.
fn mean_objective(rows: &[Row], least_error: bool) -> Option<f64> {
    let (mut integral, mut length) = (0.0, 0.0);
    for row in rows {
        if let Some(value) = if least_error { row.error() } else { row.engagement } {
            integral += f64::from(value.abs() * row.length);
            length += f64::from(row.length);
        }
    }
    (length > 0.0).then(|| integral / length)
}

fn describe_limit(limit: &LimitedGain, reached: f64, least_error: bool) -> Finding {
    let (key, name, remedy) = match limit.hindrance {
        Hindrance::MaxChange(wider) => ("max_change", "`max_change`", format!("with {:.0}°", wider.to_degrees())),
        Hindrance::RotaryRange => {
            ("rotary_range", "the range of the rotary axes and `pole_margin`", "with any angles open to it".to_owned())
        }
        Hindrance::Clearance => ("clearance", "the tool's clearance", "with nothing in the tool's way".to_owned()),
        Hindrance::MaxSlowdown => ("max_slowdown", "`max_slowdown`", "with any time allowed".to_owned()),
        Hindrance::MaxRate => {
            ("max_rate", "`max_rate` and the cost of turning", "if each point had its own axis".to_owned())
        }
        Hindrance::Smoothness => (
            "smoothness",
            "the need for smooth motion",
            "if each point had its own axis, which `smooth = false` aims at for the price of stripes and time"
                .to_owned(),
        ),
    };
    let (quantity, unit, suffix, scale) =
        if least_error { ("error", "µm", "um", 1e3) } else { ("engagement", "mm", "mm", 1.0) };
    let [relaxed, reached] = [limit.relaxed, reached].map(|value| (1e3 * scale * value).round() / 1e3);
    Finding::new(Topic::GainLimited, format!("the gain of new axes is limited by {name}"))
        .explained(format!(
            "{remedy}, the mean {quantity} is predicted at about {relaxed:.2} {unit} in place of {reached:.2}"
        ))
        .with("limit", key)
        .with(&format!("{quantity}_{suffix}"), reached)
        .with(&format!("relaxed_{quantity}_{suffix}"), relaxed)
}
