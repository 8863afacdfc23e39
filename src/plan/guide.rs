//! One smooth field of clear tool axes over the area, for a ball and wherever a flat end cannot lean with its feed.
//!
//! Axes are found at nodes a few mm apart, brought to an `agreement`, and evened out as far as they stay clear. Every
//! pass takes its axes from these, so neighbouring passes agree whichever way they run.

use glam::{DVec3, I64Vec3};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::agreement;
use super::area::Area;
use super::dots::Dot;
use super::rule::{SPARE_CLEARANCE, Site, Stance};
use super::stances::{AxisSearch, Clear, NEARBY_DIRECTIONS};
use crate::geometry::{Among, Scatter, angle_between};

const MOST_NODES: f64 = 1200.0;
/// A cell's node is the first of this many of its dots that can be reached.
const TRIES_IN_CELL: usize = 3;
const EVENING_ROUNDS: usize = 6;
/// Nodes count as neighbours up to this many spacings apart, if their normals differ by less than this cosine.
const NEIGHBOURHOOD: f64 = 2.0;
const SAME_SIDE: f64 = 0.2;

pub struct Guide<'a> {
    pub search: AxisSearch<'a>,
    nodes: Vec<Clear>,
    places: Scatter,
    reach: f64,
}

impl<'a> Guide<'a> {
    /// Over the part of the area that some dots stand for, which is `size` mm². `max_rate` is in radians per mm.
    pub fn new(search: AxisSearch<'a>, area: &Area, dots: &[Dot], size: f64, max_rate: f64) -> Self {
        let spacing = (size / MOST_NODES).sqrt().max(0.5 * search.rule.tool.cutter.radius);
        let site = |dot: &Dot| dot.site(area, &search.rule, search.aside);
        let node_in = |cell: &Vec<Dot>| {
            super::dots::some_of(cell, TRIES_IN_CELL)
                .iter()
                .find_map(|dot| search.clear_near(&site(dot), search.wished_axis(dot.normal)))
        };
        let nodes: Vec<Clear> = cells(dots, spacing).par_iter().filter_map(node_in).collect();
        let places = Scatter::new(nodes.iter().map(|node| node.stance.site.spot.point).collect());
        let mut guide = Self { search, nodes, places, reach: NEIGHBOURHOOD * spacing };
        let neighbours: Vec<Among> = guide.nodes.par_iter().map(|node| guide.nodes_near(&node.stance.site)).collect();
        agreement::settle(&guide.search, &mut guide.nodes, &neighbours, max_rate);
        for _ in 0..EVENING_ROUNDS {
            crate::support::interrupt::check();
            guide.nodes = guide.nodes.par_iter().map(|node| guide.evened(node)).collect();
        }
        guide
    }

    /// The nodes round a site that face its way, the nearest first, each with its distance.
    fn nodes_near(&self, site: &Site) -> Among {
        let faces_alike = |index: usize| self.nodes[index].stance.site.spot.normal.dot(site.spot.normal) > SAME_SIDE;
        self.places.nearest(site.spot.point, self.reach, faces_alike)
    }

    /// The axes of the nodes round a site, the nearest first, each with its weight.
    fn axes_near(&self, site: &Site) -> Vec<(DVec3, f64)> {
        let near = self.nodes_near(site);
        // The weights fall to nothing at the farthest node, so the field does not jump when that one is replaced.
        let farthest = near.last().map_or(self.reach, |&(_, distance)| 1.01 * distance + 1e-9);
        near.iter()
            .map(|&(index, distance)| (self.nodes[index].stance.axis(), (1.0 - distance / farthest).powi(2)))
            .collect()
    }

    fn evened(&self, node: &Clear) -> Clear {
        let (search, site, axis) = (&self.search, &node.stance.site, node.stance.axis());
        let mean: DVec3 = self.axes_near(site).iter().skip(1).map(|&(axis, weight)| weight.sqrt() * axis).sum();
        let Some(mean) = mean.try_normalize().filter(|&mean| angle_between(mean, axis) > 0.005) else { return *node };
        let keeps_off_pole = |stance: &Stance| search.is_off_pole(stance.axis()) || !search.is_off_pole(axis);
        let steps =
            [0.8, 0.3].into_iter().map(|share| search.rule.stance(site, axis.lerp(mean, share).normalize_or(axis)));
        let step = steps.filter(keeps_off_pole).find(|stance| search.rule.works(stance, node.room));
        step.map_or(*node, |stance| Clear { stance, ..*node })
    }

    /// With the field's axis if that works, and else with one near it.
    pub fn stand(&self, site: &Site) -> Option<Stance> {
        let (rule, near) = (&self.search.rule, self.axes_near(site));
        let mut trials = rule.trials(SPARE_CLEARANCE);
        let mut works = |stance: &Stance| trials.works(stance);
        let blend = near.iter().map(|&(axis, weight)| weight * axis).sum::<DVec3>().try_normalize()?;
        let stance = rule.stance(site, blend);
        if works(&stance) {
            return Some(stance);
        }
        if rule.is_too_tight(site) {
            return None;
        }
        let of_nodes = near.iter().take(3).map(|&(axis, _)| rule.stance(site, axis)).find(&mut works);
        of_nodes.or_else(|| self.search.stances_round(site, blend).skip(1).take(NEARBY_DIRECTIONS).find(works))
    }
}

/// The dots by cubes, with the two sides of a thin wall apart.
fn cells(dots: &[Dot], side: f64) -> Vec<Vec<Dot>> {
    let mut places: FxHashMap<(I64Vec3, usize, bool), usize> = FxHashMap::default();
    let mut cells: Vec<Vec<Dot>> = Vec::new();
    for dot in dots {
        let facing = dot.normal.abs().max_position();
        let key = ((dot.point / side).floor().as_i64vec3(), facing, dot.normal[facing] > 0.0);
        let place = *places.entry(key).or_insert(cells.len());
        cells.resize_with(cells.len().max(place + 1), Vec::new);
        cells[place].push(*dot);
    }
    cells
}
