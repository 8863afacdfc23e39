//! Puts one tool's passes in the order that takes the least time, and links them.

use glam::DVec3;
use rayon::prelude::*;

use super::links::{End, Links, Waypoint};
use super::pass::Station;
use super::rule::{Rule, Stance};
use crate::geometry::Pose;

/// A radian of the tool axis takes about as long as this many mm of a link.
const LENGTH_OF_RADIAN: f64 = 60.0;
/// The order is improved this many times over, by moving single passes to where they add least.
const IMPROVING_ROUNDS: usize = 2;
/// With more passes than this, improving the order would take longer than it saves.
const MOST_IMPROVED: usize = 3000;

/// A pass, and the way to it from the one before.
pub struct Leg {
    pub link: Vec<Waypoint>,
    pub stations: Vec<Station>,
}

/// All that one tool does. It starts and ends on the transfer plane.
#[derive(Default)]
pub struct Route {
    pub legs: Vec<Leg>,
    pub way_out: Vec<Waypoint>,
}

/// One direction of a pass.
#[derive(Clone, Copy)]
struct Run {
    pass: usize,
    backwards: bool,
    start: Pose,
    end: Pose,
}

fn link_cost(from: &Pose, to: &Pose) -> f64 {
    from.tip.distance(to.tip) + LENGTH_OF_RADIAN * from.axis.distance(to.axis)
}

/// At how many stations of a pass a flat end would push its face into the stock, going forwards and going backwards.
fn pushing_counts(rule: &Rule, pass: &[Station]) -> [usize; 2] {
    [1.0, -1.0].map(|way: f64| {
        let pushes = |ends: &&[Station]| {
            let forwards = (ends[1].site.spot.point - ends[0].site.spot.point).normalize_or_zero();
            rule.pushes_face(&Stance { site: ends[0].site, lean: ends[0].lean }, way * forwards)
        };
        pass.windows(2).filter(pushes).count()
    })
}

fn runs_of(rule: &Rule, pass: usize, stations: &[Station], may_reverse: bool) -> Vec<Run> {
    let (first, last) = (stations[0].pose, stations[stations.len() - 1].pose);
    let forwards = Run { pass, backwards: false, start: first, end: last };
    let backwards = Run { pass, backwards: true, start: last, end: first };
    match pushing_counts(rule, stations) {
        [ahead, back] if back < ahead => vec![backwards],
        [ahead, back] if back == ahead && may_reverse => vec![forwards, backwards],
        _ => vec![forwards],
    }
}

/// Always on to the nearest start. `options` holds the runs of each pass.
fn nearest_first(options: &[Vec<Run>]) -> Vec<Run> {
    let mut waiting: Vec<Run> = options.iter().flatten().copied().collect();
    let mut order = Vec::new();
    let mut next = waiting.first().copied();
    while let Some(run) = next {
        order.push(run);
        waiting.retain(|other| other.pass != run.pass);
        next = waiting
            .iter()
            .copied()
            .min_by(|a, b| link_cost(&run.end, &a.start).total_cmp(&link_cost(&run.end, &b.start)));
    }
    order
}

/// Going to the nearest start leaves some passes behind, to be fetched by long links. Each is moved to where it adds least.
fn improve(order: &mut Vec<Run>, options: &[Vec<Run>]) {
    for pass in (0..IMPROVING_ROUNDS).flat_map(|_| 0..options.len()) {
        let Some(old_place) = order.iter().position(|run| run.pass == pass) else { continue };
        let old = order.remove(old_place);
        let added = |place: usize, run: &Run| {
            let (before, after) =
                (place.checked_sub(1).map(|place| &order[place].end), order.get(place).map(|next| &next.start));
            let direct = before.zip(after).map_or(0.0, |(before, after)| link_cost(before, after));
            before.map_or(0.0, |from| link_cost(from, &run.start)) + after.map_or(0.0, |to| link_cost(&run.end, to))
                - direct
        };
        let mut best = (added(old_place, &old), old_place, old);
        for (place, run) in (0..=order.len()).flat_map(|place| options[pass].iter().map(move |run| (place, run))) {
            let cost = added(place, run);
            if cost < best.0 - 1e-6 {
                best = (cost, place, *run);
            }
        }
        order.insert(best.1, best.2);
    }
}

impl Route {
    /// `may_reverse` lets a pass be run backwards where the cutter cuts as well that way. A pass that cannot be linked
    /// is left out.
    pub fn new(links: &Links, passes: Vec<Vec<Station>>, may_reverse: bool) -> Self {
        let runs = |(pass, stations): (usize, &Vec<Station>)| runs_of(&links.rule, pass, stations, may_reverse);
        let options: Vec<Vec<Run>> = passes.par_iter().enumerate().map(runs).collect();
        let mut order = nearest_first(&options);
        if order.len() <= MOST_IMPROVED {
            improve(&mut order, &options);
        }
        let in_direction = |run: &Run| {
            let mut stations = passes[run.pass].clone();
            if run.backwards {
                stations.reverse();
            }
            stations
        };
        Self::linking(links, order.iter().map(in_direction).collect())
    }

    fn linking(links: &Links, passes: Vec<Vec<Station>>) -> Self {
        let link_of = |pair: &[Vec<Station>]| links.between(End::last_of(&pair[0]), End::first_of(&pair[1]));
        let planned: Vec<Option<Vec<Waypoint>>> =
            rayon::iter::once(None).chain(passes.par_windows(2).map(link_of)).collect();
        let mut route = Self::default();
        let mut follows_on = false;
        for (stations, link) in passes.into_iter().zip(planned) {
            let link = link.filter(|_| follows_on).or_else(|| route.link_to(links, &stations));
            follows_on = link.is_some();
            route.legs.extend(link.map(|link| Leg { link, stations }));
        }
        route.drop_dead_ends(links);
        route.way_out =
            route.legs.last().and_then(|leg| links.leaving(End::last_of(&leg.stations))).unwrap_or_default();
        route
    }

    /// Takes back the last passes until one of them can be left.
    fn drop_dead_ends(&mut self, links: &Links) {
        while self.legs.pop_if(|leg| links.way_out(End::last_of(&leg.stations)).is_none()).is_some() {}
    }

    fn link_to(&mut self, links: &Links, stations: &[Station]) -> Option<Vec<Waypoint>> {
        let arriving = links.arriving(End::first_of(stations))?;
        self.drop_dead_ends(links);
        match self.legs.last() {
            Some(leg) => links.between(End::last_of(&leg.stations), End::first_of(stations)),
            None => Some(arriving),
        }
    }

    pub fn passes(&self) -> impl Iterator<Item = &Vec<Station>> {
        self.legs.iter().map(|leg| &leg.stations)
    }

    /// Of the contact points.
    pub fn pass_length(&self) -> f64 {
        self.passes().map(|pass| pass_length(pass)).sum()
    }

    /// Of the tip, from the first pass to the last.
    pub fn link_length(&self) -> f64 {
        let length = |pair: &[Leg]| {
            let start = End::last_of(&pair[0].stations).station.pose.tip;
            length_of([start].into_iter().chain(pair[1].link.iter().map(|waypoint| waypoint.pose.tip)))
        };
        self.legs.windows(2).map(length).sum()
    }
}

/// Along its contact points.
pub fn pass_length(pass: &[Station]) -> f64 {
    length_of(pass.iter().map(|station| station.site.spot.point))
}

fn length_of(points: impl Iterator<Item = DVec3> + Clone) -> f64 {
    points.clone().zip(points.skip(1)).map(|(from, to)| from.distance(to)).sum()
}
