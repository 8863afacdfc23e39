//! Turns a curve on the part into tool poses: a continuous lean, points close enough for the chord tolerance, and no
//! gouge between them either.

use rayon::prelude::*;

use super::guide::Guide;
use super::rule::{GRAZE, Rule, SPARE_CLEARANCE, Site, Stance};
use crate::geometry::{Convex, Placed, Pose, angle_between};

/// A move this short, in mm, is not split again, nor is one that has been split this often.
const SHORTEST: f64 = 0.02;
const MOST_SPLITS: usize = 8;
/// A move whose holder comes too near is split this often in the hope of a clear way round.
const SPLITS_FOR_CLEARANCE: usize = 2;
/// Radians. Controls that move their rotary axes evenly stay near the short way over so little.
pub const LARGEST_TURN: f64 = 0.04;
/// A pass that runs into an obstacle ends within a spacing, halved this often, of where it must.
const HALVINGS_AT_END: usize = 4;
const EVENING_ROUNDS: usize = 3;

/// The site at each parameter of a curve.
pub type Curve<'a> = &'a (dyn Fn(f64) -> Site + Sync);

#[derive(Debug, Clone, Copy)]
pub struct Station {
    /// The curve's parameter.
    pub at: f64,
    pub site: Site,
    pub lean: f64,
    pub pose: Pose,
    /// What the move that ends here must be lifted by; infinite if it cannot be made.
    lift: f64,
}

#[derive(Default)]
pub struct Pass {
    /// The stretches that can be cut, each of two stations or more.
    pub pieces: Vec<Vec<Station>>,
    /// Some of the curve cannot be cut.
    pub is_broken: bool,
}

#[derive(Clone, Copy)]
pub struct PassMaker<'a> {
    pub rule: Rule<'a>,
    /// Where the axes come from. With none, the cutter leans towards each site's heading, by the rule.
    pub guide: Option<&'a Guide<'a>>,
    /// How far a move may stand off the surface at its contact point.
    pub tolerance: f64,
    /// Of the lean, in radians per mm.
    pub max_rate: f64,
}

fn distance(from: &Station, to: &Station) -> f64 {
    from.site.spot.point.distance(to.site.spot.point)
}

