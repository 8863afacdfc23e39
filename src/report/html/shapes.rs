//! The part, the cut stock, fixtures and tools, small enough for a page.

use base64::prelude::{BASE64_STANDARD, Engine};
use glam::{DVec3, Vec3};
use rayon::prelude::*;
use serde_json::{Value, json};

use super::drawn_mesh::DrawnMesh;
use super::error_map::ErrorMap;
use super::{Report, packed};
use crate::machine::MachineBody;
use crate::part::Part;
use crate::simulate::Scene;
use crate::tool::Tool;

/// The first shape has at most this many triangles of its own, and is split into the second number to be coloured.
const MAIN_TRIANGLES: usize = 70_000;
const COLOURED_TRIANGLES: usize = 110_000;
const STOCK_TRIANGLES: usize = 40_000;
const FIXTURE_TRIANGLES: usize = 20_000;
/// Errors are shown in no finer detail than the first shape's diagonal over this.
const FINEST_DETAIL: f64 = 400.0;

fn shape(role: &str, mesh: &DrawnMesh) -> Value {
    json!({
        "role": role,
        "vertices": packed(mesh.vertices.iter().flat_map(Vec3::to_array)),
        "triangles": packed(mesh.triangles.iter().flatten().map(|&vertex| vertex as f32)),
    })
}

/// Whether each vertex is flat, convex, concave or a saddle.
fn regions(part: &Part, mesh: &DrawnMesh) -> String {
    let region = |vertex: &Vec3| {
        let closest = part.mesh.closest(vertex.as_dvec3());
        let spot = part.spot(closest.triangle, closest.weights);
        (if part.mesh.closed { spot } else { spot.facing(DVec3::Z) }).curvature.region() as u8
    };
    BASE64_STANDARD.encode(mesh.vertices.par_iter().map(region).collect::<Vec<u8>>())
}

impl Report<'_> {
    /// The first is the part, or the cut stock if there is no part. It carries the predicted errors.
    pub(super) fn shapes(&self) -> Vec<Value> {
        let scene = self.scene();
        let cut_stock = |most| DrawnMesh::welded(&self.cut_stock.triangles()).simplified(most);
        let mut shapes = match scene.part.as_deref() {
            None => vec![self.with_errors("stock", cut_stock(MAIN_TRIANGLES), None)],
            Some(part) => {
                let main =
                    || self.with_errors("part", DrawnMesh::of(&part.mesh).simplified(MAIN_TRIANGLES), Some(part));
                let (main, stock) = rayon::join(main, || shape("stock", &cut_stock(STOCK_TRIANGLES)));
                vec![main, stock]
            }
        };
        let fixtures = scene.fixtures.iter().map(DrawnMesh::of);
        shapes
            .extend(fixtures.map(|mesh| shape("fixture", &mesh.simplified(FIXTURE_TRIANGLES / scene.fixtures.len()))));
        shapes
    }

    fn with_errors(&self, role: &str, mut mesh: DrawnMesh, part: Option<&Part>) -> Value {
        let detail = self.scene().stock.bounds().size().length() / FINEST_DETAIL;
        let sides = self.paths.before.iter().chain([&self.paths.after]);
        let maps: Option<Vec<ErrorMap>> = sides.map(|side| ErrorMap::new(&side.view, detail)).collect();
        if let Some(map) = maps.iter().flatten().last() {
            mesh = mesh.split(&map.bounds(), detail as f32, COLOURED_TRIANGLES);
        }
        let mut shape = shape(role, &mesh);
        if let Some(maps) = maps {
            shape["errors"] = maps.iter().map(|map| packed(map.at_vertices(&mesh).into_iter())).collect();
        }
        if let Some(part) = part.filter(|_| self.summary.plan.is_some()) {
            shape["regions"] = regions(part, &mesh).into();
        }
        shape
    }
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
        let mesh = DrawnMesh::of(&body.mesh).simplified(FIXTURE_TRIANGLES / bodies.len());
        json!({ "shape": shape("machine", &mesh), "axes": axes })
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
