//! Bad input is refused with status 2, the file, the line and a remedy, and nothing is written.

use crate::support::Folder;
use crate::support::shapes::{block, stl};

#[track_caller]
fn refused(folder: &Folder, place: &str, words: &str) {
    folder.run("optimize job.toml -o out").expect(2).says(place).says(words).says("help: ");
    assert!(!folder.path("out").exists());
}

#[test]
fn a_malformed_record_is_named_and_leaves_its_operation_untouched() {
    for (record, words) in [
        ("GOTO/1,2", "GOTO has 2 values"),
        ("GOTO/1,2,3,4", "GOTO has 4 values"),
        ("GOTO/1,,3", "a value is missing"),
        ("GOTO/1,2,x3", "`x3` is not a finite number"),
        ("GOTO/1,NaN,3", "`NaN` is not a finite number"),
        ("GOTO/1,2,1e999", "not a finite number"),
        ("GOTO/1,2,1e12", "100 m"),
        ("GOTO/1,2,3,0,0,0", "zero length"),
        ("GOTO 1,2,3", "not an APT record"),
        ("0.0, 0.0, 1.0", "not an APT record"),
        ("FEDRAT/-5,MMPM", "not a feed"),
        ("FEDRAT/nan,MMPM", "not a finite number"),
        ("CUTTER/6,5", "not a cutter's size"),
        ("CIRCLE/0,0,0,0,0,0", "no axis"),
        ("CIRCLE/0,90,0,0,0,1", "not on one circle"),
        ("NURBS/\nKNOT/1", "do not make a NURBS"),
        ("UNITS/FURLONGS", "units are not known"),
        ("MSYS/0,0,0,1,0,0,1,0,0", "not square"),
    ] {
        let folder = Folder::with_case("wall");
        let mut lines: Vec<String> = folder.text("wall.apt").lines().map(str::to_owned).collect();
        lines[19] = record.to_owned();
        folder
            .write("wall.apt", lines.join("\n"))
            .run("optimize job.toml -o out")
            .expect(0)
            .says("line 20: ")
            .says(words);
        assert_eq!(folder.summary()["verdict"], "incomplete", "{record}");
        assert!(folder.bytes("out/wall.optimized.apt") == folder.bytes("wall.apt"), "{record}");
    }
}

#[test]
fn files_that_are_cut_short_empty_or_missing() {
    let folder = Folder::with_case("wall");
    let (program, part) = (folder.text("wall.apt"), folder.bytes("part.stl"));
    refused(folder.write("wall.apt", "CUTTER/12,6\nGOTO/1,2,3,$\n"), "wall.apt:2: ", "middle of a record");
    refused(folder.write("wall.apt", ""), "wall.apt: ", "no tool path");
    refused(folder.write("wall.apt", &part), "wall.apt: ", "binary");
    refused(folder.write("wall.apt", program).write("part.stl", &part[..300]), "part.stl: ", "promises 12 triangles");
    let text = stl(&block([6.0, 0.0, -20.0], [30.0, 60.0, 0.0]));
    refused(folder.write("part.stl", &text[..text.len() - 14]), "part.stl:85: ", "ends before");
    refused(
        folder.write("part.stl", text.replacen("vertex 6", "vertex nan", 1)),
        "part.stl:4: ",
        "not a finite number",
    );
    refused(folder.edit("job.toml", "part.stl", "gone.stl"), "gone.stl: ", "cannot be read");
}

#[test]
fn mistakes_in_the_job_file() {
    for (from, to, line, words) in [
        ("flutes = 2", "fluts = 2", 8, "did you mean `flutes`?"),
        ("[stock]", "[stok]", 4, "did you mean `stock`?"),
        ("radius-weighted", "radius_weighted", 10, "did you mean `radius-weighted`?"),
        ("helix = 30", "helix = nan", 9, "`tool.helix` cannot be NaN"),
        ("flutes = 2", "flutes = 0", 8, "from 1 to 32"),
        ("helix = 30", "pitch = [170, 170]", 9, "add up to 340"),
        ("helix = 30", "runout = [0]", 9, "1 values for 2 flutes"),
        ("flute_length = 22", "flute_length = 70", 11, "from 5.988 to 62.2"),
        ("[tool]", "[tools.4]", 7, "no tool 4"),
        ("[stock]", "[stock]\nallowance = 1", 4, "more than one way"),
        ("[30, 60, 0]", "[30, 60, -20]", 5, "no volume"),
        ("[3, 0, -20]", "[25, 0, -20]", 4, "does not touch the stock"),
        ("[stock]", "operations = ['FINISH']\n[stock]", 4, "no operation is named"),
        ("\"part.stl\"", "\"C:\\Users\\part.stl\"", 2, "forward slashes"),
    ] {
        refused(Folder::with_case("wall").edit("job.toml", from, to), &format!("job.toml:{line}: "), words);
    }
}

