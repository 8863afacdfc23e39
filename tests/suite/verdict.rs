//! The verdict and its findings: the same everywhere, with figures and with lines in both programs.

use serde_json::Value;

use crate::support::shapes::{block, stl};
use crate::support::{Folder, corpus, figure, findings};

const TITANIUM: &str = "[material]\nname = 'Ti6Al4V'\n";

/// The plate with a force limit, and room for any offset.
fn limited(stiffness: f64) -> Folder {
    let folder = Folder::with_case("plate");
    let tables = "[feed]\nmax_force = 120\n[compensation]\nmax_offset = 0.5\nmax_slope = 0.5\n";
    folder.append("job.toml", &format!("stiffness = {stiffness}\n{TITANIUM}{tables}"));
    folder
}

/// Keeps the plate's first two passes, for a job that is slow.
fn shorten(folder: &Folder) -> &Folder {
    let text = folder.text("plate.apt");
    let fifth_rapid = text.match_indices("RAPID").nth(4).unwrap().0;
    folder.write("plate.apt", format!("{}FINI\n", &text[..fifth_rapid]))
}

fn last_line(finding: &Value, side: &str) -> u64 {
    finding[side].as_array().unwrap().last().map_or(0, |range| range[1].as_u64().unwrap())
}

#[test]
fn the_terminal_the_report_and_the_summary_agree_and_strict_fails_what_is_incomplete() {
    for (last_record, tables, verdict, statuses) in [
        ("SPINDL/OFF", "", "passed", [0, 0]),
        ("SHOPMAC/1", "", "incomplete", [0, 1]),
        ("SPINDL/OFF", "[feed]\nmax_chip = 0.0001\n", "failed", [1, 1]),
    ] {
        let folder = Folder::with_case("wall");
        folder.edit("wall.apt", "SPINDL/OFF", last_record).append("job.toml", tables);
        for command in ["analyze", "optimize"] {
            let output = folder.run(&format!("{command} job.toml -o out")).expect(statuses[0]);
            assert!(output.stdout.starts_with(&format!("Verdict: {verdict}")), "{}", output.stdout);
            assert_eq!(folder.summary()["verdict"], verdict);
            assert!(folder.text("out/report.html").contains(&format!("Verdict: {verdict}")), "{verdict}");
        }
        folder.run("optimize job.toml -o out --strict").expect(statuses[1]);
    }
}

#[test]
fn compensation_does_not_undo_the_force_limit() {
    let summary = limited(0.3).optimize();
    assert!(figure(&summary, "compensation/changed_moves") > 300.0);
    assert!(figure(&summary, "result/force_peak_n/max") <= 121.2);
}

#[test]
fn findings_name_lines_that_exist_in_the_input_and_in_the_result() {
    let folder = limited(0.02);
    assert!(shorten(&folder).run("optimize job.toml -o out").status < 2);
    let summary = folder.summary();
    let [input, result] = ["plate.apt", "out/plate.optimized.apt"].map(|name| folder.text(name).lines().count() as u64);
    let all = summary["findings"].as_array().unwrap();
    assert!(
        all.iter().any(|finding| last_line(finding, "result_lines") > last_line(finding, "input_lines")),
        "{all:?}"
    );
    for finding in all {
        assert!(
            last_line(finding, "input_lines") <= input && last_line(finding, "result_lines") <= result,
            "{finding}"
        );
    }
}

#[test]
fn a_limit_that_is_not_met_says_which_where_and_by_how_much() {
    let folder = Folder::with_case("plate");
    shorten(&folder).append("job.toml", &format!("{TITANIUM}[feed]\nmax_force = 110\nmin = 450\n"));
    folder.run("optimize job.toml -o out").expect(1).says("`feed.min`");
    let summary = folder.summary();
    let finding = findings(&summary, "limit_passed")[0];
    assert_eq!((&finding["severity"], &finding["figures"]["key"]), (&"error".into(), &"feed.max_force".into()));
    assert!((figure(finding, "figures/value") - figure(&summary, "result/force_peak_n/max")).abs() < 0.01);
    let is_named = |line: usize| {
        let passed = findings(&summary, "limit_passed");
        let mut ranges = passed.into_iter().flat_map(|finding| finding["result_lines"].as_array().unwrap());
        ranges.any(|range| (figure(range, "0")..=figure(range, "1")).contains(&(line as f64)))
    };
    let rows = folder.rows("out/points.csv");
    assert!(rows.iter().filter(|row| row.maybe("force_peak_n") > Some(111.2)).all(|row| is_named(row.line())));
}

#[test]
fn an_offset_holds_to_the_end_of_a_pass_and_leaves_on_the_retract() {
    let folder = Folder::with_case("plate");
    let is_past_the_middle =
        |line: &&str| line.split(',').nth(1).and_then(|y| y.parse().ok()).is_some_and(|y: f64| y > 12.0);
    let mut program = String::new();
    for line in shorten(&folder).text("plate.apt").lines() {
        if !line.starts_with("GOTO") || !is_past_the_middle(&line) {
            program += &format!("{line}\n");
        } else if program.ends_with("RAPID\n") {
            program += &format!("{}\n", line.replace("24.705905", "11.705905"));
        }
    }
    folder
        .write("plate.apt", program)
        .append("job.toml", &format!("stiffness = 0.3\n[axis]\nenabled = false\n{TITANIUM}[compensation]\n"));
    folder.optimize();
    let last_error = |name| folder.rows(name).iter().rev().find_map(|row| row.maybe("error_um")).unwrap().abs();
    assert!(last_error("out/original.csv") > 10.0 && last_error("out/points.csv") < 1.5);
    let ends = ["plate.apt", "out/plate.optimized.apt"].map(|name| folder.points(name).last().unwrap().tip());
    assert_eq!(ends[0], ends[1]);
}

