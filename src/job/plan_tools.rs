//! The tools of a plan: `[tool]` or `[tools.1]`, and perhaps a ball under `[tools.2]` for what the first leaves.

use std::f64::consts::TAU;

use super::file::{Shape, ToolTable};
use super::{Draft, tools};
use crate::plan::PlannedTool;
use crate::support::diagnostic::Result;
use crate::support::finding::{Finding, Topic};
use crate::tool::Tool;

/// With no speed in the job, the cutting speed is this many m/min, which is slow for nearly any metal.
const CAUTIOUS_SPEED: f64 = 40.0;
const FASTEST_CAUTIOUS_RPM: f64 = 12_000.0;
/// With no feed, the feed per tooth is this share of the diameter.
const CAUTIOUS_CHIP: f64 = 0.002;
/// In mm/min.
const USUAL_LINK_FEED: f64 = 5000.0;

impl Draft {
    pub(super) fn planned_tools(&self, findings: &mut Vec<Finding>) -> Result<Vec<PlannedTool>> {
        let table_of = |number: &str| self.file.tools.get(number);
        let mut stub = format!(
            "UNITS/MM\n{}",
            self.stub_for(1, &table_of("1").into_iter().chain([&self.file.tool]).collect::<Vec<_>>())?
        );
        if let Some(second) = table_of("2") {
            if second.shape != Some(Shape::Ball) {
                let message = "the second tool of a plan takes what the first leaves, so it must be a ball";
                return Err(self.error("tools.2", message, "give it `shape = \"ball\"` and a `diameter`"));
            }
            stub += &self.stub_for(2, &[second])?;
        }
        let tools = tools::resolve(self, &self.program_of(stub + "FINI\n")?, &mut Vec::new())?;
        tools
            .into_iter()
            .flatten()
            .enumerate()
            .map(|(place, tool)| self.with_feeds(place + 1, tool, findings))
            .collect()
    }

    /// One cut that states the tool's size, so that the job's tables are matched to it as to any program's tool.
    fn stub_for(&self, number: usize, tables: &[&ToolTable]) -> Result<String> {
        let diameter = tables.iter().find_map(|table| table.diameter);
        let corner = tables.iter().find_map(|table| table.corner_radius);
        let corner = match tables.iter().find_map(|table| table.shape) {
            Some(Shape::Ball) => diameter.map(|diameter| 0.5 * diameter),
            Some(Shape::Flat) => Some(0.0),
            Some(Shape::Bull) | None => corner,
            Some(Shape::Drill) => None,
        };
        let key = if number == 1 { "tool" } else { "tools.2" };
        let (Some(diameter), Some(corner)) = (diameter, corner) else {
            let remedy = "give `diameter`, and `shape`: flat, ball, or bull with a `corner_radius`";
            return Err(self.error(&format!("{key}.shape"), "`plan` needs an end mill of known size", remedy));
        };
        self.within(&format!("{key}.diameter"), diameter, 0.01..=1000.0)?;
        self.within(&format!("{key}.corner_radius"), corner, 0.0..=0.5 * diameter)?;
        Ok(format!("CUTTER/{diameter},{corner}\nLOADTL/{number}\nFEDRAT/1,MMPM\nGOTO/0,0,0\nGOTO/1,0,0\n"))
    }

    fn with_feeds(&self, number: usize, tool: Tool, findings: &mut Vec<Finding>) -> Result<PlannedTool> {
        if tool.feed.is_some() && tool.rpm.is_none() {
            return Err(self.error("tool.feed", "a feed with no spindle speed could break the tool", "give `rpm` too"));
        }
        let radius = tool.cutter.radius;
        let rpm = tool.rpm.unwrap_or((1e3 * CAUTIOUS_SPEED / (TAU * radius)).min(FASTEST_CAUTIOUS_RPM).round());
        let feed = tool.feed.unwrap_or((rpm * tool.flutes.count() as f64 * CAUTIOUS_CHIP * 2.0 * radius).ceil());
        if tool.feed.is_none() {
            let statement = format!(
                "tool {number} runs at {rpm} rpm and {feed} mm/min, a cautious guess; give its `rpm` and `feed`"
            );
            findings.push(Finding::new(Topic::Assumption, statement));
        }
        let in_air = self.file.feed.as_ref().and_then(|table| table.air.or(table.max));
        let link_feed = self.file.plan.link_feed.or(in_air).unwrap_or(USUAL_LINK_FEED.max(feed));
        Ok(PlannedTool { link_feed: self.within("plan.link_feed", link_feed, 1.0..=1e5)?, tool, rpm, feed })
    }
}
