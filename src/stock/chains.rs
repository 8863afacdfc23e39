//! An index of sweeps. Consecutive sweeps form a chain about a tool's width long, and each half of a chain is a
//! chain again. A chain is summed up by its chord and by how far its sweeps stray from that, so one test against
//! the chord settles dozens of short moves.

use std::ops::Range;

use glam::DVec3;
use rayon::prelude::*;

use super::Sweep;
use crate::geometry::{Aabb, AabbTree, Convex, Placed, Pose, Revolved, Swept, distance_to_segment};

const MOST_SWEEPS: usize = 128;
/// A chain ends when it is this many cutter radii long.
const LONGEST: f64 = 4.0;

/// Its first half follows it in the list, and its second half follows all of the first's links.
#[derive(Debug, Clone, Copy, Default)]
pub struct Link {
    /// The chord's start, its direction or zero, and its length.
    pub start: DVec3,
    pub along: DVec3,
    pub length: f64,
    /// Of the ball, if the tool has one.
    pub radius: f64,
    /// No pivot of its sweeps is farther than this from the chord, and no axis farther than `spread` from the middle
    /// one. Both are rounded up.
    slack: f32,
    spread: f32,
    first: u32,
    count: u32,
}

impl Link {
    pub fn sweeps(&self) -> Range<usize> {
        self.first as usize..(self.first + self.count) as usize
    }

    pub fn ends(&self) -> [DVec3; 2] {
        [self.start, self.start + self.length * self.along]
    }

    pub fn slack(&self) -> f64 {
        self.slack.into()
    }

    /// Whether its sweeps are its chord's, but for rounding.
    pub fn is_straight(&self) -> bool {
        self.slack + 100.0 * self.spread <= 1e-6
    }

    /// How far the distance to its sweep along the chord may be from that to its true sweep, within a sphere.
    pub fn slack_near(&self, centre: DVec3, radius: f64) -> f64 {
        if self.spread == 0.0 {
            return self.slack();
        }
        let [first, last] = self.ends().map(|end| centre.distance_squared(end));
        self.slack() + f64::from(self.spread) * (first.max(last).sqrt() + radius + self.slack())
    }

    #[inline]
    pub fn distance_squared(&self, point: DVec3) -> f64 {
        let offset = point - self.start;
        (offset - self.along * offset.dot(self.along).max(0.0).min(self.length)).length_squared()
    }

    /// The places of its halves, given its own; `None` for a single sweep.
    pub fn halves(&self, at: usize) -> Option<[usize; 2]> {
        (self.count > 1).then(|| [at + 1, at + 2 * (self.count as usize / 2)])
    }

    /// `sweeps` are all those of the path.
    pub fn along_chord<'a>(&self, sweeps: &[Sweep], solid: &'a Revolved) -> Swept<'a> {
        let own = &sweeps[self.sweeps()];
        let pose = Pose::about_centre(self.start, middle_axis(own), own[0].tool.cutter.corner_radius);
        Swept { start: Placed { solid, pose }, travel: self.length * self.along }
    }
}

fn middle_axis(run: &[Sweep]) -> DVec3 {
    let (first, last) = (run[0].stroke.axes[0], run[run.len() - 1].stroke.axes[1]);
    if first == last { first } else { (first + last).normalize_or(first) }
}

pub struct Chains {
    pub links: Vec<Link>,
    roots: Vec<u32>,
    tree: AabbTree,
    balls_only: bool,
}

impl Chains {
    pub fn of_balls(sweeps: &[Sweep]) -> Self {
        Self::new(sweeps, true, |index| sweeps[index].tool.cutter.is_ball())
    }

    pub fn of_whole_cutters(sweeps: &[Sweep], include: impl Fn(usize) -> bool) -> Self {
        Self::new(sweeps, false, include)
    }

    fn new(sweeps: &[Sweep], balls_only: bool, include: impl Fn(usize) -> bool) -> Self {
        let mut runs: Vec<Range<usize>> = Vec::new();
        let mut length = 0.0;
        for (index, sweep) in sweeps.iter().enumerate().filter(|&(index, _)| include(index)) {
            length += sweep.stroke.travel().length();
            let continues = |run: &&mut Range<usize>| {
                let last = &sweeps[run.end - 1];
                (run.end, last.operation, last.is_feed, last.stroke.pivots[1])
                    == (index, sweep.operation, sweep.is_feed, sweep.stroke.pivots[0])
                    && run.len() < MOST_SWEEPS
                    && length <= LONGEST * sweep.tool.cutter.radius
            };
            match runs.last_mut().filter(continues) {
                Some(run) => run.end += 1,
                None => {
                    runs.push(index..index + 1);
                    length = sweep.stroke.travel().length();
                }
            }
        }
        // Filled in place, since collecting them would need twice the memory.
        let mut links = Vec::new();
        links.par_extend(rayon::iter::repeat_n(Link::default(), runs.iter().map(|run| 2 * run.len() - 1).sum()));
        let mut rest = &mut links[..];
        let each: Vec<_> =
            runs.iter().filter_map(|run| Some((rest.split_off_mut(..2 * run.len() - 1)?, run))).collect();
        each.into_par_iter().for_each(|(links, run)| fill_links(links, sweeps, run.clone(), balls_only));
        let roots =
            runs.iter().scan(0, |next, run| Some(std::mem::replace(next, *next + 2 * run.len() as u32 - 1))).collect();
        let boxes: Vec<Aabb> = runs.par_iter().map(|run| bounds(&sweeps[run.clone()], balls_only)).collect();
        Self { links, roots, tree: AabbTree::new(&boxes), balls_only }
    }

