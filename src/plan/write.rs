//! A planned path as APT source, with NX's contact points.

use std::fmt::Write;

use glam::DVec3;

use super::PlannedTool;
use super::links::Waypoint;
use super::pass::Station;
use super::route::Route;
use crate::geometry::{Pose, distance_to_segment};
use crate::support::number::{push_fixed, trimmed};

/// An operation that has at least one pass.
#[derive(Clone, Copy)]
pub struct Written<'a> {
    /// The tool's, from 1.
    pub number: usize,
    pub tool: &'a PlannedTool,
    pub route: &'a Route,
    /// The tool is back for what the ball has left.
    pub is_return: bool,
}

#[derive(Default)]
struct Writer {
    text: String,
    last: Option<Pose>,
    feed: Option<f64>,
}

impl Writer {
    fn list(&mut self, vector: DVec3, decimals: usize) {
        for (index, value) in vector.to_array().into_iter().enumerate() {
            self.text.push_str(if index > 0 { "," } else { "" });
            push_fixed(&mut self.text, value, decimals);
        }
    }

    /// A tool's first move is a rapid to the transfer plane. All others are at their feeds.
    fn goto(&mut self, pose: &Pose, feed: f64, contact: Option<DVec3>) {
        match self.last.replace(*pose) {
            Some(last) if last.tip.distance(pose.tip) < 1e-5 && last.axis.distance(pose.axis) < 1e-7 => return,
            Some(_) if self.feed.replace(feed) != Some(feed) => {
                _ = writeln!(self.text, "FEDRAT/{},MMPM", trimmed(feed, 2))
            }
            Some(_) => {}
            None => self.text += "RAPID\n",
        }
        self.text += "GOTO/";
        self.list(pose.tip, 5);
        self.text.push(',');
        self.list(pose.axis, 7);
        if let Some(contact) = contact {
            self.text += " $$ ";
            self.list(contact, 5);
        }
        self.text.push('\n');
    }

    fn link(&mut self, waypoints: &[Waypoint], tool: &PlannedTool) {
        for waypoint in waypoints {
            self.goto(&waypoint.pose, if waypoint.cuts { tool.feed } else { tool.link_feed }, None);
        }
    }

    fn pass(&mut self, stations: &[Station], feed: f64) {
        for (index, station) in stations.iter().enumerate() {
            let is_needless = self.last.zip(stations.get(index + 1)).is_some_and(|(last, next)| {
                let same_axis = [last, next.pose].iter().all(|pose| pose.axis.distance(station.pose.axis) < 1e-9);
                index > 0 && same_axis && distance_to_segment(station.pose.tip, last.tip, next.pose.tip).0 < 1e-8
            });
            if !is_needless {
                self.goto(&station.pose, feed, Some(station.site.spot.point));
            }
        }
    }

    fn operation(&mut self, Written { number, tool, route, is_return }: Written) {
        let cutter = &tool.tool.cutter;
        let name = match (is_return, cutter.is_ball()) {
            (true, _) => "REST FINISH",
            (false, true) => "BALL FINISH",
            (false, false) => "FLAT-END FINISH",
        };
        let [diameter, corner] = [2.0 * cutter.radius, cutter.corner_radius].map(|size| trimmed(size, 6));
        let _ = write!(
            self.text,
            "$$ OPERATION NAME : {name}\nCUTTER/{diameter},{corner}\nLOADTL/{number}\nMULTAX/ON\nSPINDL/{},RPM,CLW\n",
            trimmed(tool.rpm, 2)
        );
        (self.last, self.feed) = (None, None);
        for leg in &route.legs {
            // A link ends at the pass's first station, which the pass writes with its contact point.
            self.link(&leg.link[..leg.link.len() - 1], tool);
            self.pass(&leg.stations, tool.feed);
        }
        self.link(&route.way_out, tool);
        self.text += "SPINDL/OFF\n";
    }
}

pub fn apt<'a>(operations: impl IntoIterator<Item = Written<'a>>) -> String {
    let mut writer = Writer { text: "PARTNO PLANNED\nUNITS/MM\n".to_owned(), ..Writer::default() };
    for operation in operations {
        writer.operation(operation);
    }
    writer.text + "FINI\n"
}
