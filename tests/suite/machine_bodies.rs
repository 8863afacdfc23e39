//! The spindle, the table, the cradle and the linear travel, in closed forms and on the example's machine.

use serde_json::Value;

use crate::support::shapes::{block, stl};
use crate::support::three_axis::{Make, Raster, TOOL};
use crate::support::{Folder, figure, findings};

/// The tip grazes a small stock from (0, 0, 10) to (1, 0, 10), 50 mm above the table's centre. `TOOL` ends 70 mm above it.
fn held_at(b: f64, c: f64, machine: &str) -> Folder {
    let job = format!(
        "toolpath = 'p.nc'\n[stock]\nbox = [[-1, -1, 9], [2, 1, 10.1]]\n{TOOL}\
         [machine]\npreset = 'trunnion-bc'\ntable_centre = [0, 0, -40]\n{machine}\n"
    );
    let moves = "G0 X0. Y0. Z10.\nG1 X1. F500.\n";
    let folder = Folder::new();
    folder
        .write("p.nc", format!("G21 G90\nT1 M6\nS5000 M3\nG0 B{b:.1} C{c:.1}\nG43.4 H1\n{moves}M30\n"))
        .write("job.toml", job);
    folder
}

fn faults(folder: &Folder, kind: &str) -> Vec<Value> {
    assert!(folder.run("analyze job.toml -o out").status < 2);
    findings(&folder.summary(), kind).into_iter().map(|finding| finding["figures"].clone()).collect()
}

#[test]
fn a_wide_spindle_meets_the_table_at_the_angle_of_the_closed_form() {
    let machine = "spindle = [{ diameter = 160, length = 100 }]\n\
        bodies = [{ name = 'table', moves_with = 'C', cylinder = { diameter = 600, ends = [[0, 0, -50], [0, 0, 0]] } }]";
    // The spindle's rim is 50 + 70 cos B - 80 sin B above the table, which is 0 at 69.2°.
    assert!(faults(&held_at(68.5, 30.0, machine), "collision").is_empty());
    let hits = faults(&held_at(70.0, 30.0, machine), "collision");
    assert!(hits.len() == 1 && hits[0]["member"] == "spindle" && hits[0]["obstacle"] == "table", "{hits:?}");
}

#[test]
fn a_cradle_tilts_with_the_part_but_does_not_turn_with_it() {
    let collides = |carrier: &str, b: f64, c: f64| {
        let post =
            format!("bodies = [{{ name = 'post', moves_with = '{carrier}', box = [[45, -5, 0], [55, 5, 90]] }}]");
        !faults(&held_at(b, c, &post), "collision").is_empty()
    };
    assert!(collides("C", 60.0, 0.0) && !collides("C", 60.0, 90.0));
    assert!(collides("B", 60.0, 0.0) && collides("B", 60.0, 90.0) && !collides("B", -60.0, 180.0));
    // At B60 the table has carried the tip to X-43 of the machine, and at B-60 to X43, where the post stands on the bed.
    assert!(!collides("bed", 60.0, 0.0) && collides("bed", -60.0, 0.0));
}

#[test]
fn a_body_may_be_a_mesh_beside_the_machine_file() {
    let folder = held_at(60.0, 90.0, "file = 'shop/mill.toml'");
    std::fs::create_dir(folder.path("shop")).unwrap();
    folder.write("shop/mill.toml", "[machine]\nbodies = [{ name = 'post', moves_with = 'B', mesh = 'post.stl' }]\n");
    folder.write("shop/post.stl", stl(&block([45.0, -5.0, 0.0], [55.0, 5.0, 90.0])));
    assert_eq!(faults(&folder, "collision")[0]["obstacle"], "post");
}

#[test]
fn linear_travel_counts_from_the_table_to_the_spindles_nose() {
    let passed = faults(
        &held_at(90.0, 0.0, "pivot_height = 20\nlinear = [{ letter = 'X', min = -25, max = 25 }]"),
        "limit_passed",
    );
    assert_eq!((&passed[0]["key"], &passed[0]["value"]), (&"machine.linear".into(), &(-30.0).into()));
    let passed = faults(&held_at(0.0, 0.0, "linear = [{ letter = 'Z', max = 100 }]"), "limit_passed");
    assert_eq!(passed[0]["value"], 120.0);
}

#[test]
fn a_wrong_body_is_refused_with_its_remedy() {
    for (body, words) in [
        ("moves_with = 'A', box = [[0, 0, 0], [1, 1, 1]]", "\"bed\", \"B\", \"C\""),
        ("moves_with = 'B'", "exactly one of"),
        ("moves_with = 'B', box = [[0, 0, 0], [1, 1, 0]]", "no volume"),
        ("moves_with = 'B', cylinder = { diameter = 9, ends = [[0, 0, 0], [0, 0, 0]] }", "no volume"),
    ] {
        let folder = held_at(0.0, 0.0, &format!("bodies = [{{ name = 'post', {body} }}]"));
        folder.run("analyze job.toml -o out").expect(2).says(words);
    }
}

fn tilted_in(machine: &str) -> (Folder, Value) {
    let folder = Raster::plain(Make::Fanuc, 9).job("indexed", "");
    folder.edit("job.toml", "[axis]", &format!("table_centre = [10, 0, -5]\n{machine}\n[axis]"));
    let summary = folder.optimize();
    (folder, summary)
}

#[test]
fn the_search_keeps_the_spindle_clear_of_the_table() {
    let table = "bodies = [{ name = 'table', moves_with = 'C', box = [[-900, -900, -50], [900, 900, 0]] }]";
    let largest_tilt = |spindle: &str| {
        let (_, summary) = tilted_in(&format!("{table}\nspindle = [{{ diameter = {spindle}, length = 100 }}]"));
        figure(&summary, "operations/0/largest_axis_change_deg")
    };
    // With a radius of 380, the rim is 8 + 67 cos - 380 sin above the table, which is 1 mm at 11.0°.
    assert!(largest_tilt("100") > 11.0);
    assert!((1.0..11.0).contains(&largest_tilt("760")));
}

#[test]
fn nothing_is_indexed_if_the_way_to_the_top_of_z_is_not_clear() {
    let travel = |top: f64| {
        format!("linear = [{{ letter = 'Z', max = {top} }}]\nspindle = [{{ diameter = 60, length = 20 }}]\n")
    };
    // A beam across the machine, which only a spindle at the top of a long travel meets.
    let beam = "bodies = [{ name = 'beam', moves_with = 'bed', box = [[-900, -900, 300], [900, 900, 320]] }]";
    assert_eq!(figure(&tilted_in(&(travel(250.0) + beam)).1, "operations/0/indexed_axes"), 1.0);
    let (folder, summary) = tilted_in(&(travel(290.0) + beam));
    assert!(summary["operations"][0]["axis_kept"].as_str().unwrap().contains("Z's home"), "{summary:#}");
    assert_eq!(folder.text("p.nc"), folder.text("out/p.optimized.nc"));
}