    /// Visits the place of each chain that starts below sweep `limit` and may come within `radius` of `centre`.
    pub fn near(&self, centre: DVec3, radius: f64, limit: usize, mut visit: impl FnMut(usize)) {
        let count = self.roots.partition_point(|&root| (self.links[root as usize].first as usize) < limit);
        self.tree.near(centre, radius, count, |chain| visit(self.roots[chain] as usize));
    }

    /// The first sweep below `limit` that holds a whole sphere.
    pub fn first_to_contain(&self, sweeps: &[Sweep], centre: DVec3, radius: f64, limit: usize) -> Option<usize> {
        let mut first = None;
        self.near(centre, 0.0, limit, |root| {
            first = self.first_in(root, sweeps, centre, radius, first.unwrap_or(limit)).or(first)
        });
        first
    }

    fn first_in(&self, at: usize, sweeps: &[Sweep], centre: DVec3, radius: f64, limit: usize) -> Option<usize> {
        let link = &self.links[at];
        let sweep = sweeps[..limit].get(link.first as usize)?;
        let (distance, slack) = match link.halves(at) {
            _ if self.balls_only => (link.distance_squared(centre).sqrt() - link.radius, link.slack()),
            Some(_) => {
                (link.along_chord(sweeps, &sweep.tool.envelope).distance(centre).0, link.slack_near(centre, 0.0))
            }
            None => (sweep.stroke.distance(sweep.tool, &sweep.tool.envelope, centre), 0.0),
        };
        if distance - slack >= -radius {
            return None;
        }
        link.halves(at).map_or(Some(link.first as usize), |halves| {
            halves.into_iter().find_map(|half| self.first_in(half, sweeps, centre, radius, limit))
        })
    }
}

fn fill_links(links: &mut [Link], sweeps: &[Sweep], run: Range<usize>, balls_only: bool) {
    let (first, last) = (&sweeps[run.start], &sweeps[run.end - 1]);
    let ends = [first.stroke.pivots[0], last.stroke.pivots[1]];
    let slack = sweeps[run.start + 1..run.end]
        .iter()
        .map(|sweep| distance_to_segment(sweep.stroke.pivots[0], ends[0], ends[1]).0)
        .fold(0.0, f64::max);
    let axis = middle_axis(&sweeps[run.clone()]);
    let axes = sweeps[run.clone()].iter().flat_map(|sweep| sweep.stroke.axes);
    let spread =
        if balls_only { 0.0 } else { axes.map(|other| other.distance_squared(axis)).fold(0.0, f64::max).sqrt() };
    let chord = ends[1] - ends[0];
    let rounded_up = |value: f64| if value == 0.0 { 0.0 } else { (value as f32).next_up() };
    links[0] = Link {
        start: ends[0],
        along: chord.normalize_or_zero(),
        length: chord.length(),
        radius: first.tool.swept_radius(),
        slack: rounded_up(slack),
        spread: rounded_up(spread),
        first: run.start as u32,
        count: run.len() as u32,
    };
    if run.len() > 1 {
        let middle = run.start + run.len() / 2;
        let (early, late) = links[1..].split_at_mut(2 * (run.len() / 2) - 1);
        fill_links(early, sweeps, run.start..middle, balls_only);
        fill_links(late, sweeps, middle..run.end, balls_only);
    }
}

fn bounds(run: &[Sweep], balls_only: bool) -> Aabb {
    let tool = run[0].tool;
    if balls_only {
        return Aabb::around(run.iter().flat_map(|sweep| sweep.stroke.pivots)).grown(tool.swept_radius());
    }
    let heights = [tool.envelope.bottom, tool.envelope.top].map(|height| height - tool.cutter.corner_radius);
    let on_axis = |sweep: &Sweep| {
        [(0, 0), (0, 1), (1, 0), (1, 1)]
            .map(|(end, level)| sweep.stroke.pivots[end] + heights[level] * sweep.stroke.axes[end])
    };
    let bow = run.iter().map(|sweep| sweep.stroke.turn).fold(0.0, f64::max).powi(2) / 8.0 * tool.envelope.top;
    Aabb::around(run.iter().flat_map(on_axis)).grown(tool.envelope.radius + bow)
}
