//! `flutewise plan` on real parts, judged by points on their surfaces.

use glam::DVec3;
use rayon::prelude::*;

use crate::planning::operations;
use crate::support::cloud::{Mounting, SurfacePoint, Sweep};
use crate::support::end_mill::EndMill;
use crate::support::{Folder, corpus, figure, outside};

/// The tools of the benchmark's plans. The gap is the clearance and the allowance.
const MILLS: [EndMill; 2] = [EndMill { radius: 3.0, corner: 1.0 }, EndMill { radius: 2.0, corner: 2.0 }];
const MOUNTING: Mounting = Mounting { stickout: 55.0, holder_radii: [8.0, 12.0], holder_length: 60.0, gap: 1.3 };
/// Points on the surface to be finished lie this far apart, in mm.
const SPACING: f64 = 0.25;
/// So many of the unfinished points are tried for reach.
const TRIED: usize = 1000;

fn points_on_face(folder: &Folder, part: &str, face: usize) -> Vec<SurfacePoint> {
    let centre = folder.facts(part)["faces"][face - 1]["centre"].to_string();
    let printed =
        outside("FLUTEWISE_PYTHON", "tests/outside/surface_points.py", &[part, &centre, &SPACING.to_string()]);
    let point_of = |line: &str| {
        let numbers: Vec<f64> = line.split(' ').map(|word| word.parse().unwrap()).collect();
        let (point, normal) = (DVec3::from_slice(&numbers[..3]), DVec3::from_slice(&numbers[3..6]));
        SurfacePoint { point, normal, is_to_be_finished: numbers[6] == 1.0 }
    };
    printed.lines().filter_map(|line| line.strip_prefix("point ")).map(point_of).collect()
}

/// What faces upwards is to be finished.
fn points_on_binary_stl(part: &str) -> Vec<SurfacePoint> {
    let (bytes, random) = (std::fs::read(part).unwrap(), &mut fastrand::Rng::with_seed(1));
    let mut cloud = Vec::new();
    for record in bytes[84..].chunks(50) {
        let number = |at: usize| f64::from(f32::from_le_bytes(record[4 * at..][..4].try_into().unwrap()));
        let [a, b, c] = [3, 6, 9].map(|at| DVec3::new(number(at), number(at + 1), number(at + 2)));
        let twice_area = (b - a).cross(c - a);
        let normal = twice_area.normalize_or_zero();
        let is_to_be_finished = normal.z > 89f64.to_radians().cos();
        let spacing = if is_to_be_finished { SPACING } else { 2.0 * SPACING };
        for _ in 0..(0.5 * twice_area.length() / (spacing * spacing) + random.f64()) as usize {
            let (outwards, across) = (random.f64().sqrt(), random.f64());
            cloud.push(SurfacePoint { point: a.lerp(b.lerp(c, across), outwards), normal, is_to_be_finished });
        }
    }
    cloud
}

/// An estimate, from some of the points that are left.
fn count_in_reach(mills: &[EndMill], left: &[SurfacePoint], cloud: &[SurfacePoint]) -> f64 {
    let tried: Vec<&SurfacePoint> = left.iter().step_by(left.len() / TRIED + 1).collect();
    let in_reach = tried.par_iter().filter(|sample| mills.iter().any(|mill| MOUNTING.reaches(mill, sample, cloud)));
    (in_reach.count() * left.len()) as f64 / tried.len().max(1) as f64
}

/// `mills` are the job's tools, in the order of their numbers.
fn check_plan(folder: &Folder, job: &str, mills: &[EndMill], cloud: &[SurfacePoint]) {
    folder.write("job.toml", job.replace("CORPUS", &corpus(""))).run("plan job.toml -o out").expect(0);
    let (summary, rows) = (folder.summary(), folder.points("out/planned.apt"));
    let by_mill: Vec<_> = operations(folder, &rows).into_iter().map(|(tool, rows)| (mills[tool - 1], rows)).collect();
    let sweep = Sweep::new(&by_mill);
    let (gouge, place) = sweep.deepest_gouge(cloud);

    let left = sweep.unfinished(cloud, 0.01);
    let wanted = cloud.iter().filter(|sample| sample.is_to_be_finished).count() as f64;
    let finished = wanted - left.len() as f64;
    let of_reach = finished / (finished + count_in_reach(mills, &left, cloud));

    let (passes, links) = (figure(&summary, "plan/pass_length_mm"), figure(&summary, "plan/link_length_mm"));
    println!("gouge {gouge:.4} mm at {place:.2}, passes {passes:.0} mm, links {links:.0} mm");
    println!("finished: {:.4} of all, and {of_reach:.4} of what is in reach", finished / wanted);
    assert!(gouge < 0.002 && links < passes && of_reach >= 0.99);
}

#[test]
#[ignore = "needs the corpus and OpenCascade"]
fn a_blade_of_the_impeller_is_finished_where_the_tools_reach() {
    let folder = Folder::new();
    let cloud = points_on_face(&folder, &corpus("parts/impeller.step"), 72);
    check_plan(&folder, include_str!("../../bench/plans/blade-bull.toml"), &MILLS[..1], &cloud);
    check_plan(&folder, include_str!("../../bench/plans/blade.toml"), &MILLS, &cloud);
}

#[test]
#[ignore = "needs the corpus and OpenCascade"]
fn the_impellers_hub_is_finished_where_the_tools_reach() {
    let folder = Folder::new();
    let cloud = points_on_face(&folder, &corpus("parts/impeller.step"), 65);
    check_plan(&folder, include_str!("../../bench/plans/hub.toml"), &MILLS, &cloud);
}

#[test]
#[ignore = "needs the corpus"]
fn the_mould_cavity_is_finished_where_the_tools_reach() {
    let cloud = points_on_binary_stl(&corpus("jobs/mould-cavity-3axis/part.stl"));
    check_plan(&Folder::new(), include_str!("../../bench/plans/mould.toml"), &MILLS, &cloud);
}
