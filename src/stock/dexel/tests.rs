//! The rays against the exact distance to each sweep.

use glam::DVec3;

use super::*;
use crate::geometry::Mesh;
use crate::stock::{StartingStock, Stroke, samples::plain_tool};
use crate::tool::Cutter;

#[test]
fn every_ray_of_every_cutter_ends_where_the_true_sweep_does() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut vector = |size: f64| DVec3::from_array([0; 3].map(|_| size * (2.0 * random.f64() - 1.0)));
    let bounds = Aabb { min: DVec3::splat(-8.0), max: DVec3::splat(8.0) };
    let start = Dexels::new(&StartingStock::from_box(bounds).unwrap(), Lattice::around(&bounds, 0.4));
    // After all kinds come many balls that lean ahead or back.
    for case in (0..60).chain((75..900).step_by(20)) {
        let (corner_radius, taper, point) =
            [(3.0, 0.0, 0.0), (0.0, 0.0, 0.0), (1.0, 0.0, 0.0), (3.0, 0.1, 0.0), (0.0, 0.0, 0.5)][case % 5];
        let tool = plain_tool(Cutter { radius: 3.0, corner_radius, taper, point });
        // Upright and level, upright and plunging, tilted, and turning: any way, or later ahead or back.
        let axis = if case % 4 < 2 { DVec3::Z } else { vector(1.0).normalize() };
        let (from, travel) = (vector(3.0), vector(5.0) * [DVec3::X, DVec3::Z, DVec3::ONE, DVec3::ONE][case % 4]);
        let turn = if case < 40 { vector(0.3) } else { vector(0.06).x * travel + vector(0.01) };
        let stroke =
            Stroke::new([from, from + travel], [axis, if case % 4 == 3 { (axis + turn).normalize() } else { axis }]);
        // The second cut starts where the first has emptied the stock.
        let cuts = [stroke.piece(0.0, 0.4), stroke.piece(0.4, 1.0)].map(|stroke| Cut {
            stroke,
            tool: &tool,
            reach: Some(9.0),
            account: 0,
        });
        let mut dexels = start.clone();
        dexels.cut(&cuts, 1, &|| ());

        let slack_at = |point: DVec3| {
            let is_near_top = |t: f64| (point - stroke.pivot_at(t)).dot(stroke.axis_at(t)) > 5.9;
            match stroke.turn > 0.0 {
                true if case % 5 == 0 && (is_near_top(0.0) || is_near_top(1.0)) => 0.08,
                true => 0.04,
                false => 1e-3,
            }
        };
        let in_stock = |point| bounds.signed_distance(point).0.max(-stroke.distance(&tool, &tool.envelope, point));
        for grid in 0..3 {
            for (index, ray) in dexels.grids[grid].rays.iter().enumerate().step_by(3) {
                for point in ray.ends().map(|end| dexels.point(grid, index, end.depth)) {
                    assert!(in_stock(point).abs() < slack_at(point), "case {case}: {} on {ray:?}", in_stock(point));
                }
                for depth in (0..17).map(|step| step as f32 + 0.3) {
                    let point = dexels.point(grid, index, depth);
                    let (distance, is_material) = (in_stock(point), ray.within(depth - 1e-3, depth + 1e-3).is_some());
                    assert!(distance.abs() < slack_at(point) + 1e-3 || is_material == (distance < 0.0), "case {case}");
                }
            }
        }
        let mesh =
            Mesh::new(dexels.triangles().iter().map(|corners| corners.map(|corner| corner.as_dvec3())).collect())
                .unwrap();
        assert!(
            (0..mesh.triangles.len()).all(|triangle| (0..3).all(|edge| mesh.neighbour(triangle, edge).is_some())),
            "case {case}"
        );
    }
}

#[test]
fn an_allowance_has_the_volume_of_the_rounded_part() {
    let part = Aabb { min: DVec3::ZERO, max: DVec3::new(10.0, 7.0, 4.0) };
    let turned =
        part.triangles().into_iter().map(|corners| corners.map(|corner| corner.rotate_x(0.4).rotate_z(1.0))).collect();
    let stock = StartingStock::Allowance {
        part: std::sync::Arc::new(crate::part::Part::new(Mesh::new(turned).unwrap(), None)),
        thickness: 0.5,
    };
    let dexels = Dexels::new(&stock, Lattice::around(&stock.bounds(), 0.1));
    let pi = std::f64::consts::PI;
    let wanted = 280.0 + 276.0 * 0.5 + pi * 0.25 * 21.0 + pi / 6.0;
    let enclosed: f64 =
        dexels.triangles().iter().map(|[a, b, c]| a.as_dvec3().dot(b.as_dvec3().cross(c.as_dvec3())) / 6.0).sum();
    assert!((enclosed / wanted - 1.0).abs() < 1e-3, "{enclosed} for {wanted}");
    assert!(dexels.surface_points(5000).iter().all(|&point| stock.signed_distance(point).0.abs() < 1e-3));
}
