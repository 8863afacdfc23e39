//! Links from the page's text to positions of the path.

use glam::DVec3;

use super::Paths;
use super::markup::escaped;
use super::thin::Place;
use super::thin::drawn_point;
use crate::support::finding::Side;

/// Each link costs a search through the program, and a place among those that the page holds.
const MOST_LINKS: usize = 1200;

/// A link is numbered by its place in `targets`.
pub struct Links<'a> {
    paths: &'a Paths<'a>,
    pub targets: Vec<Place>,
}

impl<'a> Links<'a> {
    pub fn new(paths: &'a Paths<'a>) -> Self {
        Self { paths, targets: Vec::new() }
    }

    pub fn link_to_line(&mut self, line: u32, side: Side, label: &str) -> String {
        let place = if self.targets.len() < MOST_LINKS { self.place_of(line, side) } else { None };
        self.link(place, label)
    }

    pub fn link_to_point(&mut self, point: DVec3, label: &str) -> String {
        let view = &self.paths.after.view;
        let distances = view.simulation.rows.iter().map(|row| drawn_point(view, row).distance_squared(point));
        let nearest = distances.enumerate().min_by(|a, b| a.1.total_cmp(&b.1));
        self.link(nearest.map(|(row, _)| self.paths.place_of_after(row)), label)
    }

    fn link(&mut self, place: Option<Place>, label: &str) -> String {
        let Some(place) = place else { return escaped(label) };
        self.targets.push(place);
        format!("<a href=\"#view\" data-target=\"{}\">{}</a>", self.targets.len() - 1, escaped(label))
    }

    /// The worst row of the first move on or after a line.
    fn place_of(&self, line: u32, side: Side) -> Option<Place> {
        let view = &self.paths.before.as_ref().filter(|_| side == Side::Input).unwrap_or(&self.paths.after).view;
        let later = view.path.moves.iter().enumerate().filter(|(_, motion)| motion.line >= line);
        let first = later.min_by_key(|(_, motion)| motion.line).map(|(index, _)| index);
        let index = first.or(view.path.moves.len().checked_sub(1))?;
        let row = view.simulation.row_range(index..index + 1).max_by_key(|&row| view.simulation.rows[row].state)?;
        Some(match side {
            Side::Input => self.paths.place_of_before(row),
            Side::Result => self.paths.place_of_after(row),
        })
    }
}