#[test]
fn a_tool_without_a_size() {
    refused(
        Folder::with_case("wall").edit("wall.apt", "CUTTER/12.0000,6.0000", ""),
        "wall.apt:10: ",
        "`diameter` and `shape`",
    );
    refused(Folder::with_case("wall").edit("wall.apt", "12.0000,6.0000", "12"), "wall.apt:10: ", "`shape`");
}

#[test]
fn a_part_that_is_elsewhere_or_in_another_unit() {
    let folder = Folder::with_case("wall");
    refused(
        folder.write("part.stl", stl(&block([60.0, 0.0, -20.0], [90.0, 60.0, 0.0]))),
        "part.stl: ",
        "does not touch the part",
    );
    for (scale, units) in [(25.4, "inch"), (1000.0, "m")] {
        let part = block([6.0, 0.0, -20.0].map(|value| value / scale), [30.0, 60.0, 0.0].map(|value| value / scale));
        refused(folder.write("part.stl", stl(&part)), "part.stl: ", &format!("part_units = \"{units}\""));
        folder.run(&format!("analyze job.toml --part-units {units} -o fits")).expect(0);
    }
    let folder = Folder::with_case("wall");
    refused(folder.edit("wall.apt", "UNITS/MM", "UNITS/INCHES"), "job.toml:12: ", "toolpath_units");
    refused(folder.edit("job.toml", "flutes = 2", "diameter = 12"), "wall.apt: ", "toolpath_units = \"mm\"");
}

#[test]
fn an_open_stock_mesh() {
    let folder = Folder::with_case("wall");
    folder.write("stock.stl", stl(&block([3.0, 0.0, -20.0], [30.0, 60.0, 0.0])[1..]));
    refused(folder.edit("job.toml", "box = [[3, 0, -20], [30, 60, 0]]", "mesh = 'stock.stl'"), "stock.stl: ", "holes");
}

#[test]
fn an_input_is_never_written_over() {
    let folder = Folder::with_case("wall");
    let program = folder.text("wall.apt");
    folder.run("convert wall.apt -o ./wall.apt").expect(2).says("would replace an input");
    folder.write("points.csv", &program).edit("job.toml", "wall.apt", "points.csv");
    folder.run("analyze job.toml -o .").expect(2).says("would replace an input");
    assert!(folder.text("points.csv") == program && !folder.path("summary.json").exists());
    folder.run("init wall.apt").expect(2).says("exists already");
}

#[test]
fn seeded_damage_never_crashes() {
    let folder = Folder::with_case("wall");
    let whole = folder.text("wall.apt").replace("SPINDL/OFF", "CIRCLE/4,72,0,0,0,1\nGOTO/4.009011,71.991854,27\nNURBS/\nKNOT/.5,1\nCNTRL/4,72,28\nCNTRL/4,73,28\nCYCLE/DRILL,1,2\nGOTO/4,73,28");
    let short: String = whole
        .split_inclusive('\n')
        .enumerate()
        .filter(|(index, _)| !(12..160).contains(index))
        .map(|(_, line)| line)
        .collect();
    // Drawing the stock would take most of each run.
    folder.edit("job.toml", "[stock]", "[stock]\nresolution = 2");
    let random = &mut fastrand::Rng::with_seed(9);
    for case in 0..150 {
        let mut bytes = short.clone().into_bytes();
        for _ in 0..random.usize(1..4) {
            let at = random.usize(..bytes.len() - 8);
            bytes.splice(
                at..at + random.usize(0..8),
                (0..random.usize(0..3)).map(|_| b"0123456789,./$-\n eE\xFF"[random.usize(..20)]),
            );
        }
        let output = folder.write("wall.apt", &bytes).run("optimize job.toml -o out");
        assert!((0..=2).contains(&output.status), "case {case}: {}", output.stderr);
    }
}

#[test]
fn a_comma_inside_a_feed_or_speed() {
    for record in ["FEDRAT/1,200.0,MMPM", "FEDRAT/MMPM,250,5", "SPINDL/12,000,RPM"] {
        let folder = Folder::new();
        folder.write("p.apt", format!("GOTO/0,0,0\n{record}\nGOTO/1,0,0\n"));
        folder.run("inspect p.apt").expect(0).says("line 2: ").says("two numbers in a row");
    }
}

#[test]
fn facets_on_the_line_of_a_solids_name() {
    let one = crate::support::shapes::stl(&crate::support::shapes::block([0.0; 3], [1.0; 3]));
    let both = format!("{one}{}\nendsolid\n", one.replace('\n', " "));
    Folder::new().write("part.stl", both).run("inspect part.stl").expect(2).says("the solid's name");
}
