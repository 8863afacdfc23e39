//! Turns loose triangles into a connected surface: shared vertices, neighbours and one winding.

use std::sync::atomic::{AtomicBool, Ordering};

use glam::DVec3;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::Aabb;

pub const NO_NEIGHBOUR: u32 = u32::MAX;
/// Corners are joined if they lie in one cell of a grid, whose cells are this share of the model's size.
const WELD_SHARE: f64 = 1e-8;
/// That grid is shifted by this share of a cell, so that no round coordinate lies on the wall between two cells.
const WELD_SHIFT: f64 = 0.37;

/// Joins corners that coincide.
pub fn weld(soup: &[[DVec3; 3]]) -> (Vec<DVec3>, Vec<[u32; 3]>) {
    // Exporters write "the same" vertex with different last bits, such as 0 and 1e-15.
    let grid = (Aabb::around(soup.iter().flatten().copied()).size().max_element() * WELD_SHARE).max(f64::MIN_POSITIVE);
    let mut known = FxHashMap::with_capacity_and_hasher(soup.len() / 2 + 8, Default::default());
    let mut vertices = Vec::new();
    let mut index = |point: DVec3| {
        *known.entry((point / grid + WELD_SHIFT).floor().as_i64vec3()).or_insert_with(|| {
            vertices.push(point);
            vertices.len() as u32 - 1
        })
    };
    let triangles = soup.iter().map(|corners| corners.map(&mut index)).collect();
    (vertices, triangles)
}

/// For each of some vertices that differs from another only by single-precision rounding, that other one.
pub fn twins(vertices: &[DVec3], mut among: Vec<u32>, bounds: &Aabb) -> FxHashMap<u32, u32> {
    /// No rim runs square to this direction for long, so few vertices lie at the same height along it.
    const SKEW: DVec3 = DVec3::new(0.531, 0.617, 0.579);
    let reach = 2.0 * f64::from(f32::EPSILON) * bounds.min.abs().max(bounds.max.abs()).max_element();
    let point = |vertex: u32| vertices[vertex as usize];
    among.sort_by(|&a, &b| point(a).dot(SKEW).total_cmp(&point(b).dot(SKEW)).then(a.cmp(&b)));
    among.dedup();
    let mut twins = FxHashMap::default();
    for (place, &vertex) in among.iter().enumerate() {
        let level = among[..place].iter().rev().take_while(|&&other| (point(vertex) - point(other)).dot(SKEW) <= reach);
        let mut near = level.filter(|&&other| point(vertex).distance(point(other)) <= reach);
        if let Some(&first) = near.find(|other| !twins.contains_key(*other)) {
            twins.insert(vertex, first);
        }
    }
    twins
}

/// The triangles that meet at each vertex.
pub struct Fans {
    /// Where each vertex's triangles start in `triangles`, and lastly where they all end.
    starts: Vec<u32>,
    triangles: Vec<u32>,
}

impl Fans {
    pub fn new(vertex_count: usize, triangles: &[[u32; 3]]) -> Self {
        let mut starts = vec![0u32; vertex_count + 1];
        triangles.iter().flatten().for_each(|&vertex| starts[vertex as usize] += 1);
        (1..starts.len()).for_each(|i| starts[i] += starts[i - 1]);
        let mut members = vec![0; 3 * triangles.len()];
        for (triangle, corners) in triangles.iter().enumerate() {
            for &vertex in corners {
                starts[vertex as usize] -= 1;
                members[starts[vertex as usize] as usize] = triangle as u32;
            }
        }
        Self { starts, triangles: members }
    }

    pub fn at(&self, vertex: u32) -> &[u32] {
        &self.triangles[self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize]
    }