/// The wall's tool has 7.16 N/µm at its tip by the beam model.
#[test]
fn the_beams_own_stiffness_gives_the_beams_own_error() {
    let [of_beam, given] = ["", "stiffness = 7.16"].map(|key| {
        let folder = Folder::with_case("wall");
        folder.append("job.toml", &format!("{key}\n[material]\nname = 'Al7075-T6'\n")).analyze();
        figure(&folder.summary(), "result/error_um/mean")
    });
    assert!((given / of_beam - 1.0).abs() < 0.005, "{given} and {of_beam}");
}

#[test]
fn an_impossible_feed_is_named_before_the_work() {
    let folder = Folder::with_case("wall");
    folder.edit("wall.apt", "FEDRAT/600.0", "FEDRAT/4500000");
    folder.run("analyze job.toml -o rough").expect(0).says("4500000 mm/min, which no machine reaches");
    folder.append("job.toml", TITANIUM).run("optimize job.toml -o out").expect(2).says("wall.apt:10: ").says("4500000");
    assert!(!folder.path("out").exists());
}

/// The plate's tool leans by 15° and passes 20 mm from a post whose top is 45 mm up.
fn beside_a_post(tool_keys: &str) -> Folder {
    let folder = Folder::with_case("plate");
    let job = "toolpath = 'plate.apt'\npart = 'part.stl'\nfixtures = ['post.stl']\n[stock]\nallowance = 0.4\n[tool]\n";
    shorten(&folder).write("post.stl", stl(&block([20.0, 0.0, 0.0], [24.0, 40.0, 45.0])));
    folder.write("job.toml", format!("{job}flute_length = 20\n{tool_keys}\n"));
    folder
}

#[test]
fn a_collision_says_what_hits_what_how_deep_and_the_length_that_clears() {
    let holder = "holder = [{ diameter = 24, length = 40 }]";
    let folder = beside_a_post(&format!("stickout = 40\n{holder}"));
    folder.run("analyze job.toml -o out").expect(1).says("the holder of tool 1 enters fixture 1");
    let summary = folder.summary();
    let collision = findings(&summary, "collision")[0];
    // The second pass is at x = 10.5 or less, and the holder reaches 12 mm from it.
    let reach = folder.points("plate.apt").last().unwrap().tip().x + 12.0;
    assert!((figure(collision, "figures/depth_mm") - (reach - 20.0)).abs() < 0.1, "{collision}");
    let length = figure(collision, "figures/clearing_stickout_mm");
    beside_a_post(&format!("stickout = {length}\n{holder}")).run("analyze job.toml -o out").expect(0);
    beside_a_post(&format!("stickout = {}\n{holder}", length - 2.5)).run("analyze job.toml -o out").expect(1);
}

#[test]
fn an_assumed_holder_that_would_hit_is_unchecked() {
    let folder = beside_a_post("");
    let output = folder.run("analyze job.toml -o out").expect(0).says("would clear it").says("holder is unchecked");
    assert!(output.stdout.starts_with("Verdict: incomplete"), "{}", output.stdout);
    assert!(figure(findings(&folder.summary(), "unchecked_tool")[0], "figures/clearing_stickout_mm") > 45.0);
    assert!(!folder.text("out/report.html").contains("No gouge or collision is predicted"));
}

/// A ball of diameter 6 is taken to have 6 mm of flute, and the slot is 9 mm deep.
#[test]
fn a_cut_above_the_assumed_flutes_is_unchecked() {
    let folder = Folder::new();
    folder.write("slot.nc", "G21 G90\nT1 M6\nG0 X-9. Y10. Z-9.\nG1 X30. F500.\nM30\n");
    let command = "analyze slot.nc --stock-box=0,0,-20,20,20,0 --shape ball --diameter 6 -o out";
    folder.run(command).expect(0).says("cuts above its assumed flute length");
    let length = figure(findings(&folder.summary(), "unchecked_tool")[0], "figures/clearing_flute_length_mm");
    // The shank is to keep the usual clearance of 1 mm, as it is for the least flute length.
    assert!((9.9..=10.5).contains(&length), "{length}");
}

#[test]
fn the_verdict_says_first_how_little_was_simulated() {
    let folder = Folder::with_fault("misread");
    let output = folder
        .edit("okuma-g169.min", "G169", "G168")
        .run("analyze okuma-g169.min --stock-box=0,0,-9,9,9,0 --shape ball --diameter 6 -o out")
        .expect(0);
    assert!(output.stdout.starts_with("Verdict: incomplete: no feed block was simulated"), "{}", output.stdout);
    assert_eq!(figure(&folder.summary(), "simulated_share"), 0.0);
}

#[test]
fn a_material_of_another_family_is_never_suggested() {
    for name in ["1.2379", "A356", "Inconel625"] {
        let output = Folder::with_case("wall").run(&format!("analyze job.toml --material {name} -o out")).expect(2);
        assert!(!output.stderr.contains("did you mean"), "{}", output.stderr);
    }
    Folder::with_case("wall").run("analyze job.toml --material Ti6Al4 -o out").expect(2).says("did you mean");
}

#[test]
#[ignore = "needs the corpus"]
fn feeds_in_the_millions_are_refused_in_a_real_program() {
    let flags = "--stock-box=-60,-60,-50,60,60,0 --shape ball --diameter 10 --material 42CrMo4";
    let program = corpus("gcode/linuxcnc-3D_Chips.ngc");
    Folder::new().run(&format!("optimize {program} {flags} -o out")).expect(2).says("which no machine reaches");
}
