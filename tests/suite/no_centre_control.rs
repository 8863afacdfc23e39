//! Five-axis programs without tool-centre control. The machines here share no code with the product.

use std::fmt::Write;

use glam::{DAffine3, DVec3};

use crate::optimizer::free_form_job;
use crate::support::oracle::distance_to_segment;
use crate::support::shapes::FreeForm;
use crate::support::{Folder, figure, findings};

const TILT_PIVOT: DVec3 = DVec3::new(3.0, 0.0, -60.0);
const TABLE_PIVOT: DVec3 = DVec3::new(-25.0, 15.0, 0.0);
const HEAD_LENGTH: f64 = 150.0;
const GAUGE_LENGTH: f64 = 70.0;
const FEED: f64 = 1000.0;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Build {
    /// It holds the tip, so that the program's coordinates are the part's.
    Controlled,
    Trunnion,
    HeadAndTable,
    Head,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Feeds {
    InverseTime,
    OfLinearAxes,
    OfAllAxes,
}

/// X, Y, Z, B and C.
type Axes = [f64; 5];

fn axis_of(axes: Axes) -> DVec3 {
    DVec3::Z.rotate_y(axes[3].to_radians()).rotate_z(axes[4].to_radians())
}

impl Build {
    fn machine(self) -> String {
        let [tilt, table] = [TILT_PIVOT, TABLE_PIVOT].map(|pivot| format!("through = {:?}", pivot.to_array()));
        let head = format!("gauge_length = {GAUGE_LENGTH}\n[machine]\nhead_length = {HEAD_LENGTH}");
        match self {
            Self::Controlled => "[machine]\npreset = 'trunnion-bc'\n".to_owned(),
            Self::Trunnion => format!(
                "[machine]\npreset = 'trunnion-bc'\nrotary = [{{ letter = 'B', {tilt} }}, {{ letter = 'C', {table} }}]\n"
            ),
            Self::HeadAndTable => {
                format!("{head}\npreset = 'head-b-table-c'\nrotary = [{{ letter = 'C', {table} }}]\n")
            }
            Self::Head => format!("{head}\npreset = 'head-bc'\n"),
        }
    }

    fn tip(self, axes: Axes) -> DVec3 {
        let (point, b, c) = (DVec3::from_slice(&axes), axes[3].to_radians(), axes[4].to_radians());
        let head_pivot = point + (HEAD_LENGTH + GAUGE_LENGTH) * DVec3::Z;
        let on_table = |point: DVec3| TABLE_PIVOT + (point - TABLE_PIVOT).rotate_z(c);
        match self {
            Self::Controlled => point,
            Self::Trunnion => on_table(TILT_PIVOT + (point - TILT_PIVOT).rotate_y(b)),
            Self::HeadAndTable => on_table(head_pivot - (HEAD_LENGTH + GAUGE_LENGTH) * DVec3::Z.rotate_y(b)),
            Self::Head => head_pivot - (HEAD_LENGTH + GAUGE_LENGTH) * axis_of(axes),
        }
    }

    /// At fixed angles the tip moves rigidly with the linear axes, so its three columns invert it.
    fn axes_for(self, tip: DVec3, axis: DVec3) -> Axes {
        let [b, c] = [axis.z.acos(), axis.y.atan2(axis.x)].map(|angle| (1e4 * angle.to_degrees()).round() / 1e4);
        let at = |point: DVec3| self.tip([point.x, point.y, point.z, b, c]);
        let [x, y, z] = DVec3::AXES.map(|along| (at(along) - at(DVec3::ZERO)).dot(tip - at(DVec3::ZERO)));
        [x, y, z, b, c]
    }
}

impl Feeds {
    /// What F is the speed along.
    fn distance(self, from: Axes, to: Axes) -> f64 {
        let count = if self == Self::OfAllAxes { 5 } else { 3 };
        if self == Self::InverseTime {
            1.0
        } else {
            (0..count).map(|axis| (to[axis] - from[axis]).powi(2)).sum::<f64>().sqrt()
        }
    }
}

fn post(case: &FreeForm, build: Build, feeds: Feeds) -> String {
    let mode = if feeds == Feeds::InverseTime { "G93" } else { "G94" };
    let offset = if build == Build::Controlled { "G43.4" } else { "G43" };
    let mut text =
        format!("(T1 D={} CR={})\nG21 G90 {mode}\nT1 M6\nS5000 M3\n{offset} H1\n", 2.0 * case.radius, case.radius);
    let mut last: Option<(Axes, DVec3)> = None;
    for point in &case.points {
        let tip = point.centre - case.radius * point.axis;
        let axes @ [x, y, z, b, c] = build.axes_for(tip, point.axis);
        write!(text, "G{} X{x:.4} Y{y:.4} Z{z:.4} B{b:.4} C{c:.4}", u8::from(!point.rapid)).unwrap();
        if let Some((from, last_tip)) = last.replace((axes, tip)).filter(|_| !point.rapid) {
            write!(text, " F{:.3}", feeds.distance(from, axes) * FEED / tip.distance(last_tip)).unwrap();
        }
        text += "\n";
    }
    text + "M30\n"
}

/// The ball's centre along each block, as the axes move evenly, and the minutes that all the cuts take.
fn run(program: &str, build: Build, feeds: Feeds, radius: f64) -> (Vec<[DVec3; 9]>, f64) {
    let (mut ways, mut minutes, mut axes, mut feed, mut is_cut) = (Vec::new(), 0.0, [f64::NAN; 5], 0.0, false);
    for block in program.lines().filter(|block| !block.starts_with('(')) {
        let from = axes;
        for word in block.split(' ') {
            let value: f64 = word[1..].parse().unwrap();
            match &word[..1] {
                "G" if value < 2.0 => is_cut = value == 1.0,
                "F" => feed = value,
                letter => "XYZBC".find(letter).into_iter().for_each(|axis| axes[axis] = value),
            }
        }
        if is_cut && block.contains('X') {
            assert!(feeds != Feeds::InverseTime || block.contains('F') && feed < 1e4, "{block}");
            let between =
                |step: usize| std::array::from_fn(|axis| from[axis] + step as f64 / 8.0 * (axes[axis] - from[axis]));
            ways.push(std::array::from_fn(|step| build.tip(between(step)) + radius * axis_of(between(step))));
            minutes += feeds.distance(from, axes) / feed;
        }
    }
    (ways, minutes)
}

fn farthest(points: impl Iterator<Item = DVec3>, ways: &[[DVec3; 9]]) -> f64 {
    let distance = |point: DVec3| {
        let near = ways.iter().filter(|way| way[4].distance(point) <= way[0].distance(way[8]) + 0.1);
        near.flat_map(|way| way.windows(2))
            .map(|chord| distance_to_segment(point, chord[0], chord[1]))
            .fold(f64::MAX, f64::min)
    };
    points.map(distance).fold(0.0, f64::max)
}

/// The whole job is tipped, so that the axis is well off the pole and has room to turn.
fn leaning_case(seed: u64) -> FreeForm {
    FreeForm::new(seed).moved(DAffine3::from_rotation_y(1.0))
}

fn posted(case: &FreeForm, build: Build, feeds: Feeds) -> Folder {
    let control = match feeds {
        Feeds::InverseTime => "",
        Feeds::OfLinearAxes => "control = 'linuxcnc'",
        Feeds::OfAllAxes => "control = 'fanuc'",
    };
    let folder = free_form_job(case, &format!("{}{control}\n[axis]\nmax_slowdown = 1000\n", build.machine()));
    folder.write("path.nc", post(case, build, feeds)).edit("job.toml", "path.apt", "path.nc");
    folder
}

#[test]
fn a_path_posted_with_and_without_it_is_optimised_to_the_same_ball_centres() {
    let case = leaning_case(41);
    // Without it no rapid can turn, so each pass ends on its programmed axis. The places with room to turn are compared.
    let lower_quartile = |folder: &Folder| {
        let mut all: Vec<f64> =
            folder.rows("out/points.csv").iter().filter_map(|row| row.maybe("engagement_mm")).collect();
        all.sort_by(f64::total_cmp);
        all[all.len() / 4]
    };
    let controlled = posted(&case, Build::Controlled, Feeds::InverseTime);
    controlled.optimize();
    for (build, feeds) in [
        (Build::Controlled, Feeds::InverseTime),
        (Build::Trunnion, Feeds::InverseTime),
        (Build::HeadAndTable, Feeds::InverseTime),
        (Build::Head, Feeds::InverseTime),
        (Build::Trunnion, Feeds::OfLinearAxes),
        (Build::Head, Feeds::OfAllAxes),
    ] {
        let folder = posted(&case, build, feeds);
        let summary = folder.optimize();
        let [(old, old_minutes), (new, new_minutes)] =
            ["path.nc", "out/path.optimized.nc"].map(|name| run(&folder.text(name), build, feeds, case.radius));
        let off_path = farthest(new.iter().flatten().copied(), &old);
        let off_points = farthest(case.points.iter().filter(|point| !point.rapid).map(|point| point.centre), &new);
        let [before, after] =
            ["original", "result"].map(|side| figure(&summary, &format!("{side}/engagement_mm/mean")));
        println!(
            "{build:?} {feeds:?}: {off_path:.5} {off_points:.5} mm, {before} to {after}, {} to {} blocks",
            old.len(),
            new.len()
        );
        assert!(off_path < 1.1e-3 && off_points < 1.1e-3);
        assert!((new_minutes / old_minutes - 1.0).abs() < 0.01, "{old_minutes} to {new_minutes} minutes");
        assert!(after < 0.5 * before && lower_quartile(&folder) < 1.25 * lower_quartile(&controlled));
        let warns_of_pivots =
            findings(&summary, "check_on_machine").iter().any(|own| own["message"].to_string().contains("pivots"));
        assert_eq!(warns_of_pivots, build != Build::Controlled);
    }
}

#[test]
fn no_axis_is_turned_where_the_feed_or_the_length_is_not_known() {
    let case = leaning_case(41);
    let folder = posted(&case, Build::Head, Feeds::OfAllAxes);
    folder.edit("job.toml", "control = 'fanuc'", "").run("optimize job.toml -o out").expect(0).says("controls differ");
    assert!(folder.bytes("out/path.optimized.nc") == folder.bytes("path.nc"));

    let two_tools = "T1 M6|G0 X0 Y0 Z9. B9. C0|G1 Z0 F9|T2 M6|G0 X0 Y0 Z9. B9.|G1 Z0";
    let folder = crate::nc::job(two_tools, "machine = { preset = 'head-bc', pivot_length = 200 }");
    folder.run("inspect p --job job.toml").expect(0).says("line 6: ").says("`gauge_length`");
}

#[test]
fn fixed_angles_stay_although_the_pivots_are_given() {
    let mut case = leaning_case(41);
    case.points.iter_mut().for_each(|point| point.axis = DVec3::Z.rotate_y(1.1));
    let folder = posted(&case, Build::Trunnion, Feeds::InverseTime);
    folder.optimize();
    assert!(folder.bytes("out/path.optimized.nc") == folder.bytes("path.nc"));
}

#[test]
fn a_fourth_axis_is_simulated_and_only_its_feeds_change() {
    // A groove half way round a bar of radius 20 that lies along X, and then the same again in the air.
    let steps = |z: f64| (1..=18).map(|step| format!("Z{z:.1} A{}.|", 10 * step)).collect::<String>();
    let program = format!("G21 S9000 M3|G0 X0 Z30. A0|G1 Z19. F900.|{}G0 Z40.|A0|G1|{}M30", steps(19.0), steps(40.0));
    let machine =
        "machine.rotary = [{ letter = 'A', direction = [1, 0, 0], through = [0, 0, 0] }]\nmachine.rollover = false";
    let settings = "tool = { shape = 'ball', diameter = 6 }\nfeed = { max_chip = 0.008, air = 2000, max = 2000 }";
    let folder = crate::nc::job(&program, &format!("toolpath = 'p'\nstock.mesh = 'bar.stl'\n{machine}\n{settings}"));
    folder.write("bar.stl", crate::support::shapes::stl(&bar(20.0)));
    let summary = folder.optimize();
    let segment = 9.0 * (2.0f64 / 3.0).acos() - 2.0 * 5f64.sqrt();
    let groove = std::f64::consts::PI * 19.6 * segment + std::f64::consts::PI * 8.0 / 3.0;
    assert!((figure(&summary, "result/removed_mm3") / groove - 1.0).abs() < 0.03, "{summary:#}");
    assert_eq!(figure(&summary, "simulated_share"), 1.0);
    // In the air, 2000 mm/min at a radius of 40 mm is 2865° a minute.
    let written = folder.text("out/p.optimized");
    assert!(
        !written.contains('Y') && written.contains("F2865.") && findings(&summary, "limit_passed").is_empty(),
        "{written}"
    );
}

fn bar(radius: f64) -> Vec<[DVec3; 3]> {
    const SIDES: u32 = 180;
    let rim = |side: u32, x: f64| {
        DVec3::new(x, 0.0, radius).rotate_x(f64::from(side % SIDES) * std::f64::consts::TAU / f64::from(SIDES))
    };
    let facets = |side: u32| {
        let [a, b, c, d] = [rim(side, -9.0), rim(side + 1, -9.0), rim(side + 1, 9.0), rim(side, 9.0)];
        [[a, b, c], [a, c, d], [-9.0 * DVec3::X, b, a], [9.0 * DVec3::X, d, c]]
    };
    (0..SIDES).flat_map(facets).collect()
}
