//! The programs in `tests/faults`. Their twins in other dialects and stages are in `doubts.rs`.

use glam::DVec3;

use crate::support::checks::degrees_between;
use crate::support::control::{Parameters, run};
use crate::support::oracle::distance_to_segment;
use crate::support::post::Dialect;
use crate::support::{Folder, figure, findings};

/// The numbers of all words with a letter.
fn numbers_of(letter: char, program: &str) -> Vec<f64> {
    program.split_whitespace().filter_map(|word| word.strip_prefix(letter)?.parse().ok()).collect()
}

#[test]
fn programs_whose_meaning_is_not_known_come_back_unchanged() {
    for (fault, extension, words) in [
        ("g43.5-q-ignored", "nc", "line 7: `Q10.`"),
        ("klartext-dl-unknown", "h", "line 2: this tool call has an oversize"),
        ("modal-unknown-word-holds-one-operation", "mpf", "line 8: `TOFFL=-3`"),
        ("rollover-spin", "nc", "line 15: C steps by 358°"),
    ] {
        let folder = Folder::with_fault(fault);
        folder.run("optimize job.toml -o out").expect(0).says(words);
        assert_eq!(folder.summary()["verdict"], "incomplete", "{fault}");
        assert!(
            folder.bytes(&format!("out/p.optimized.{extension}")) == folder.bytes(&format!("p.{extension}")),
            "{fault}"
        );
    }
}

#[test]
fn an_axis_that_rolls_over_is_turned_the_short_way() {
    let folder = Folder::with_fault("rollover-spin");
    folder.run("optimize job.toml -o out --rollover").expect(0);
    let written = folder.text("out/p.optimized.nc");
    assert!(written != folder.text("p.nc") && numbers_of('C', &written).iter().all(|c| (0.0..360.0).contains(c)));
    let steps =
        numbers_of('C', &written).windows(2).map(|pair| (pair[1] - pair[0] + 540.0) % 360.0 - 180.0).sum::<f64>();
    assert!((steps - 16.0).abs() < 1e-6, "C ends {steps}° from its start");
}

#[test]
fn the_air_feed_does_not_reach_a_subprogram() {
    let folder = Folder::with_fault("air-feed-leaks-into-subprogram");
    folder.optimize();
    let written = folder.text("out/p.optimized.nc");
    let feeds = numbers_of('F', written.split_once("M98").unwrap().0);
    assert!(feeds.iter().any(|&feed| feed > 3000.0) && feeds.last() == Some(&300.0), "{feeds:?}");
}

#[test]
fn a_ball_centre_program_keeps_its_centres() {
    let folder = Folder::with_fault("ball-centre-program");
    folder.run("optimize job.toml -o out").expect(2).says("p.h:7: ").says("reference = \"centre\"");
    // The first of the two passes keeps its axis, so the second gains only by a seam.
    folder.append("job.toml", "[axis]\nsmooth = false\n").run("optimize job.toml -o out --reference centre").expect(0);
    let written = folder.text("out/p.optimized.h");
    assert!(written != folder.text("p.h") && numbers_of('Z', &written).iter().all(|&z| z >= 3.0), "{written}");
}

#[test]
fn inverse_time_feeds_stay_under_ten_thousand() {
    let folder = Folder::with_fault("g93-f-out-of-range");
    // Two passes of a second each can gain nothing without a seam between them, and without taking longer.
    let summary = folder.append("job.toml", "[axis]\nsmooth = false\nmax_slowdown = 1000\n").optimize();
    assert!(figure(&summary, "operations/0/changed_moves") > 20.0 && findings(&summary, "change_withdrawn").is_empty());
    assert!(numbers_of('F', &folder.text("out/p.optimized.nc")).iter().all(|&feed| feed <= 9999.999));
}

#[test]
fn klartext_stays_within_one_turn() {
    let folder = Folder::with_fault("klartext-leaves-0-360");
    assert!(figure(&folder.optimize(), "operations/0/changed_moves") > 20.0);
    assert!(numbers_of('C', &folder.text("out/p.optimized.h")).iter().all(|c| (0.0..360.0).contains(c)));
}

