//! The mesh queries against parry, and the swept distance against dense sampling.

use glam::{DQuat, DVec3};
use parry3d_f64::math::Pose as Isometry;
use parry3d_f64::query::{PointQuery, distance};
use parry3d_f64::shape::{Cylinder, Triangle};

use super::*;

fn vector(random: &mut fastrand::Rng, size: f64) -> DVec3 {
    DVec3::from_array([0; 3].map(|_| size * (2.0 * random.f64() - 1.0)))
}

/// Small, large and sliver triangles.
fn soup(random: &mut fastrand::Rng) -> Vec<[DVec3; 3]> {
    let mut triangle = |index: usize| {
        let corner = vector(random, 40.0);
        [
            corner,
            corner + vector(random, [2.0, 15.0, 60.0][index % 3]),
            corner + vector(random, [2.0, 15.0, 0.1][index % 3]),
        ]
    };
    (0..60).map(&mut triangle).collect()
}

#[test]
fn closest_points_agree_with_parry() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..20 {
        let soup = soup(&mut random);
        let mesh = Mesh::new(soup.clone()).unwrap();
        for _ in 0..100 {
            let point = vector(&mut random, 50.0);
            let each = soup.iter().map(|&[a, b, c]| Triangle::new(a, b, c).distance_to_local_point(point, true));
            assert!((mesh.closest(point).distance - each.fold(f64::INFINITY, f64::min)).abs() < 1e-9);
        }
    }
}

#[test]
fn the_gap_to_a_tilted_cylinder_agrees_with_parry() {
    let mut random = fastrand::Rng::with_seed(2);
    let (mut clear, mut breached) = (0, 0);
    for _ in 0..300 {
        let soup = soup(&mut random);
        let (radius, length, need) = (1.0 + 8.0 * random.f64(), 2.0 + 30.0 * random.f64(), 0.1 + 3.0 * random.f64());
        let pose = Pose { tip: vector(&mut random, 50.0), axis: vector(&mut random, 1.0).normalize() };
        let place = Isometry::from_parts(pose.at_height(0.5 * length), DQuat::from_rotation_arc(DVec3::Y, pose.axis));
        let to = |&[a, b, c]: &[DVec3; 3]| {
            distance(&place, &Cylinder::new(0.5 * length, radius), &Isometry::IDENTITY, &Triangle::new(a, b, c))
                .unwrap()
                .distance
        };
        let truth = soup.iter().map(to).fold(f64::INFINITY, f64::min);
        match Mesh::new(soup)
            .unwrap()
            .gap(&Placed { solid: &Revolved::frustum(0.0, radius, length, radius), pose }, need)
        {
            Gap::AtLeast(gap) => {
                assert!(need <= gap && gap <= truth + 0.005, "{need} {gap} {truth}");
                clear += 1;
            }
            Gap::Breached { distance, .. } => {
                assert!(
                    distance < need && truth < need && distance.max(0.0) >= truth - 0.005,
                    "{need} {distance} {truth}"
                );
                breached += 1;
            }
        }
    }
    assert!(clear > 50 && breached > 50, "{clear} clear, {breached} breached");
}

#[test]
fn a_swept_solid_is_the_least_distance_over_its_move() {
    let mut random = fastrand::Rng::with_seed(3);
    for case in 0..500 {
        let solid =
            crate::tool::Cutter { radius: 5.0, corner_radius: [0.0, 2.0, 5.0][case % 3], taper: 0.05, point: 0.0 }
                .solid(0.0, 20.0);
        let start =
            Placed { solid: &solid, pose: Pose { tip: DVec3::ZERO, axis: vector(&mut random, 1.0).normalize() } };
        let (travel, point) = (vector(&mut random, 20.0), vector(&mut random, 15.0));
        let sampled = (0..=4000)
            .map(|step| start.distance(point - travel * f64::from(step) / 4000.0).0)
            .fold(f64::INFINITY, f64::min);
        let found = Swept { start, travel }.distance(point).0;
        assert!(found <= sampled + 1e-6 && sampled - found < 0.005, "{found} {sampled}");
    }
}

