//! Against LinuxCNC's own interpreter. `FLUTEWISE_RS274` names its `rs274` program.

use std::process::Command;

use glam::DVec3;

use crate::optimizer::free_form_job;
use crate::support::oracle::distance_to_segment;
use crate::support::shapes::FreeForm;
use crate::support::three_axis::{Make, Raster};
use crate::support::{Folder, Row, corpus};

const MACHINE: &str = "[machine]\npreset = 'linuxcnc-xyzac-trt'\n";

struct Canonical {
    rapid: bool,
    end: DVec3,
    axis: DVec3,
    /// For an arc, its middle.
    middle: Option<DVec3>,
    feed: f64,
    scale: f64,
}

/// The moves that `rs274` makes of a program, with M428 and M429 mapped to empty subroutines as a machine's set-up does.
fn interpret(folder: &Folder, program: &str) -> Vec<Canonical> {
    folder.write("tool.tbl", (1..30).map(|tool| format!("T{tool} P{tool} D0 Z0\n")).collect::<String>());
    folder
        .write(
            "m.ini",
            "[RS274NGC]\nSUBROUTINE_PATH=.\nREMAP=M428 modalgroup=10 ngc=none\nREMAP=M429 modalgroup=10 ngc=none\n",
        )
        .write("none.ngc", "o<none> sub\no<none> endsub\nM2\n");
    let rs274 = std::env::var("FLUTEWISE_RS274").expect("set FLUTEWISE_RS274 to LinuxCNC's rs274");
    let output = Command::new(rs274)
        .args(["-g", "-i", "m.ini", "-t", "tool.tbl", program, "canon"])
        .env("HOME", folder.path(""))
        .current_dir(folder.path(""))
        .output()
        .unwrap();
    assert!(output.status.success(), "{program}: {}", String::from_utf8_lossy(&output.stderr));
    let (mut moves, mut scale, mut plane, mut feed) = (Vec::<Canonical>::new(), 1.0, [0, 1, 2], 0.0);
    for line in folder.text("canon").lines() {
        let Some((name, arguments)) = line.split_once('(') else { continue };
        let values: Vec<f64> =
            arguments.trim_end_matches(')').split(", ").filter_map(|value| value.parse().ok()).collect();
        let name = name.rsplit(' ').next().unwrap();
        let (end, middle) = match name {
            "STRAIGHT_TRAVERSE" | "STRAIGHT_FEED" => (DVec3::from_slice(&values) * scale, None),
            "ARC_FEED" => {
                let place = |values: [f64; 3]| {
                    (0..3).map(|index| DVec3::AXES[plane[index]] * values[index] * scale).sum::<DVec3>()
                };
                let (start, end, normal) = (
                    moves.last().unwrap().end,
                    place([values[0], values[1], values[5]]),
                    DVec3::AXES[plane[2]] * values[4].signum(),
                );
                let centre = place([values[2], values[3], 0.0]) + start.project_onto(normal);
                let (from, to) = (start - centre, (end - centre).reject_from(normal));
                let sweep = (normal.dot(from.cross(to)).atan2(from.dot(to)) - 1e-9).rem_euclid(std::f64::consts::TAU);
                (
                    end,
                    Some(
                        centre
                            + from.rotate_axis(normal, 0.5 * sweep) * (0.5 + 0.5 * to.length() / from.length())
                            + 0.5 * (end - start).project_onto(normal),
                    ),
                )
            }
            _ => {
                match name {
                    "USE_LENGTH_UNITS" => scale = if arguments.contains("INCH") { 25.4 } else { 1.0 },
                    "SELECT_PLANE" => {
                        plane = [("XY", [0, 1, 2]), ("XZ", [2, 0, 1]), ("YZ", [1, 2, 0])]
                            .into_iter()
                            .find(|(name, _)| arguments.contains(name))
                            .unwrap()
                            .1
                    }
                    "SET_FEED_RATE" => feed = values[0] * scale,
                    _ => {}
                }
                continue;
            }
        };
        let (a, c) = (values[values.len() - 3].to_radians(), values[values.len() - 1].to_radians());
        moves.push(Canonical {
            rapid: name == "STRAIGHT_TRAVERSE",
            end,
            axis: DVec3::new(a.sin() * c.sin(), a.sin() * c.cos(), a.cos()),
            middle,
            feed,
            scale,
        });
    }
    moves
}

