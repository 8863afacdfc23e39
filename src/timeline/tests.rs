use std::f64::consts::TAU;
use std::fmt::Write;
use std::ops::Range;
use std::path::Path;

use glam::DVec3;

use super::drives::Joints;
use super::*;
use crate::machine::{Machine, preset};
use crate::support::text::TextFile;
use crate::toolpath::{Kind, Program, ReadOptions};

const RAPID_FEED: f64 = 15_000.0;
/// So high that it limits nothing.
const ANY: f64 = 1e9;

fn drives(acceleration: f64, jerk: f64) -> Drives {
    Drives {
        linear: [Drive { speed: 1000.0, acceleration, jerk }; 3],
        rotary: Drive::TYPICAL_ROTARY,
        layout: None,
        corner_tolerance: 0.02,
        axis_tolerance: 0.01,
        block_seconds: 1e-6,
    }
}

fn on(machine: &Machine, drives: Drives) -> Drives {
    Drives { layout: Some(crate::machine::Layout::new(machine, [DVec3::ZERO; 2], 300.0)), ..drives }
}

/// `|` parts the blocks.
fn path(blocks: &str, machine: Option<&Machine>) -> Toolpath {
    let text = format!("G21 G90 G17|T1 M6|S1000 M3|G43.4 H1|{blocks}|M30|").replace('|', "\n");
    let options = ReadOptions { machine: machine.cloned(), ..ReadOptions::default() };
    Program::parse(Path::new("p.nc"), TextFile::from_string(text), &options).unwrap().path
}

fn programmed(motion: &Move) -> Option<f64> {
    Some(60.0 * motion.length() / if motion.kind == Kind::Rapid { RAPID_FEED } else { motion.feed? })
}

fn seconds(path: &Toolpath, drives: &Drives) -> f64 {
    Timeline::new(path, drives, &programmed).seconds.iter().sum()
}

#[track_caller]
fn assert_within(got: f64, wanted: f64, share: f64) {
    assert!((got / wanted - 1.0).abs() <= share, "{got} for {wanted}");
}

/// The least time from rest to rest, by the seven phases of a jerk-limited move.
fn seven_phases(length: f64, Drive { speed, acceleration, jerk }: Drive) -> f64 {
    let ramp = |top: f64| match top * jerk > acceleration * acceleration {
        true => top / acceleration + acceleration / jerk,
        false => 2.0 * (top / jerk).sqrt(),
    };
    let top = if speed * ramp(speed) <= length {
        speed
    } else if length * jerk * jerk < 2.0 * acceleration.powi(3) {
        (0.25 * length * length * jerk).cbrt()
    } else {
        let to_full = acceleration / jerk;
        0.5 * acceleration * ((to_full * to_full + 4.0 * length / acceleration).sqrt() - to_full)
    };
    length / top + ramp(top)
}

#[test]
fn a_line_takes_the_time_of_a_jerk_limited_move() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut between = |low: f64, high: f64| low * (high / low).powf(random.f64());
    for _ in 0..300 {
        let (length, feed) = (between(0.1, 500.0), between(100.0, 30_000.0));
        let drive = Drive { speed: feed / 60.0, acceleration: between(200.0, 1e4), jerk: between(2e3, 5e5) };
        let line = path(&format!("G0 X0 Y0 Z0|G1 X{:.6} Y{:.6} F{feed:.4}", 0.6 * length, 0.8 * length), None);
        assert_within(seconds(&line, &drives(drive.acceleration, drive.jerk)), seven_phases(length, drive), 0.02);
    }
}

#[test]
fn a_circle_is_run_at_the_feed_that_its_acceleration_or_jerk_allows() {
    for radius in [2.0f64, 10.0, 80.0] {
        let circles =
            path(&format!("G0 X{radius} Y0 Z0|F50000{}", format!("|G3 X{radius} Y0 I-{radius} J0").repeat(30)), None);
        let slow_jerk = 20_000.0;
        for (drives, speed) in [
            (drives(1000.0, ANY), (1000.0 * radius).sqrt()),
            (drives(ANY, slow_jerk), (slow_jerk * radius * radius).cbrt()),
        ] {
            let timeline = Timeline::new(&circles, &drives, &programmed);
            assert_within(timeline.feed_at(15, 0.3), 60.0 * speed, 0.015);
            assert_within(timeline.seconds.iter().sum(), 30.0 * TAU * radius / speed, 0.025);
        }
    }
}

