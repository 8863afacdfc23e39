//! Turns loose triangles into a connected surface: shared vertices, neighbours and one winding.

use std::sync::atomic::{AtomicBool, Ordering};

use glam::DVec3;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::Aabb;

pub const NO_NEIGHBOUR: u32 = u32::MAX;

/// Joins corners that coincide.
pub fn weld(soup: &[[DVec3; 3]]) -> (Vec<DVec3>, Vec<[u32; 3]>) {
    // Exporters write "the same" vertex with different last bits, such as 0 and 1e-15.
    let grid = (Aabb::around(soup.iter().flatten().copied()).size().max_element() * 1e-8).max(f64::MIN_POSITIVE);
    let mut known = FxHashMap::with_capacity_and_hasher(soup.len() / 2 + 8, Default::default());
    let mut vertices = Vec::new();
    let mut index = |point: DVec3| {
        *known.entry((point / grid + 0.37).floor().as_i64vec3()).or_insert_with(|| {
            vertices.push(point);
            vertices.len() as u32 - 1
        })
    };
    let triangles = soup.iter().map(|corners| corners.map(&mut index)).collect();
    (vertices, triangles)
}

/// The triangles that meet at each vertex.
pub struct Fans {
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
    let mut flip: Vec<Option<bool>> = vec![None; triangles.len()];
    let mut piece = Vec::new();
    for seed in 0..triangles.len() {
        if flip[seed].is_some() {
            continue;
        }
        flip[seed] = Some(false);
        piece.clear();
        piece.push(seed);
        let mut next = 0;
        while let Some(&triangle) = piece.get(next) {
            next += 1;
            for (edge, &other) in neighbours[triangle].iter().enumerate() {
                if other != NO_NEIGHBOUR && flip[other as usize].is_none() {
                    let (a, b) = (triangles[triangle][edge], triangles[triangle][(edge + 1) % 3]);
                    let theirs = triangles[other as usize];
                    let same_way = (0..3).any(|i| theirs[i] == a && theirs[(i + 1) % 3] == b);
                    flip[other as usize] = flip[triangle].map(|flipped| flipped != same_way);
                    piece.push(other as usize);
                }
            }
        }
        if 2 * piece.iter().filter(|&&triangle| flip[triangle] == Some(true)).count() > piece.len() {
            piece.iter().for_each(|&triangle| flip[triangle] = flip[triangle].map(|flipped| !flipped));
        }
    }
    let volume = |(corners, flip): (&[u32; 3], &Option<bool>)| {
        let [a, b, c] = corners.map(|vertex| vertices[vertex as usize] - vertices[0]);
        a.dot(b.cross(c)) * if *flip == Some(true) { -1.0 } else { 1.0 }
    };
    let inside_out = closed && triangles.iter().zip(&flip).map(volume).sum::<f64>() < 0.0;
    for triangle in (0..triangles.len()).filter(|&triangle| flip[triangle] != Some(inside_out)) {
        triangles[triangle].swap(1, 2);
        neighbours[triangle].swap(0, 2);
    }
}
