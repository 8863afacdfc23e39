//! One smooth field of clear tool axes over the area, for a ball and wherever a flat end cannot lean with its feed.
//!
//! Axes are found at nodes a few mm apart, and evened out between neighbours as far as they stay clear. Every pass
//! takes its axes from these, so neighbouring passes agree whichever way they run.

use std::collections::VecDeque;
use std::f64::consts::PI;

use glam::{DVec3, I64Vec3};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::area::Area;
use super::dots::Dot;
use super::rule::{Rule, SPARE_CLEARANCE, Site, Stance};
use crate::geometry::{Among, Scatter, angle_between};

/// The axes that are tried lie about 7° apart, all over the sphere.
const DIRECTIONS: usize = 800;
/// Where the field's own axis fails, so many of the directions nearest to it are tried.
const NEARBY_DIRECTIONS: usize = 20;
/// A node keeps this share of the clearance if it can, which leaves room for the axes between nodes.
const ROOMY: f64 = 2.0;
const MOST_NODES: f64 = 1200.0;
/// A cell's node is the first of this many of its dots that can be reached.
const TRIES_IN_CELL: usize = 3;
const EVENING_ROUNDS: usize = 6;
/// Nodes count as neighbours up to this many spacings apart, if their normals differ by less than this cosine.
const NEIGHBOURHOOD: f64 = 2.0;
const SAME_SIDE: f64 = 0.2;
/// The tangent of the lean that is wished for on level ground, which keeps a ball's tip out of the cut.
const LEAN_ON_LEVEL: f64 = 0.25;

/// What any axis is judged by.
#[derive(Clone)]
pub struct AxisSearch<'a> {
    pub rule: Rule<'a>,
    /// The way out of the part, and the side to which the tool leans where nothing else decides.
    up: DVec3,
    aside: DVec3,
    /// Radians that an axis should keep from the machine's pole, where a rotary axis would have to spin.
    pole_margin: f64,
    directions: Vec<DVec3>,
}

#[derive(Clone, Copy)]
struct Node {
    stance: Stance,
    /// The share of the clearance that it keeps.
    room: f64,
}

pub struct Guide<'a> {
    pub search: AxisSearch<'a>,
    nodes: Vec<Node>,
    places: Scatter,
    reach: f64,
}

/// Points of a Fibonacci spiral.
fn directions() -> Vec<DVec3> {
    let direction = |index: usize| {
        let height = 1.0 - (2 * index + 1) as f64 / DIRECTIONS as f64;
        let (sin, cos) = (index as f64 * PI * (3.0 - 5f64.sqrt())).sin_cos();
        (1.0 - height * height).sqrt() * DVec3::new(cos, sin, 0.0) + height * DVec3::Z
    };
    (0..DIRECTIONS).map(direction).collect()
}

impl<'a> AxisSearch<'a> {
    pub fn new(rule: Rule<'a>, area: &Area, pole_margin: f64) -> Self {
        let frame = area.frame;
        // A ball leans across its passes, so that it cuts alike in both directions.
        let aside = if rule.tool.cutter.is_ball() { frame.y_axis } else { frame.x_axis };
        Self { rule, up: frame.z_axis, aside, pole_margin, directions: directions() }
    }

    fn wished_axis(&self, normal: DVec3) -> DVec3 {
        let upright =
            if self.rule.tool.cutter.is_ball() { (normal + 3.0 * self.up).normalize_or(normal) } else { normal };
        (upright + LEAN_ON_LEVEL * self.aside + 0.5 * LEAN_ON_LEVEL * self.up).normalize_or(normal)
    }

    fn is_off_pole(&self, axis: DVec3) -> bool {
        self.rule.machine.is_none_or(|machine| machine.kinematics.distance_to_pole(axis) >= self.pole_margin)
    }

    /// `wished` itself, and then the directions within the lean's limit, the nearest to it first.
    fn stances_round(&self, site: &Site, wished: DVec3) -> impl Iterator<Item = Stance> {
        let least_cosine = (self.rule.max_lean + 0.1).cos();
        let is_within = |axis: &&DVec3| axis.dot(site.spot.normal) >= least_cosine;
        let mut axes: Vec<DVec3> = self.directions.iter().filter(is_within).copied().collect();
        axes.sort_unstable_by(|a, b| b.dot(wished).total_cmp(&a.dot(wished)));
        [wished].into_iter().chain(axes).map(|axis| self.rule.stance(site, axis))
    }

    /// Any stance that works at a site, by trying every direction.
    pub fn any_stance(&self, site: &Site) -> Option<Stance> {
        self.nearest_stance(site, self.wished_axis(site.spot.normal))
    }

    fn nearest_stance(&self, site: &Site, wished: DVec3) -> Option<Stance> {
        if self.rule.is_too_tight(site) {
            return None;
        }
        let mut trials = self.rule.trials(SPARE_CLEARANCE);
        self.stances_round(site, wished).find(|stance| trials.works(stance))
    }