#[test]
fn a_rotary_axis_alone_takes_the_time_of_its_own_drive() {
    let machine = preset("trunnion-ac").unwrap();
    for (word, degrees, place) in [("A80 C0", 80f64, 0), ("A3 C0", 3.0, 0), ("A0 C170", 170.0, 1)] {
        let swing = path(&format!("G0 X0 Y0 Z0 A0 C0|G0 {word}"), Some(&machine));
        let wanted = seven_phases(degrees.to_radians(), Drive::TYPICAL_ROTARY[place]);
        assert_within(seconds(&swing, &on(&machine, drives(2000.0, 3e4))), wanted, 0.02);
    }
}

/// The tip stands still on the part, 200 mm from the table's centre or 300 mm from the head's pivot.
#[test]
fn the_linear_axes_follow_a_table_and_a_head() {
    let slow = Drives { linear: [Drive { speed: 10.0, acceleration: ANY, jerk: ANY }; 3], ..drives(ANY, ANY) };
    for (name, start, end, arm) in [("trunnion-ac", "A0 C-5", "C5", 200.0), ("head-b-table-c", "B-5 C0", "B5", 300.0)] {
        let machine = preset(name).unwrap();
        let swing = path(&format!("G0 X200 Y0 Z0 {start}|G0 {end}"), Some(&machine));
        let chord = 2.0 * arm * 5f64.to_radians().sin();
        assert_within(seconds(&swing, &on(&machine, slow.clone())), chord / 10.0, 0.02);
    }
}

/// A five-axis path with curves and a few sharp corners, each of whose blocks is cut into some equal ones.
fn wandering(seed: u64, pieces: impl Fn(usize) -> usize) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let (mut at, mut heading) = ([40.0, 0.0, 10.0, 30.0, 0.0], 0f64);
    let mut blocks = String::from("G0 X40 Y0 Z10 A30 C0|G1 F4000");
    for block in 0..150 {
        heading += if block % 25 == 24 { 3.0 * random.f64() } else { 0.1 * random.f64() };
        let (length, wave) = (0.5 + 2.0 * random.f64(), (block as f64 / 6.0).sin());
        let step = [heading.cos(), heading.sin(), 0.2 * wave, 0.5 * wave, 1.0 + 1.5 * wave].map(|part| part * length);
        for _ in 0..pieces(block) {
            (0..5).for_each(|axis| at[axis] += step[axis] / pieces(block) as f64);
            let [x, y, z, a, c] = at;
            write!(blocks, "|X{x:.5} Y{y:.5} Z{z:.5} A{a:.5} C{c:.5}").unwrap();
        }
    }
    blocks
}

#[test]
fn other_blocks_on_the_same_path_take_the_same_time() {
    for (seed, name) in [(1, "trunnion-ac"), (2, "head-ac"), (3, "trunnion-ac")] {
        let machine = preset(name).unwrap();
        let time = |blocks: String| seconds(&path(&blocks, Some(&machine)), &on(&machine, drives(2000.0, 3e4)));
        let whole = time(wandering(seed, |_| 1));
        assert_within(time(wandering(seed, |_| 4)), whole, 0.01);
        assert_within(time(wandering(seed, |block| 1 + block * 7 % 5)), whole, 0.01);
    }
    let rapids = |blocks| seconds(&path(blocks, None), &drives(2000.0, 3e4));
    assert_within(rapids("G0 X0 Y0 Z0|X1|X30|X90"), rapids("G0 X0 Y0 Z0|X90"), 0.002);
}

#[test]
fn short_blocks_exact_stops_and_tight_corners_cost_time() {
    let blocks: String = (1..=1000).map(|block| format!("|X{:.1}", 0.1 * f64::from(block))).collect();
    let line = path(&format!("G0 X0 Y0 Z0|G1 F6000{blocks}"), None);
    let ideal = drives(2000.0, 3e4);
    let held_back = seven_phases(100.0, Drive { speed: 25.0, ..ideal.linear[0] });
    assert_within(seconds(&line, &Drives { block_seconds: 0.004, ..ideal.clone() }), held_back, 0.005);

    let corner = |mode: &str| path(&format!("{mode}|G0 X0 Y0 Z0|G1 X20 F6000|Y20"), None);
    let one_leg = seven_phases(20.0, Drive { speed: 100.0, ..ideal.linear[0] });
    assert_within(seconds(&corner("G61"), &ideal), 2.0 * one_leg, 0.01);
    let rounded = |corner_tolerance| seconds(&corner("G64"), &Drives { corner_tolerance, ..ideal.clone() });
    assert!(0.4 < rounded(0.5) && rounded(0.5) < rounded(0.02), "{} {}", rounded(0.5), rounded(0.02));
}

