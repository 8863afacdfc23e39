//! The part, fixtures and tools, small enough for a page.

use base64::prelude::{BASE64_STANDARD, Engine};
use glam::DVec3;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::{Value, json};

use super::packed;
use crate::geometry::Mesh;
use crate::machine::MachineBody;
use crate::part::Part;
use crate::simulate::Scene;
use crate::stock::StartingStock;
use crate::tool::Tool;

const PART_TRIANGLES: usize = 90_000;
const FIXTURE_TRIANGLES: usize = 20_000;

/// Vertices that share a cell of a grid become the first of them, which keeps them on the surface.
fn simplified(mesh: &Mesh, most: usize) -> (Vec<DVec3>, Vec<[u32; 3]>) {
    if mesh.triangles.len() <= most {
        return (mesh.vertices.clone(), mesh.triangles.clone());
    }
    let area: f64 = (0..mesh.triangles.len()).map(|triangle| mesh.triangle_area(triangle)).sum();
    let mut cell = (1.2 * area / most as f64).sqrt().max(1e-6);
    loop {
        let (mut cells, mut vertices, mut seen) = (FxHashMap::default(), Vec::new(), FxHashSet::default());
        let mut merge = |&vertex: &DVec3| {
            *cells.entry((vertex / cell).floor().as_i64vec3()).or_insert_with(|| {
                vertices.push(vertex);
                vertices.len() as u32 - 1
            })
        };
        let merged: Vec<u32> = mesh.vertices.iter().map(&mut merge).collect();
        let triangles = mesh.triangles.iter().map(|corners| corners.map(|vertex| merged[vertex as usize]));
        let triangles: Vec<[u32; 3]> =
            triangles.filter(|&[a, b, c]| a != b && b != c && c != a && seen.insert([a, b, c])).collect();
        if triangles.len().max(vertices.len()) <= most {
            return (vertices, triangles);
        }
        cell *= 1.25;
    }
}

fn shape(role: &str, mesh: &Mesh, most: usize, mapped: Option<&Part>) -> Value {
    let (vertices, triangles) = simplified(mesh, most);
    let regions = mapped.map(|part| {
        let region = |&vertex: &DVec3| {
            let closest = mesh.closest(vertex);
            let spot = part.spot(closest.triangle, closest.weights);
            (if mesh.closed { spot } else { spot.facing(DVec3::Z) }).curvature.region() as u8
        };
        BASE64_STANDARD.encode(vertices.par_iter().map(region).collect::<Vec<u8>>())
    });
    json!({
        "role": role,
        "vertices": packed(vertices.iter().flat_map(|vertex| vertex.as_vec3().to_array())),
        "triangles": packed(triangles.iter().flatten().map(|&vertex| vertex as f32)),
        "regions": regions,
    })
}

/// `maps_curvature` colours the part by its concave, convex and saddle regions.
pub fn shapes(scene: &Scene, maps_curvature: bool) -> Vec<Value> {
    let main = match (scene.part.as_deref(), &scene.stock) {
        (Some(part), _) => Some(shape("part", &part.mesh, PART_TRIANGLES, Some(part).filter(|_| maps_curvature))),
        (None, StartingStock::Box { surface: mesh, .. } | StartingStock::Mesh(mesh)) => {
            Some(shape("stock", mesh, PART_TRIANGLES, None))
        }
        (None, StartingStock::Allowance { .. }) => None,
    };
    let fixtures =
        scene.fixtures.iter().map(|mesh| shape("fixture", mesh, FIXTURE_TRIANGLES / scene.fixtures.len(), None));
    main.into_iter().chain(fixtures).collect()
}

/// The machine's bodies, each with the table's axes that turn it as the part sees it, from the tool towards the part.
pub fn machine(scene: &Scene) -> Vec<Value> {
    let bodies = &scene.surroundings.bodies;
    let axis = |place: usize| {
        let (centre, direction) = scene.drives.layout?.table_axis(place)?;
        Some(json!({ "place": place, "centre": centre.to_array(), "direction": direction.to_array() }))
    };
    let drawn = |body: &MachineBody| {
        let axes: Vec<Value> = (body.first_axis_between..2).filter_map(axis).collect();
        json!({ "shape": shape("machine", &body.mesh, FIXTURE_TRIANGLES / bodies.len(), None), "axes": axes })
    };
    bodies.iter().map(drawn).collect()
}

/// The outlines of the cutter and of each body above it, as radius and height.
pub fn tool(tool: &Tool) -> Value {
    let (cutter, short) = (&tool.cutter, |value: f64| (value * 1e3).round() / 1e3);
    let end = (0..=10)
        .map(|step| cutter.face_length() + (cutter.end_length() - cutter.face_length()) * f64::from(step) / 10.0);
    let outline = [0.0].into_iter().chain(end).chain([cutter.outline_length(tool.mounting.flute_length)]);
    let bodies = tool.mounting.bodies.iter().map(|body| {
        let solid = &body.solid;
        let outline = solid.outline().chain([glam::DVec2::new(0.0, solid.top)]);
        json!({ "assumed": body.assumed, "outline": outline.map(|point| point.to_array().map(short)).collect::<Vec<_>>() })
    });
    json!({
        "cutter": outline.map(|along| cutter.profile(along).at.to_array().map(short)).collect::<Vec<_>>(),
        "bodies": bodies.collect::<Vec<_>>(),
    })
}