    /// The other triangles on one edge of a triangle.
    pub fn across<'a>(
        &'a self,
        triangles: &'a [[u32; 3]],
        triangle: usize,
        edge: usize,
    ) -> impl Iterator<Item = u32> + 'a {
        let (mut a, mut b) = (triangles[triangle][edge], triangles[triangle][(edge + 1) % 3]);
        if self.at(a).len() > self.at(b).len() {
            (a, b) = (b, a);
        }
        self.at(a)
            .iter()
            .copied()
            .filter(move |&other| other as usize != triangle && triangles[other as usize].contains(&b))
    }
}

/// Each triangle's neighbour over each edge where there is exactly one, and whether the surface has no rim.
pub fn neighbours(triangles: &[[u32; 3]], fans: &Fans) -> (Vec<[u32; 3]>, bool) {
    let closed = AtomicBool::new(true);
    let over = |triangle, edge| {
        let (count, last) =
            fans.across(triangles, triangle, edge).fold((0, NO_NEIGHBOUR), |(count, _), other| (count + 1, other));
        if count % 2 == 0 {
            closed.store(false, Ordering::Relaxed);
        }
        if count == 1 { last } else { NO_NEIGHBOUR }
    };
    let each = (0..triangles.len()).into_par_iter().with_min_len(4096);
    let all = each.map(|triangle| [0, 1, 2].map(|edge| over(triangle, edge))).collect();
    (all, closed.into_inner())
}

/// Winds each connected piece the way most of it is wound, then turns a closed surface outwards.
pub fn orient(vertices: &[DVec3], triangles: &mut [[u32; 3]], neighbours: &mut [[u32; 3]], closed: bool) {
    let flips = flips_to_agree(triangles, neighbours);
    let is_inside_out = closed && volume_times_six(vertices, triangles, &flips) < 0.0;
    for triangle in (0..triangles.len()).filter(|&triangle| flips[triangle] != is_inside_out) {
        triangles[triangle].swap(1, 2);
        neighbours[triangle].swap(0, 2);
    }
}

/// For each triangle, whether it must be turned over to be wound like most of its connected piece.
fn flips_to_agree(triangles: &[[u32; 3]], neighbours: &[[u32; 3]]) -> Vec<bool> {
    let mut flips = vec![false; triangles.len()];
    let mut is_reached = vec![false; triangles.len()];
    let mut piece = Vec::new();
    for seed in 0..triangles.len() {
        if std::mem::replace(&mut is_reached[seed], true) {
            continue;
        }
        piece.clear();
        piece.push(seed);
        let mut next = 0;
        while let Some(&triangle) = piece.get(next) {
            next += 1;
            for (edge, &other) in neighbours[triangle].iter().enumerate() {
                if other != NO_NEIGHBOUR && !std::mem::replace(&mut is_reached[other as usize], true) {
                    let disagrees = runs_along(triangles[other as usize], triangles[triangle], edge);
                    flips[other as usize] = flips[triangle] != disagrees;
                    piece.push(other as usize);
                }
            }
        }
        let flipped = piece.iter().filter(|&&triangle| flips[triangle]).count();
        if 2 * flipped > piece.len() {
            piece.iter().for_each(|&triangle| flips[triangle] = !flips[triangle]);
        }
    }
    flips
}

/// Whether `other` runs along an edge of `triangle` in the same direction. Neighbours that are wound alike do not.
fn runs_along(other: [u32; 3], triangle: [u32; 3], edge: usize) -> bool {
    let (from, to) = (triangle[edge], triangle[(edge + 1) % 3]);
    (0..3).any(|corner| other[corner] == from && other[(corner + 1) % 3] == to)
}

/// The volume is negative if the triangles, once flipped, face inwards.
fn volume_times_six(vertices: &[DVec3], triangles: &[[u32; 3]], flips: &[bool]) -> f64 {
    let mut sum = 0.0;
    for (corners, &is_flipped) in triangles.iter().zip(flips) {
        let [a, b, c] = corners.map(|vertex| vertices[vertex as usize] - vertices[0]);
        sum += a.dot(b.cross(c)) * if is_flipped { -1.0 } else { 1.0 };
    }
    sum
}
