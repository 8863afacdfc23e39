//! A step between the axes of neighbouring passes, or of two operations that meet, is avoided or reported.

use glam::DVec3;

use crate::support::shapes::{Point, apt, between, block, flat_raster, stl};
use crate::support::{Folder, Row, corpus, figure, findings};

const RADIUS: f64 = 4.0;
const STEPOVER: f64 = 0.4;
const PASSES: usize = 16;
const BORDER: f64 = STEPOVER * (PASSES as f64 - 0.5);

/// The operations `LEFT` and `RIGHT` finish a plate. Each steps towards the other, so they want to lean opposite ways.
fn halves(axis: DVec3, gap: f64, keys: &str) -> Folder {
    let left = flat_raster(RADIUS, PASSES, STEPOVER, 80.0, axis);
    let mirrored = |point: &Point| Point { centre: point.centre.with_x(2.0 * BORDER + gap - point.centre.x), ..*point };
    let right: Vec<Point> = left.iter().map(mirrored).collect();
    let [left, right] = [("LEFT", left), ("RIGHT", right)].map(|(name, points)| {
        apt(&points, RADIUS, false).replace("LOADTL/1", &format!("$$ OPERATION NAME : {name}\nLOADTL/1"))
    });
    let folder = Folder::new();
    folder.write("path.apt", left.replace("FINI\n", "") + &right);
    folder.write("part.stl", stl(&block([-20.0, -20.0, -10.0], [60.0, 100.0, 0.0])));
    let tool = "flutes = 2\nhelix = 30\nflute_length = 12\nstickout = 30\nholder = [{ diameter = 12, length = 30 }]";
    let job = format!("toolpath = 'path.apt'\npart = 'part.stl'\n{keys}\n[stock]\nallowance = 0.3\n[tool]\n{tool}\n");
    folder.write("job.toml", job);
    folder
}

/// In degrees, between the written axes of the two passes beside the border, halfway along them.
fn step_at_border(folder: &Folder) -> f64 {
    let rows = folder.rows("out/points.csv");
    let axis_near = |x: f64| {
        let distance = |row: &&Row| row.centre(RADIUS).distance(DVec3::new(x, 40.0, RADIUS));
        rows.iter().min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap().axis()
    };
    axis_near(BORDER - STEPOVER / 2.0).angle_between(axis_near(BORDER + STEPOVER / 2.0)).to_degrees()
}

#[test]
fn a_step_between_two_turned_operations_is_small_or_reported() {
    for seed in 0..6 {
        let random = &mut fastrand::Rng::with_seed(seed);
        let folder = halves(DVec3::new(between(random, -0.3, 0.3), between(random, -0.3, 0.3), 1.0), 0.0, "");
        let summary = folder.optimize();
        let reported = findings(&summary, "seam").first().map(|seam| figure(seam, "figures/largest_step_deg"));
        assert!(step_at_border(&folder) < reported.unwrap_or(5.0) + 0.5, "seed {seed}");
        assert!(figure(&summary, "result/engagement_mm/mean") < figure(&summary, "original/engagement_mm/mean"));
    }
}

#[test]
fn a_step_to_an_operation_that_is_kept_is_avoided_or_else_reported() {
    let folder = halves(DVec3::Z, 0.0, "operations = ['*LEFT*']");
    let summary = folder.optimize();
    assert!(step_at_border(&folder) < 5.0 && findings(&summary, "seam").is_empty());
    assert!(
        figure(&summary, "operations/0/result/tip_in_cut_mm")
            < 0.25 * figure(&summary, "operations/0/original/tip_in_cut_mm")
    );

    let summary = folder.append("job.toml", "[axis]\nsmooth = false\n").optimize();
    let (step, seam) = (step_at_border(&folder), findings(&summary, "seam")[0]);
    assert!(step > 5.0 && (figure(seam, "figures/largest_step_deg") - step).abs() < 3.0, "{step} {seam}");
    assert!((60.0..100.0).contains(&figure(seam, "figures/length_mm")), "{seam}");
}

#[test]
fn operations_that_lie_apart_leave_no_seam() {
    let summary = halves(DVec3::Z, 3.0 * RADIUS, "operations = ['*LEFT*']").optimize();
    assert!(figure(&summary, "operations/0/changed_moves") > 0.0 && findings(&summary, "seam").is_empty());
}

/// The walls leave a field little room. Leaning every other pass would take the tip out of the cut, and stripe the floor.
#[test]
#[ignore = "needs the corpus"]
fn a_zigzag_in_a_cavity_is_not_striped_to_spare_the_tip() {
    let (folder, file) = (Folder::new(), |name: &str| corpus(&format!("jobs/mould-cavity-3axis/{name}")));
    let point = |row: &Row| Point { centre: row.centre(3.0), axis: DVec3::Z, normal: None, rapid: false };
    let cut: Vec<Point> = folder.points(&file("path.nc"))[2325..4650].iter().map(point).collect();
    let above = |point: &Point| Point { centre: point.centre.with_z(95.0), rapid: true, ..*point };
    let points = [vec![above(&cut[0])], cut.clone(), vec![above(&cut[cut.len() - 1])]].concat();
    folder.write("path.apt", apt(&points, 3.0, false)).write("part.stl", std::fs::read(file("part.stl")).unwrap());
    folder.write("job.toml", std::fs::read(file("job.toml")).unwrap());
    folder.edit("job.toml", "path.nc", "path.apt").edit("job.toml", "haas-umc750", "head-bc");
    let summary = folder.append("job.toml", "\n[axis]\nmax_slowdown = 50").optimize();
    assert!(figure(&summary, "original/tip_in_cut_mm") > 500.0 && findings(&summary, "seam").is_empty());
    assert!(figure(&summary, "result/pass_step_deg/p95") < 3.0);
}
