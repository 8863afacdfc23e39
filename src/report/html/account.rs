//! The report's account of what was changed and what was checked.

use super::Report;
use super::markup::{escaped, list, section, with_code};
use crate::report::summary::{Change, Figures};
use crate::report::terminal::{Figure, figure, fixed, plan_sentences};
use crate::simulate::{Scene, State};

const ENGAGEMENT: &str = "Flute engagement, the mean length of edge that bends the tool while it leaves its mark,";
/// Each figure with its unit.
const EFFECTS: [(Figure, &str); 5] = [
    (figure("The mean surface error", |own| Some(own.error_um?.mean), fixed::<2>), " µm"),
    (figure("The greatest force", |own| Some(own.force_peak_n?.max), fixed::<0>), " N"),
    (figure(ENGAGEMENT, |own| Some(own.engagement_mm?.mean), fixed::<2>), " mm"),
    (figure("The path on which the tip rubs", |own| own.engagement_mm.map(|_| own.tip_in_cut_mm), fixed::<0>), " mm"),
    (figure("The least stability margin", measured_margin, fixed::<2>), ""),
];

fn measured_margin(figures: &Figures) -> Option<f64> {
    Some(figures.stability_margin.filter(|margins| !margins.is_estimate)?.min)
}

impl Report<'_> {
    pub(super) fn account(&self) -> String {
        let title = if self.summary.original.is_some() { "What changed" } else { "What is predicted" };
        let changes = [self.edits(), self.effects()].concat();
        let cards = [section("", title, &list(&changes)), section("", "What was checked", &list(&self.checks()))];
        format!("<div class=\"cards\">{}</div>", cards.concat())
    }

    fn changes_of_operations(&self) -> impl Iterator<Item = &Change> {
        self.summary.operations.iter().filter_map(|operation| operation.change.as_ref())
    }

    fn edits(&self) -> Vec<String> {
        let (summary, mut items) = (self.summary, Vec::new());
        items.extend(summary.plan.iter().flat_map(plan_sentences));
        let turned: usize = self.changes_of_operations().map(|change| change.changed_moves).sum();
        if turned > 0 {
            let most = self.changes_of_operations().map(|change| change.largest_axis_change_deg).fold(0.0, f64::max);
            let added: usize = self.changes_of_operations().map(|change| change.inserted_points).sum();
            items.push(format!(
                "The tool axis is turned on <b>{turned} moves</b>, by up to {most:.0}°; {added} points are added."
            ));
        }
        if self.scene().schedule.is_some() && (self.is_changed() || summary.plan.is_some()) {
            items.push("Feeds are fitted to the load.".to_owned());
        }
        if let Some(done) = summary.compensation.as_ref().filter(|done| done.changed_moves > 0) {
            let (moves, offset) = (done.changed_moves, done.largest_offset_um);
            items.push(format!("<b>{moves} moves</b> are shifted against the deflection, by up to {offset:.1} µm."));
        }
        items
    }

    fn effects(&self) -> Vec<String> {
        let (original, result) = (self.summary.original.as_ref(), &self.summary.result);
        let mut items: Vec<String> =
            EFFECTS.iter().filter_map(|(figure, unit)| effect(figure, unit, original, result)).collect();
        if let Some((error, band)) = result.error_um.zip(result.error_band_um) {
            let (error, low, high) = (error.max, band.low.max, band.high.max);
            items.push(format!(
                "The greatest error of any cut is {error:.1} µm, and may be <b>from {low:.1} to {high:.1} µm</b>."
            ));
        }
        items
    }

    fn checks(&self) -> Vec<String> {
        let (scene, rows) = (self.scene(), &self.paths.after.view.simulation.rows);
        let skipped = rows.iter().filter(|row| row.state == State::NotSimulated).count();
        let travel = match scene.machine {
            Some(_) => "The rotary axes against their travel.",
            None => "<b>Not checked:</b> rotary travel, since the job names no machine.",
        };
        let tolerance = scene.tolerance;
        let items = [
            self.is_changed().then(|| "The written file was read back and simulated.".to_owned()),
            scene.part.as_ref().map(|_| format!("The cutter against the part, between points too, to {tolerance} mm.")),
            Some(self.collision_checks()),
            self.assumed_holders().map(|tools| {
                format!("<b>Not checked:</b> the real holder of {tools}; an assumed one stands in for it.")
            }),
            scene.schedule.as_ref().map(|_| "Every position against the limits on the feed.".to_owned()),
            (self.is_changed() && self.axis.enabled).then(|| self.clearance_check()),
            Some(travel.to_owned()),
            (skipped > 0).then(|| format!("<b>Not checked:</b> {skipped} moves that could not be simulated.")),
            Some(machine_checks(scene)),
            Some(chatter_checks(scene, &self.summary.result).to_owned()),
        ];
        items.into_iter().flatten().collect()
    }

    fn assumed_holders(&self) -> Option<String> {
        let tools = self.paths.after.view.path.tools.iter().zip(&self.scene().tools);
        let assumed = tools.filter(|(_, tool)| tool.as_ref().is_some_and(|tool| tool.mounting.has_assumed_holder()));
        let labels: Vec<String> = assumed.map(|(stated, _)| stated.label()).collect();
        (!labels.is_empty()).then(|| escaped(&labels.join(", ")))
    }

    fn collision_checks(&self) -> String {
        let scene = self.scene();
        let members = if self.assumed_holders().is_some() { "Shank" } else { "Shank, holder" };
        let against = [
            scene.part.as_ref().map(|_| "the part"),
            Some("the stock"),
            scene.fixtures.first().map(|_| "the fixtures"),
        ];
        format!("{members} and rapids against {}.", against.into_iter().flatten().collect::<Vec<_>>().join(", "))
    }

    fn clearance_check(&self) -> String {
        let is_tilted = self.changes_of_operations().any(|change| change.indexed_axes > 0);
        let lesser_gap = if is_tilted { "a share of what" } else { "what" };
        format!("New axes keep {} mm of clearance, or {lesser_gap} the input had.", self.axis.clearance)
    }
}