impl PassMaker<'_> {
    /// How far apart the given parameters should lie on the surface.
    pub fn spacing(&self) -> f64 {
        self.rule.tool.cutter.radius * if self.guide.is_some() { 0.5 } else { 0.25 }
    }

    pub fn stand(&self, site: &Site) -> Option<Stance> {
        match self.guide {
            Some(guide) => guide.stand(site),
            None => Some(Stance { site: *site, lean: self.rule.lean(site)? }),
        }
    }

    fn station(&self, at: f64, Stance { site, lean }: Stance) -> Station {
        Station { at, site, lean, pose: self.rule.pose(&site, lean), lift: 0.0 }
    }

    fn station_at(&self, at: f64, curve: Curve) -> Option<Station> {
        Some(self.station(at, self.stand(&curve(at))?))
    }

    pub fn make(&self, parameters: &[f64], curve: Curve) -> Pass {
        let coarse: Vec<Option<Station>> = parameters.par_iter().map(|&at| self.station_at(at, curve)).collect();
        let mut pass = Pass { pieces: Vec::new(), is_broken: coarse.iter().any(Option::is_none) };
        let mut start = 0;
        for run in coarse.split(Option::is_none) {
            crate::support::interrupt::check();
            let blocked = [start, start + run.len() + 1].map(|place| parameters.get(place.wrapping_sub(1)).copied());
            start += run.len() + 1;
            let mut stations = self.refined(self.evened(self.up_to_obstacles(run, blocked, curve)), curve);
            self.lift(&mut stations);
            pass.is_broken |= stations.iter().any(|station| station.lift.is_infinite());
            let pieces = stations.chunk_by(|_, next| next.lift.is_finite());
            pass.pieces.extend(pieces.filter(|piece| piece.len() > 1).map(<[Station]>::to_vec));
        }
        pass
    }

    /// A run of stations, lengthened at each end towards the parameter that is blocked there.
    fn up_to_obstacles(&self, run: &[Option<Station>], blocked: [Option<f64>; 2], curve: Curve) -> Vec<Station> {
        let last_before = |end: Option<&Option<Station>>, blocked: Option<f64>| {
            let (mut open, mut blocked, mut last) = ((*end?)?.at, blocked?, None);
            for _ in 0..HALVINGS_AT_END {
                let middle = open.midpoint(blocked);
                match self.station_at(middle, curve) {
                    Some(station) => (open, last) = (middle, Some(station)),
                    None => blocked = middle,
                }
            }
            last
        };
        let [first, last] = [last_before(run.first(), blocked[0]), last_before(run.last(), blocked[1])];
        first.into_iter().chain(run.iter().flatten().copied()).chain(last).collect()
    }

    /// Makes the axis change no faster than `max_rate`, as far as it can.
    fn evened(&self, mut stations: Vec<Station>) -> Vec<Station> {
        if self.guide.is_some() {
            for place in (0..EVENING_ROUNDS).flat_map(|_| 1..stations.len().saturating_sub(1)).collect::<Vec<_>>() {
                stations[place] = self.between_neighbours(&stations[place - 1..=place + 1]).unwrap_or(stations[place]);
            }
            return stations;
        }
        // Leans are only ever raised, since a lower one would gouge.
        let forwards = (1..stations.len()).map(|place| (place - 1, place));
        for (from, to) in forwards.clone().chain(forwards.rev().map(|(before, after)| (after, before))) {
            let least = stations[from].lean - self.max_rate * distance(&stations[from], &stations[to]);
            if stations[to].lean < least {
                stations[to] = self.station(stations[to].at, Stance { site: stations[to].site, lean: least });
            }
        }
        stations
    }

    /// The middle one of three stations with the axis between those of the others, if its own stands out and that works.
    fn between_neighbours(&self, three: &[Station]) -> Option<Station> {
        let [before, station, after] = three else { return None };
        let share = (station.at - before.at) / (after.at - before.at);
        let axis = before.pose.towards(&after.pose, share).axis;
        let stands_out = angle_between(axis, station.pose.axis) > 0.25 * self.max_rate * distance(before, after);
        let stance = self.rule.stance(&station.site, axis);
        (stands_out && self.rule.works(&stance, SPARE_CLEARANCE)).then(|| self.station(station.at, stance))
    }

    fn refined(&self, coarse: Vec<Station>, curve: Curve) -> Vec<Station> {
        let later = coarse.par_windows(2).flat_map_iter(|ends| {
            let mut stations = Vec::new();
            self.refine([&ends[0], &ends[1]], curve, 0, &mut stations);
            stations
        });
        coarse.first().copied().into_par_iter().chain(later).collect()
    }

    /// Adds the stations after the first of two, up to the second.
    fn refine(&self, [from, to]: [&Station; 2], curve: Curve, splits: usize, stations: &mut Vec<Station>) {
        let at = from.at.midpoint(to.at);
        let (site, middle) = (curve(at), from.pose.towards(&to.pose, 0.5));
        let most_lift = self.tolerance + 1.5 * site.roughness.max(from.site.roughness).max(to.site.roughness);
        let stands_off = Placed { solid: &self.rule.tool.fluted, pose: middle }.distance(site.spot.point).0 > most_lift;
        let turns_far = angle_between(from.pose.axis, to.pose.axis) > LARGEST_TURN;
        let mut can_split = from.pose.tip.distance(to.pose.tip) > SHORTEST && splits < MOST_SPLITS;
        let mut lift = None;
        if !(can_split && (stands_off || turns_far)) {
            let is_clear = self.rule.is_clear(&middle, 1.0);
            can_split &= is_clear || splits < SPLITS_FOR_CLEARANCE;
            lift = is_clear.then(|| self.lift_for([from, to], most_lift)).flatten();
        }
        match (lift.is_none() && can_split).then(|| self.stand_between([from, to], &site)).flatten() {
            Some(stance) => {
                let between = self.station(at, stance);
                self.refine([from, &between], curve, splits + 1, stations);
                self.refine([&between, to], curve, splits + 1, stations);
            }
            None => stations.push(Station { lift: lift.unwrap_or(f64::INFINITY), ..*to }),
        }
    }

    /// How deep a move cuts into the part. `None` if that is more than `most`.
    fn lift_for(&self, [from, to]: [&Station; 2], most: f64) -> Option<f64> {
        // A guided station has been checked already, unless it may stand on the facets' roughness.
        let ends_are_known = self.guide.is_some() && from.site.roughness + to.site.roughness == 0.0;
        self.rule.gouge_along(&from.pose, &to.pose, ends_are_known, most)
    }

    fn stand_between(&self, [from, to]: [&Station; 2], site: &Site) -> Option<Stance> {
        if self.guide.is_none() {
            let stance = self.stand(site)?;
            return Some(Stance { lean: stance.lean.max(from.lean.midpoint(to.lean)), ..stance });
        }
        let halfway = self.rule.stance(site, from.pose.towards(&to.pose, 0.5).axis);
        if self.rule.works(&halfway, 1.0) { Some(halfway) } else { self.stand(site) }
    }

    /// Chords and facets cut a little deep in places. Lifting mends that, unless it is the side that cuts.
    fn lift(&self, stations: &mut [Station]) {
        let lift_of_move =
            |at: usize| stations.get(at).map(|station| station.lift).filter(|lift| lift.is_finite()).unwrap_or(0.0);
        let lifts: Vec<f64> = (0..stations.len()).map(|at| lift_of_move(at).max(lift_of_move(at + 1))).collect();
        stations.iter_mut().zip(&lifts).for_each(|(station, lift)| station.pose.tip += lift * station.site.spot.normal);
        let fails = |(ends, lifts): (&[Station], &[f64])| {
            lifts != [0.0; 2] && self.rule.gouges_along(&ends[0].pose, &ends[1].pose, 1.5 * GRAZE)
        };
        let failed: Vec<bool> = stations.par_windows(2).zip(lifts.par_windows(2)).map(fails).collect();
        for (station, _) in stations.iter_mut().skip(1).zip(failed).filter(|(_, failed)| *failed) {
            station.lift = f64::INFINITY;
        }
    }
}