/// Ours lack only the first rapids, which `rs274` makes from an assumed origin.
fn assert_same_moves(folder: &Folder, program: &str) {
    let (theirs, rows) = (interpret(folder, program), folder.points(&format!("{program} --job job.toml")));
    let ours: Vec<&[Row]> = rows.chunk_by(|a, b| a.line() == b.line()).collect();
    let mut rest = theirs.iter();
    for (index, rows) in ours.iter().enumerate() {
        let last = &rows[rows.len() - 1];
        let is_same = |canon: &Canonical| (canon.end - last.tip()).abs().max_element() <= 0.51e-4 * canon.scale;
        let canon = rest.find(|canon| is_same(canon) || !canon.rapid).unwrap();
        assert!(is_same(canon) && canon.rapid == (last.text("kind") == "rapid"), "{program}, line {}", last.line());
        assert!(
            last.maybe("i").is_none() || last.axis().distance(canon.axis) < 2e-6,
            "{program}, line {}",
            last.line()
        );
        if let (Some(feed), true) = (
            last.maybe("feed_mm_min"),
            index > 0 && rows[0].tip().distance(ours[index - 1].last().unwrap().tip()) > 1e-3,
        ) {
            assert!(
                (feed - canon.feed).abs() <= 1e-3 * feed + 0.1,
                "{program}, line {}: F{feed} for {}",
                last.line(),
                canon.feed
            );
        }
        if let Some(middle) = canon.middle {
            let path: Vec<DVec3> = [ours[index - 1].last().unwrap()].into_iter().chain(*rows).map(Row::tip).collect();
            assert!(
                path.windows(2)
                    .any(|chord| distance_to_segment(middle, chord[0], chord[1]) < 1.2e-3 + 2e-4 * canon.scale),
                "{program}, line {}",
                last.line()
            );
        }
    }
    assert!(
        rest.all(|canon| canon.rapid) && theirs.len() - ours.len() <= 4,
        "{program}: {} for {}",
        ours.len(),
        theirs.len()
    );
}

#[test]
#[ignore = "needs the corpus and rs274"]
fn the_linuxcnc_files_give_the_moves_that_linuxcnc_gives() {
    let names =
        ["3D_Chips", "boat-xyzac", "cds", "impeller-7bl-xyzac", "tort"].map(|name| format!("linuxcnc-{name}.ngc"));
    for name in names.iter().map(String::as_str).chain([
        "cutsim-diffuser-4axis.ngc",
        "camotics-bear.nc",
        "fusion360-lead-arcs.nc",
    ]) {
        assert_same_moves(Folder::new().write("job.toml", MACHINE), &corpus(&format!("gcode/{name}")));
    }
}

#[test]
#[ignore = "needs the corpus and rs274"]
fn linuxcnc_accepts_what_is_converted_and_optimised() {
    let folder = free_form_job(&FreeForm::new(2), MACHINE);
    folder.run("convert path.apt -o path.ngc --job job.toml").expect(0);
    folder.edit("job.toml", "path.apt", "path.ngc").optimize();
    assert!(folder.text("path.ngc") != folder.text("out/path.optimized.ngc"));
    let arcs = String::from_utf8_lossy(&std::fs::read(corpus("apt/nx-cutcom-circles.clsf")).unwrap())
        .replace("CUTCOM", "PPRINT");
    folder.write("arcs.cls", arcs).run("convert arcs.cls -o arcs.ngc").expect(0);
    for program in ["path.ngc", "out/path.optimized.ngc", "arcs.ngc"] {
        assert_same_moves(&folder, program);
    }
}

#[test]
#[ignore = "needs the corpus and rs274"]
fn linuxcnc_accepts_what_is_tilted() {
    let raster = Raster { has_arcs: true, is_incremental: true, ends_in_cut: true, ..Raster::plain(Make::Linuxcnc, 9) };
    for mode in ["indexed", "simultaneous"] {
        let folder = raster.job(mode, "");
        folder.edit("job.toml", "trunnion-bc", "linuxcnc-xyzac-trt").optimize();
        assert!(folder.text("out/p.optimized.nc").contains("M428"));
        assert_same_cuts(&folder, "out/p.optimized.nc");
    }
    let folder = Folder::new();
    let job = corpus("jobs/mould-cavity-3axis/job.toml");
    folder.run(&format!("optimize {job} --machine linuxcnc-xyzac-trt --three-axis indexed -o out")).expect(0);
    assert!(folder.text("out/path.optimized.nc").contains("M428"));
    assert_same_cuts(folder.write("job.toml", MACHINE), "out/path.optimized.nc");
}

/// For a program with moves in the machine's coordinates, which only `rs274` makes.
fn assert_same_cuts(folder: &Folder, program: &str) {
    let (theirs, rows) = (interpret(folder, program), folder.points(&format!("{program} --job job.toml")));
    let ours = rows.chunk_by(|a, b| a.line() == b.line()).map(|rows| &rows[rows.len() - 1]);
    let ours: Vec<&Row> = ours.filter(|row| row.text("kind") == "feed").collect();
    let theirs: Vec<&Canonical> = theirs.iter().filter(|canon| !canon.rapid).collect();
    assert_eq!(ours.len(), theirs.len());
    for (row, canon) in ours.into_iter().zip(theirs) {
        assert!(row.tip().distance(canon.end) < 1e-4 && row.axis().distance(canon.axis) < 2e-6, "line {}", row.line());
    }
}