#[test]
fn inside_is_told_whatever_the_winding() {
    let bounds = Aabb { min: DVec3::new(-1.0, -2.0, -3.0), max: DVec3::new(4.0, 3.0, 2.0) };
    let mut random = fastrand::Rng::with_seed(4);
    for flipped_share in [0.0, 0.3, 1.0] {
        let wind = |[a, b, c]: [DVec3; 3]| if random.f64() < flipped_share { [a, c, b] } else { [a, b, c] };
        let mesh = Mesh::new(bounds.triangles().into_iter().map(wind).collect()).unwrap();
        assert!(mesh.closed);
        for _ in 0..300 {
            let point = vector(&mut random, 5.0);
            assert!((mesh.signed_distance(point).0 - bounds.signed_distance(point).0).abs() < 1e-12);
        }
    }
    assert!(!Mesh::new(bounds.triangles()[1..].to_vec()).unwrap().closed);
}

#[test]
fn nothing_in_the_sphere_is_above_the_ceiling() {
    let mut random = fastrand::Rng::with_seed(5);
    let mut tried = 0;
    for _ in 0..300 {
        let soup = soup(&mut random);
        let (mesh, centre) = (Mesh::new(soup.clone()).unwrap(), vector(&mut random, 40.0));
        let (distance, up) = mesh.signed_distance(centre);
        let level = mesh.ceiling(centre, 1.3 * distance, up, -distance);
        for &[a, b, c] in soup.iter().filter(|_| level < 0.0) {
            for _ in 0..200 {
                let point = a.lerp(b.lerp(c, random.f64()), random.f64()) - centre;
                assert!(point.length() > 1.3 * distance || point.dot(up) <= level + 1e-9);
                tried += usize::from(point.length() <= 1.3 * distance);
            }
        }
    }
    assert!(tried > 1000);
}

#[test]
fn walking_finds_the_nearest_point_of_a_gentle_surface() {
    let at = |x: i32, y: i32| DVec3::new(x.into(), y.into(), (0.2 * f64::from(x)).sin() * (0.15 * f64::from(y)).cos());
    let cells = (0..900).map(|cell| (cell % 30, cell / 30));
    let soup = cells
        .flat_map(|(x, y)| [[at(x, y), at(x + 1, y), at(x + 1, y + 1)], [at(x, y), at(x + 1, y + 1), at(x, y + 1)]]);
    let (mesh, mut random) = (Mesh::new(soup.collect()).unwrap(), fastrand::Rng::with_seed(5));
    for _ in 0..2000 {
        let point = at(random.i32(5..25), random.i32(5..25)) + DVec3::new(random.f64(), random.f64(), 0.5);
        let start = mesh.closest(point + 2.0 * DVec3::new(random.f64(), -random.f64(), 0.0)).triangle;
        assert!((mesh.walk_towards(point, start).unwrap().distance - mesh.closest(point).distance).abs() < 1e-3);
    }
}

/// Ball, bull, flat and tapered cutters, and holders that widen or narrow.
fn some_solid(random: &mut fastrand::Rng) -> Revolved {
    let [low, high, length] = [0; 3].map(|_| 1.0 + 20.0 * random.f64());
    let (corner_radius, taper) = ([0.0, 0.3, 1.0][random.usize(..3)] * low, [0.0, 0.1][random.usize(..2)]);
    if random.bool() {
        crate::tool::Cutter { radius: low, corner_radius, taper, point: 0.0 }.solid(0.0, low + length)
    } else {
        Revolved::frustum(30.0, low, 30.0 + length, high)
    }
}

/// Points of the surface and a few inside, found by walking in from random places.
fn points_of(solid: &Placed, random: &mut fastrand::Rng) -> Vec<DVec3> {
    let walk = |point: DVec3, _| {
        let (distance, outward) = solid.distance(point);
        point - distance.max(0.0) * outward
    };
    let points = (0..100).map(|_| (0..6).fold(solid.interior() + vector(random, 40.0), walk));
    let points: Vec<DVec3> = points.filter(|&point| solid.distance(point).0 < 1e-9).collect();
    assert!(points.len() > 30);
    points
}

