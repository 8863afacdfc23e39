//! What the report opens with: the verdict, and the few figures that matter most.

use super::Report;
use super::markup::{escaped, with_code};
use crate::report::highlights::{Highlight, Tone, highlights};
use crate::support::finding::Verdict;

impl Report<'_> {
    pub(super) fn opening(&self) -> String {
        let figures: String = highlights(self.summary, self.scene()).iter().map(card).collect();
        let hint = match self.scene().material {
            Some(_) => "",
            None => " With a material, the surface error is predicted too.",
        };
        format!(
            "{}<div id=\"highlights\">{figures}</div><p class=\"hint\">Every figure is a prediction.{hint}</p>",
            self.verdict()
        )
    }

    fn verdict(&self) -> String {
        let summary = self.summary;
        let grounds = with_code(&summary.grounds().join("; "));
        let (class, text) = match summary.verdict {
            Verdict::Failed => {
                let is_inherited = summary.original.as_ref().is_some_and(|old| old.gouges + old.collisions > 0);
                let origin = if is_inherited { " The input gouges or collides too." } else { "" };
                ("unsafe", format!("<b>Do not run this program.</b> Verdict: failed: {grounds}.{origin}"))
            }
            Verdict::Incomplete => {
                let change = if self.is_changed() { " The program was changed." } else { "" };
                (
                    "incomplete",
                    format!("<b>Verdict: incomplete: {grounds}.</b> No fault is predicted in the rest.{change}"),
                )
            }
            Verdict::Passed if summary.cautions().is_empty() => ("safe", self.passed()),
            Verdict::Passed => ("incomplete", self.passed()),
        };
        let cautions =
            Some(summary.cautions()).filter(|cautions| !cautions.is_empty() && summary.verdict != Verdict::Failed);
        let cautions = cautions.map(|cautions| format!("<b>{}</b>", escaped(&cautions))).unwrap_or_default();
        format!("<p id=\"verdict\" class=\"{class}\">{text}{cautions}</p>")
    }

    fn passed(&self) -> String {
        let summary = self.summary;
        let what = match (&summary.plan, &summary.original) {
            (Some(plan), _) if plan.unfinished_bounds.is_some() => {
                "The path is planned, but leaves some of the surface unfinished."
            }
            (Some(_), _) => "The path is planned.",
            (_, Some(_)) if self.is_changed() => "The program was changed, and passed its checks.",
            (_, Some(_)) => "The program is unchanged.",
            _ => "The program was analysed as it is.",
        };
        let found = if self.scene().part.is_some() {
            "No gouge or collision is predicted"
        } else {
            "No collision is predicted; with no part, gouges cannot be found"
        };
        format!("<b>Verdict: passed. {what}</b> {found}. Prove it out as you would any other.")
    }
}

fn card(highlight: &Highlight) -> String {
    let class = match highlight.tone {
        Tone::Good => "good",
        Tone::Neutral => "neutral",
        Tone::Doubtful => "doubtful",
        Tone::Bad => "bad",
    };
    let before =
        highlight.before.as_ref().map_or(String::new(), |before| format!("<span>{}</span> → ", escaped(before)));
    let [name, value, remark] = [&highlight.name, &highlight.value, &highlight.remark].map(|text| escaped(text));
    format!(
        "<section class=\"{class}\"><h2>{name}</h2><p class=\"value\">{before}<b>{value}</b></p><p>{remark}</p></section>"
    )
}