#[test]
fn rounding_keeps_to_the_tolerance() {
    let machine = preset("trunnion-ac").unwrap();
    let (path, drives) = (path(&wandering(4, |_| 1), Some(&machine)), on(&machine, drives(2000.0, 3e4)));
    let run = Run::new(&path, 1..path.moves.len(), &drives, &programmed).unwrap();
    let off_path = |sample: &rounding::Sample| {
        let index = (sample.place as usize).min(path.moves.len() - 1);
        path.moves[index].pose_at(sample.place - index as f64).tip.distance(sample.coordinates.point)
    };
    let farthest = Rounded::new(&run, &drives).samples().iter().map(off_path).fold(0.0, f64::max);
    assert_within(farthest, drives.corner_tolerance, 0.35);
}

#[test]
fn reversals_are_counted_beyond_a_dead_band() {
    let machine = preset("trunnion-ac").unwrap();
    let path = path("G0 X0 Y0 Z0 A10 C0|A20 C5|A19.95|A30 C10|A25|A24.95|A26 C8", Some(&machine));
    for machine in [Some(&machine), None] {
        let motion = RotaryMotion::of(&path.moves, machine);
        assert_eq!(motion.reversals, 3);
        assert_within(motion.travel.to_degrees(), 26.2 + 12.0, 1e-6);
    }
}

/// Our time over TOPP-RA's for some feed moves. That knows no jerk, so the drives here have none to speak of.
fn over_time_optimal(path: &Toolpath, moves: Range<usize>, machine: &Machine) -> f64 {
    let mut drives = on(machine, drives(1000.0, ANY));
    drives.linear.iter_mut().for_each(|drive| drive.speed = 150.0);
    drives.rotary.iter_mut().for_each(|drive| drive.jerk = ANY);
    let run = Run::new(path, moves.clone(), &drives, &programmed).unwrap();
    let row = |sample: &rounding::Sample| {
        let Joints { linear, rotary } = Joints::at(sample.coordinates, drives.layout.as_ref());
        [sample.distance, sample.seconds, linear.x, linear.y, linear.z, rotary.x, rotary.y]
    };
    let axes = || drives.linear.iter().chain(&drives.rotary);
    let problem = serde_json::json!({
        "samples": Rounded::new(&run, &drives).samples().iter().map(row).collect::<Vec<_>>(),
        "speeds": axes().map(|drive| drive.speed).collect::<Vec<_>>(),
        "accelerations": axes().map(|drive| drive.acceleration).collect::<Vec<_>>(),
    });
    let (ours, theirs) = (Profile::of(&run, &drives).seconds, solved_by_toppra(&problem.to_string()));
    let ideal: f64 = path.moves[moves].iter().filter_map(programmed).sum();
    println!("{ours:.3} s, TOPP-RA {theirs:.3} s, as programmed {ideal:.3} s");
    assert!(theirs > 1.2 * ideal, "the drives must matter");
    ours / theirs
}

#[test]
#[ignore = "needs toppra"]
fn the_lobes_take_the_time_that_an_outside_solver_finds() {
    for name in ["trunnion-ac", "head-ac"] {
        let machine = preset(name).unwrap();
        let options = ReadOptions { machine: Some(machine.clone()), ..ReadOptions::default() };
        let file = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases/lobes/lobes.nc");
        let path = Program::read(Path::new(file), &options).unwrap().path;
        assert_within(over_time_optimal(&path, 2..900, &machine), 1.0, 0.05);
    }
}

/// An optimal motion may pass a bend faster than it could hold, by changing its speed in it. A control does not, and nor
/// do we, which shows where a path is all bends.
#[test]
#[ignore = "needs toppra"]
fn a_path_of_random_bends_takes_a_little_longer_than_it_could() {
    for (seed, name) in [(5, "trunnion-ac"), (6, "trunnion-ac"), (7, "head-ac")] {
        let machine = preset(name).unwrap();
        let path = path(&wandering(seed, |_| 1), Some(&machine));
        let ratio = over_time_optimal(&path, 1..path.moves.len(), &machine);
        assert!((1.0..1.15).contains(&ratio), "{ratio}");
    }
}

fn solved_by_toppra(problem: &str) -> f64 {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, problem).unwrap();
    let python = std::env::var("FLUTEWISE_PYTHON").expect("set FLUTEWISE_PYTHON to a Python with toppra");
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/outside/time_optimal.py");
    let output = std::process::Command::new(python).arg(script).arg(file.path()).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).trim().parse().unwrap()
}