#[test]
fn a_span_holds_its_solid() {
    let mut random = fastrand::Rng::with_seed(6);
    for _ in 0..500 {
        let (solid, direction) = (some_solid(&mut random), vector(&mut random, 1.0).normalize());
        let pose = Pose { tip: vector(&mut random, 9.0), axis: vector(&mut random, 1.0).normalize() };
        let placed = Placed { solid: &solid, pose };
        let [low, high] = placed.span(direction);
        for point in points_of(&placed, &mut random) {
            assert!((low - 1e-6..high + 1e-6).contains(&point.dot(direction)), "{solid:?}");
        }
    }
}

#[test]
fn a_solid_with_play_holds_every_turn_of_it() {
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..1000 {
        let (solid, height, play) = (some_solid(&mut random), 6.0 * random.f64(), 0.1 * random.f64());
        let axis = DVec3::Z.rotate_x(play * random.f64().powf(0.1));
        let loose = solid.with_play(height, play);
        let upright = Placed { solid: &loose, pose: Pose::about_centre(DVec3::ZERO, DVec3::Z, height) };
        for point in
            points_of(&Placed { solid: &solid, pose: Pose::about_centre(DVec3::ZERO, axis, height) }, &mut random)
        {
            assert!(upright.distance(point).0 < 1e-6, "{solid:?}");
        }
    }
}

#[test]
fn a_rough_distance_is_a_plane_that_the_true_distance_is_nowhere_below() {
    let mut random = fastrand::Rng::with_seed(8);
    let mut rough = 0;
    for _ in 0..3000 {
        let solid = some_solid(&mut random);
        let pose = Pose { tip: DVec3::ZERO, axis: vector(&mut random, 1.0).normalize() };
        let swept = Swept { start: Placed { solid: &solid, pose }, travel: vector(&mut random, 10.0) };
        let (point, slack) = (vector(&mut random, 20.0), random.f64().powi(3));
        let (low, gradient) = swept.distance_from_below(point, |low, high| high - low < slack);
        let exact = swept.distance(point).0;
        assert!(exact - low < slack + 1e-6, "{exact} {low} {slack}");
        rough += usize::from(exact - low > 1e-4);
        for step in [DVec3::ZERO, vector(&mut random, 1.0), vector(&mut random, 20.0)] {
            assert!(low + gradient.dot(step) < swept.distance(point + step).0 + 1e-5, "{solid:?}");
        }
    }
    assert!(rough > 100, "{rough}");
}

#[test]
fn small_turns_are_as_exact_as_large_ones() {
    let mut random = fastrand::Rng::with_seed(9);
    for _ in 0..2000 {
        let (angle, t) = (10f64.powf(-5.0 * random.f64()), random.f64());
        let frame = frame_about(vector(&mut random, 1.0).normalize(), DVec3::X);
        let at = |angle: f64| frame * DVec3::Z.rotate_x(angle);
        assert!((angle_between(at(0.0), at(angle)) - angle).abs() < 1e-14, "{angle}");
        assert!(turn_towards(at(0.0), at(angle), t).distance(at(t * angle)) < 1e-14, "{angle} {t}");
    }
}

#[test]
fn a_vertex_that_single_precision_rounds_two_ways_leaves_a_solid_closed() {
    let is_closed_with_corner_at = |x: f32| {
        let mut soup = Aabb { min: DVec3::splat(50.0), max: DVec3::splat(100.0) }.triangles();
        soup.iter_mut().flatten().find(|corner| corner.x == 100.0).unwrap().x = x.into();
        Mesh::new(soup).unwrap().closed
    };
    assert!(is_closed_with_corner_at(100f32.next_up()) && is_closed_with_corner_at(100f32.next_down()));
    assert!(!is_closed_with_corner_at(100.001));
}