#[test]
fn points_under_oriaxes_are_spaced_for_even_rotary_motion() {
    let folder = Folder::with_fault("oriaxes-with-vectors");
    assert!(figure(&folder.optimize(), "operations/0/changed_moves") > 10.0);
    let [old, new] = ["p.mpf", "out/p.optimized.mpf"].map(|name| {
        let blocks = folder.text(name).replace("G40 ", "").replace("G54", "");
        run(&blocks, Dialect::Siemens, Parameters::PLAIN).motions
    });
    for &centre in new.iter().flat_map(|motion| &motion.centres) {
        let chords = old.iter().flat_map(|motion| motion.centres.windows(2));
        let off = chords.map(|chord| distance_to_segment(centre, chord[0], chord[1])).fold(f64::INFINITY, f64::min);
        assert!(off < 1.1e-3, "the ball's centre is {off} mm off at {centre}");
    }
}

#[test]
fn blocks_that_controls_read_differently_are_not_converted() {
    let refusal = |fault| Folder::with_fault(fault).run("convert p.nc -o out.h").expect(2);
    refusal("g80-turns-feed-into-rapid").says("p.nc:11: ").says("after G80");
    refusal("g93-arc-feed").says("p.nc:9: ").says("inverse-time feed means on an arc");
}

#[test]
fn an_arc_under_g43_5_ends_with_its_vector() {
    let folder = Folder::with_fault("g43.5-arc-vector-lost");
    folder.run("convert p.nc -o out.apt").expect(0);
    let axis = folder.points("out.apt").last().unwrap().axis();
    assert!(degrees_between(axis, DVec3::new(0.0, 0.5, 0.866025)) < 1e-3, "{axis}");
}

#[test]
fn a_spline_leaves_what_follows_it_untouched() {
    let folder = Folder::with_fault("misread");
    folder.run("optimize spline-g5-1.toml -o out").expect(0).says("line 6: `G5.1` is not understood");
    assert!(folder.bytes("out/spline-g5-1.optimized.nc") == folder.bytes("spline-g5-1.nc"));
}

#[test]
fn volumes_are_right_or_the_doubt_is_named() {
    const BLOCK: &str = "--stock-box=0,0,-10,20,20,0";
    let m94 = "m94.h --stock-box=-20,-20,-10,30,20,1 --shape ball --diameter 6 --machine linuxcnc-xyzac-trt";
    let folder = Folder::with_fault("misread");
    for (arguments, volume, verdict, words) in [
        ("rollover.toml --rollover".to_owned(), Some(6.4), "passed", ""),
        ("rollover.toml".to_owned(), None, "incomplete", "--rollover"),
        (m94.to_owned(), Some(67.1), "passed", ""),
        (format!("m600.nc {BLOCK}"), None, "incomplete", "`M600` is not understood"),
        (format!("t-without-m6.nc {BLOCK}"), Some(113.1), "passed", "each T word is taken to change the tool"),
        (format!("okuma-g15.min {BLOCK} --shape ball --diameter 6"), Some(113.1), "incomplete", "work offset G15 H2"),
    ] {
        folder.run(&format!("analyze {arguments} -o out")).expect(0).says(words);
        let summary = folder.summary();
        assert_eq!(summary["verdict"], verdict, "{arguments}");
        assert_eq!(figure(&summary, "result/collisions"), 0.0, "{arguments}");
        let removed = figure(&summary, "result/removed_mm3");
        assert!(volume.is_none_or(|volume| (removed - volume).abs() < 0.1), "{arguments}: {removed}");
    }
}