    /// Whether the cutter itself fits a site at some axis, whatever its shank and holder would hit.
    pub fn cutter_fits(&self, site: &Site) -> bool {
        let mut trials = self.rule.trials_of_cutter();
        !self.rule.is_too_tight(site) && self.stances_round(site, site.spot.normal).any(|stance| trials.works(&stance))
    }

    fn node(&self, site: &Site, wished: DVec3) -> Option<Node> {
        let tight = self.nearest_stance(site, wished)?;
        let mut trials = self.rule.trials(ROOMY);
        let is_roomy = |stance: &Stance| self.is_off_pole(stance.axis()) && trials.works(stance);
        let roomy = self.stances_round(site, tight.axis()).take(2 * NEARBY_DIRECTIONS).find(is_roomy);
        Some(roomy.map_or(Node { stance: tight, room: SPARE_CLEARANCE }, |stance| Node { stance, room: ROOMY }))
    }
}

impl<'a> Guide<'a> {
    /// Over the part of the area that some dots stand for, which is `size` mm². `max_rate` is in radians per mm.
    pub fn new(search: AxisSearch<'a>, area: &Area, dots: &[Dot], size: f64, max_rate: f64) -> Self {
        let spacing = (size / MOST_NODES).sqrt().max(0.5 * search.rule.tool.cutter.radius);
        let site = |dot: &Dot| dot.site(area, &search.rule, search.aside);
        let node_in = |cell: &Vec<Dot>| {
            super::dots::some_of(cell, TRIES_IN_CELL)
                .iter()
                .find_map(|dot| search.node(&site(dot), search.wished_axis(dot.normal)))
        };
        let nodes: Vec<Node> = cells(dots, spacing).par_iter().filter_map(node_in).collect();
        let places = Scatter::new(nodes.iter().map(|node| node.stance.site.spot.point).collect());
        let mut guide = Self { search, nodes, places, reach: NEIGHBOURHOOD * spacing };
        guide.spread_from_tightest(max_rate);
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

    /// Nodes that choose alone pass an obstacle on different sides, and the tool would have to swing from one side to the
    /// other in the cut. So the node that is farthest from its wish goes first, and each other follows its neighbours.
    fn spread_from_tightest(&mut self, max_rate: f64) {
        let strain = |&index: &usize| {
            let stance = &self.nodes[index].stance;
            angle_between(stance.axis(), self.search.wished_axis(stance.site.spot.normal))
        };
        let mut seeds: Vec<usize> = (0..self.nodes.len()).collect();
        seeds.sort_by(|a, b| strain(b).total_cmp(&strain(a)));
        let mut is_settled = vec![false; self.nodes.len()];
        for seed in seeds {
            if std::mem::replace(&mut is_settled[seed], true) {
                continue;
            }
            let mut waiting = VecDeque::from([seed]);
            while let Some(settled) = waiting.pop_front() {
                for (next, _) in self.nodes_near(&self.nodes[settled].stance.site) {
                    if !is_settled[next] {
                        self.nodes[next] = self.following(&self.nodes[next], &is_settled, max_rate);
                        is_settled[next] = true;
                        waiting.push_back(next);
                    }
                }
            }
        }
    }

    /// A node with the axis of its settled neighbours, turned towards its own choice as far as the rate allows.
    fn following(&self, node: &Node, is_settled: &[bool], max_rate: f64) -> Node {
        let mut near = self.nodes_near(&node.stance.site);
        near.retain(|(index, _)| is_settled[*index]);
        let sum: DVec3 = near.iter().map(|&(index, _)| self.nodes[index].stance.axis()).sum();
        let Some(mean) = sum.try_normalize() else { return *node };
        let distance = near.iter().map(|(_, distance)| distance).sum::<f64>() / near.len() as f64;
        let (chosen, allowed) = (node.stance.axis(), max_rate * distance);
        if angle_between(mean, chosen) <= allowed {
            return *node;
        }
        self.search.node(&node.stance.site, mean.rotate_towards(chosen, allowed)).unwrap_or(*node)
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

    fn evened(&self, node: &Node) -> Node {
        let (search, site, axis) = (&self.search, &node.stance.site, node.stance.axis());
        let mean: DVec3 = self.axes_near(site).iter().skip(1).map(|&(axis, weight)| weight.sqrt() * axis).sum();
        let Some(mean) = mean.try_normalize().filter(|&mean| angle_between(mean, axis) > 0.005) else { return *node };
        let keeps_off_pole = |stance: &Stance| search.is_off_pole(stance.axis()) || !search.is_off_pole(axis);
        let steps =
            [0.8, 0.3].into_iter().map(|share| search.rule.stance(site, axis.lerp(mean, share).normalize_or(axis)));
        let step = steps.filter(keeps_off_pole).find(|stance| search.rule.works(stance, node.room));
        step.map_or(*node, |stance| Node { stance, ..*node })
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
