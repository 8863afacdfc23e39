//! Limits that need no figure in newtons: the programmed loads, the tool's stress and deflection, and the power curve.

use std::f64::consts::PI;

use crate::support::{Folder, Row, corpus, figure, findings};

const JOB: &str = "toolpath = 'path.nc'\n[stock]\nbox = [[0, 0, -20], [200, 60, 0]]\n[material]\nname = 'Al7075'
[tool]\nshape = 'flat'\ndiameter = 10\nflutes = 3\nflute_length = 12\nstickout = 40\nholder = [{ diameter = 20, length = 40 }]\n";
/// A side cut of 5 mm on line 6, one of 0.3 mm on line 10, a short and deep slot on line 14, and air on line 16.
const PROGRAM: &str =
    "G21 G90\nT1 M6\nS9000 M3\nG0 X-10 Y0 Z5\nZ-3\nG1 X210 F1200\nG0 Z5\nX-10 Y0.3\nZ-3\nG1 X210\nG0 Z5
X-10 Y30\nZ-9\nG1 X1\nX-10\nY60\nG0 Z5\nM30\n";

fn job() -> Folder {
    let folder = Folder::new();
    folder.write("job.toml", JOB).write("path.nc", PROGRAM);
    folder
}

/// The rows of the written program, analysed with no limits at all.
fn optimized(folder: &Folder, flags: &str) -> Vec<Row> {
    folder.run(&format!("optimize job.toml {flags} -o out")).expect(0);
    folder.write("again.toml", JOB.replace("path.nc", "out/path.optimized.nc"));
    folder.run("analyze again.toml -o again").expect(0);
    folder.rows("again/points.csv")
}

fn greatest<'a>(rows: impl IntoIterator<Item = &'a Row>, column: &str) -> f64 {
    rows.into_iter().filter_map(|row| row.maybe(column)).fold(0.0, f64::max)
}

#[test]
fn programmed_limits_keep_the_heavy_cut_hasten_the_light_one_and_slow_the_spike() {
    let folder = job();
    let rows = optimized(&folder, "--limits programmed");
    let feed_near = |x: f64, y: f64| {
        let distance = |row: &&Row| (1e3 * row.tip().truncate().distance([x, y].into())) as u64;
        rows.iter().filter(|row| row.maybe("feed_mm_min").is_some()).min_by_key(distance).unwrap().get("feed_mm_min")
    };
    assert_eq!([feed_near(100.0, 0.0), feed_near(-10.0, 45.0)], [1200.0, 2400.0]);
    assert!((2300.0..=2400.0).contains(&feed_near(100.0, 0.3)));
    assert_eq!(rows.iter().filter_map(|row| row.maybe("feed_mm_min")).fold(f64::INFINITY, f64::min), 600.0);
    let summary = folder.summary();
    assert!(greatest(&rows, "force_peak_n") < 0.8 * figure(&summary, "original/force_peak_n/max"));
    assert!(figure(&summary, "result/machine_time_s") < 0.8 * figure(&summary, "original/machine_time_s"));
    let account = folder.run("optimize job.toml --limits programmed -o out").stdout;
    assert!(account.lines().nth(2).is_some_and(|line| line.starts_with("Machine time") && line.ends_with("saved")));
}

#[test]
fn roughing_that_an_allowance_does_not_describe_is_not_hastened() {
    let folder = job();
    let floor = crate::support::shapes::block([0.0, 25.0, -20.0], [200.0, 60.0, -9.0]);
    folder.write("part.stl", crate::support::shapes::stl(&floor));
    folder.run("optimize job.toml --part part.stl --allowance 0.3 --limits programmed -o out").expect(0);
    assert_eq!(folder.text("out/path.optimized.nc"), PROGRAM);
    assert_eq!(findings(&folder.summary(), "left_alone").len(), 1);
}

#[test]
fn a_ramp_keeps_its_feed_and_a_limit_that_protects_the_tool_raises_no_cut() {
    let folder = job();
    folder.edit("path.nc", "G1 X210\nG0 Z5", "G1 X210 Z-5\nZ5 F5000\nF1200");
    for flags in ["--limits programmed", "--max-stress 2000"] {
        let rows = optimized(&folder, flags);
        let on_ramp = rows.iter().filter(|row| row.tip().y == 0.3 && (20.0..180.0).contains(&row.tip().x));
        assert_eq!(greatest(on_ramp, "feed_mm_min"), 1200.0, "{flags}");
    }
}

#[test]
fn no_peak_rises_though_the_tool_is_tilted_too() {
    let folder = Folder::new();
    folder.run("init --example mould -o .").expect(0);
    folder.run("optimize steel.toml -o out").expect(0);
    let summary = folder.summary();
    let ratio =
        |name: &str| figure(&summary, &format!("result/{name}")) / figure(&summary, &format!("original/{name}"));
    assert!(ratio("force_peak_n/max") <= 1.01 && ratio("machine_time_s") < 0.85 && ratio("finish_error_um/p95") < 0.2);
    assert!(ratio("tip_in_cut_mm") < 0.1, "a spike that the program bears must not undo the tilt");
}

#[test]
fn stress_and_deflection_give_the_forces_of_their_closed_forms() {
    let by_stress = 120.0 * PI * 1000.0 / 32.0 / 40.0;
    let rigidity = |diameter: f64| 3.0 * 600e3 * PI * diameter.powi(4) / 64.0;
    let by_deflection = 0.025 / (12f64.powi(3) / rigidity(8.0) + (40f64.powi(3) - 12f64.powi(3)) / rigidity(10.0));
    for (flag, force) in [("--max-stress 120", by_stress), ("--max-deflection-um 25", by_deflection)] {
        let folder = job();
        folder.edit("path.nc", "Z-9", "Z-5");
        let peak = greatest(&optimized(&folder, flag), "force_peak_n");
        assert!((0.97..=1.01).contains(&(peak / force)), "{flag}: {peak} for {force}");
        folder.run(&format!("analyze job.toml {flag} -o out")).expect(1).says(flag.split(' ').next().unwrap());
    }
}

#[test]
fn the_power_curve_is_read_at_the_programmed_speed() {
    let folder = job();
    folder.edit("path.nc", "Z-9", "Z-4");
    let power = greatest(&optimized(&folder, "--power-curve 6000,900,12000,1500"), "power_w");
    assert!((0.97..=1.01).contains(&(power / 1200.0)), "{power}");
    folder.run("optimize job.toml --power-curve 6000,9,12000,15 -o out").expect(2).says("kW");
    folder.run("optimize job.toml --power-curve 6000,900,12000 -o out").expect(2).says("pairs");
}

#[test]
#[ignore = "needs the corpus"]
fn no_peak_of_the_real_clamp_rises_and_it_saves_a_fifth() {
    let folder = Folder::new();
    let program = corpus("gcode-more/fusion-ball-clamp-inch.ngc");
    let flags = "--stock-box -90,-19,-19,90,19,1 --material 6061-T6 --limits programmed";
    folder.run(&format!("optimize {program} {flags} -o out")).expect(0);
    let summary = folder.summary();
    assert!(figure(&summary, "result/machine_time_s") < 0.8 * figure(&summary, "original/machine_time_s"));
    for operation in summary["operations"].as_array().unwrap() {
        assert!(figure(operation, "result/force_peak_n/max") <= figure(operation, "original/force_peak_n/max"));
    }
}