#[test]
fn ordinary_programs_are_read_whole() {
    let folder = Folder::with_fault("misread");
    for (arguments, dialect, length, warning) in [
        ("nx-g71.nc", "gcode", 20.0, ""),
        ("g68-z-lost.nc", "gcode", 25.7, ""),
        ("m98.nc", "gcode", 58.3, ""),
        ("acp.mpf --job ac.toml", "siemens", 20.0, ""),
        ("okuma-g169.min --job ac.toml", "okuma", 15.0, ""),
        ("okuma-g56.min", "okuma", 20.0, "work offset G15 H2"),
        ("m-with-argument.mpf", "siemens", 5.0, "list \"M202\""),
        ("camworks-cycle.clt", "apt", 11.2, "its operation is left untouched"),
    ] {
        let facts = folder.facts(arguments);
        assert_eq!(facts["dialect"], dialect, "{arguments}");
        assert!((figure(&facts, "feed_length_mm") - length).abs() < 0.05, "{arguments}: {facts}");
        let warnings = facts["warnings"].as_array().unwrap();
        assert_eq!(warnings.len(), usize::from(!warning.is_empty()), "{arguments}: {warnings:?}");
        assert!(warnings.iter().all(|own| own.as_str().unwrap().contains(warning)), "{arguments}: {warnings:?}");
    }
    let okuma = folder.points("okuma-g169.min --job ac.toml");
    assert!(okuma[0].axis().distance(DVec3::new(0.0, -0.5, 0.866)) < 1e-3);
    assert!(okuma[okuma.len() - 1].axis().distance(DVec3::new(0.0, -0.423, 0.906)) < 1e-3);
}

#[test]
fn acp_and_acn_go_the_way_that_they_name() {
    let folder = Folder::with_fault("misread");
    let travel = || {
        folder.run("analyze acp.mpf --machine trunnion-ac --stock-box=0,-9,-9,20,9,1 --shape ball --diameter 6 -o out");
        figure(&folder.summary(), "result/rotary_travel_deg")
    };
    assert!((travel() - 40.0).abs() < 1e-6);
    folder.edit("acp.mpf", "ACP(10)", "ACN(10)");
    assert!((travel() - 360.0).abs() < 1e-6);
}

#[test]
fn fusions_comments_name_its_operations() {
    let folder = Folder::with_fault("misread");
    let names: Vec<_> =
        [0, 1].map(|index| folder.facts("fusion-operation-names.nc")["operations"][index]["name"].clone()).into();
    assert_eq!(names, ["ADAPTIVE1", "PARALLEL1"]);
    folder.write(
        "job.toml",
        "toolpath = 'fusion-operation-names.nc'\nstock.box = [[0, 0, -5], [10, 10, 0]]\ntool.rpm = 9000\nfeed.air = 3000\n",
    );
    let changed = |pattern: &str| {
        folder.run(&format!("optimize job.toml --operation {pattern} -o out")).expect(0);
        let text = folder.text("out/fusion-operation-names.optimized.nc");
        text.split("(PARALLEL1)").map(|blocks| blocks.contains("F3000")).collect::<Vec<_>>()
    };
    folder.edit("fusion-operation-names.nc", "X10.", "X30.").edit("fusion-operation-names.nc", "X10.", "X30.");
    assert_eq!(changed("PARALLEL1"), [false, true]);
    assert_eq!(changed("operation?1"), [true, true], "a job from before such names were read means what it did");
}

#[test]
fn a_wrapping_pass_is_turned_whole_and_stays_within_one_turn() {
    let folder = Folder::with_fault("misread");
    let job = "rollover-optimize.nc --part plate.stl --allowance 0.3 --machine linuxcnc-xyzac-trt";
    folder.run(&format!("optimize {job} --rollover -o out")).expect(0);
    assert!(figure(&folder.summary(), "operations/0/changed_moves") >= 30.0);
    assert!(
        numbers_of('C', &folder.text("out/rollover-optimize.optimized.nc")).iter().all(|c| (0.0..360.0).contains(c))
    );
}

#[test]
fn a_tilted_plane_alone_does_not_turn_the_tool() {
    let folder = Folder::with_fault("misread");
    folder
        .run("inspect g68-2-without-g53-1.nc --job ac.toml")
        .expect(0)
        .says("nothing has swung the tool square to it");
}