fn effect(figure: &Figure, unit: &str, original: Option<&Figures>, result: &Figures) -> Option<String> {
    let (name, new) = (figure.name, (figure.value)(result)?);
    let shown = format!("<b>{}{unit}</b>", (figure.write)(new));
    let Some(original) = original else { return Some(format!("{name} is {shown}.")) };
    let old = (figure.value)(original)?;
    let per_cent = 100.0 * (new - old) / old;
    if (figure.write)(old) == (figure.write)(new) || per_cent.abs() < 0.05 {
        return Some(format!("{name} stays at {shown}."));
    }
    let decimals = usize::from(per_cent.abs() < 10.0);
    let by = if per_cent.is_finite() { format!(" ({per_cent:+.decimals$} %)") } else { String::new() };
    Some(format!("{name} {} from {} to {shown}{by}.", if new < old { "falls" } else { "rises" }, (figure.write)(old)))
}

fn machine_checks(scene: &Scene) -> String {
    match &scene.surroundings.missing[..] {
        [] => "The spindle, the machine's bodies and its linear travel, as the job gives them.".to_owned(),
        missing => format!(
            "<b>Not checked:</b> the rest of the machine, since the job does not give its {}.",
            with_code(&missing.join(", "))
        ),
    }
}

fn chatter_checks(scene: &Scene, result: &Figures) -> &'static str {
    let is_part_still = scene.bending.part_modes.is_empty() && !scene.bending.has_modelled_modes;
    match result.stability_margin {
        None => "<b>Not checked:</b> chatter, since the job has no material.",
        Some(margins) if margins.is_estimate => "<b>Only estimated:</b> chatter, since not all modes were measured.",
        Some(_) if is_part_still => "Chatter of the tool, at every cutting position. The part is taken not to vibrate.",
        Some(_) => "Chatter of tool and part, at every cutting position.",
    }
}
