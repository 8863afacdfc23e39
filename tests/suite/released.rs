//! Users' scripts and stored files rest on these names. `tests/released.txt` may grow, but never loses a line.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::manual::page;
use crate::support::Folder;

/// Every key at any depth, by its path.
fn keys(prefix: &str, value: &Value, names: &mut BTreeSet<String>) {
    value.as_array().into_iter().flatten().for_each(|item| keys(prefix, item, names));
    for (key, inner) in value.as_object().into_iter().flatten() {
        names.insert(format!("{prefix} {key}"));
        keys(&format!("{prefix} {key}"), inner, names);
    }
}

/// The keys and the fixed words that a schema allows, by their paths.
fn job_keys(prefix: &str, schema: &Value, root: &Value, names: &mut BTreeSet<String>) {
    let referred = schema["$ref"].as_str().and_then(|target| root.pointer(&target[1..]));
    let choices = ["anyOf", "oneOf", "allOf"].into_iter().filter_map(|kind| schema[kind].as_array()).flatten();
    for inner in referred.into_iter().chain(choices).chain(schema.get("items")) {
        job_keys(prefix, inner, root, names);
    }
    let words = schema["enum"].as_array().into_iter().flatten().chain(schema.get("const"));
    names.extend(words.filter_map(Value::as_str).map(|word| format!("{prefix} = {word}")));
    for (key, inner) in schema["properties"].as_object().into_iter().flatten() {
        names.insert(format!("{prefix} {key}"));
        job_keys(&format!("{prefix} {key}"), inner, root, names);
    }
}

fn names_now() -> BTreeSet<String> {
    let (folder, mut names) = (Folder::with_case("wall"), BTreeSet::new());
    let schema: Value = serde_json::from_str(&folder.run("schema").expect(0).stdout).unwrap();
    job_keys("job", &schema, &schema, &mut names);
    for command in ["optimize", "analyze", "plan", "surface", "inspect", "convert", "init", "calibrate", "lobes"] {
        let help = folder.run(&format!("{command} --help")).expect(0).stdout;
        let flags = help.lines().map(str::trim).filter(|line| line.starts_with('-') && !line.starts_with("- "));
        let flags = flags.filter_map(|line| line.split_whitespace().find(|word| word.starts_with("--")));
        names.extend(flags.map(|flag| format!("{command} {flag}")));
    }
    // The narrow `max_change` gives the search a limit to name.
    folder.append("job.toml", "\n[material]\nname = 'Al7075-T6'\n[compensation]\n[axis]\nmax_change = 12\n");
    folder.edit("job.toml", "toolpath", "form_tolerance_um = 1000\ntoolpath");
    keys("summary.json", &folder.optimize(), &mut names);
    keys("inspect", &folder.facts("wall.apt"), &mut names);
    keys("inspect", &folder.facts("part.stl"), &mut names);
    let table = folder.text("out/points.csv");
    names.extend(table.lines().next().unwrap().split(',').map(|column| format!("points.csv {column}")));
    names
}

#[test]
fn no_released_name_is_lost_and_each_new_one_is_listed() {
    let (now, released) = (names_now(), page("tests/released.txt").lines().map(str::to_owned).collect());
    let lines = |of: &BTreeSet<String>, without| of.difference(without).cloned().collect::<Vec<_>>().join("\n");
    let (lost, new) = (lines(&released, &now), lines(&now, &released));
    assert!(lost.is_empty(), "these were released and must keep working:\n{lost}");
    assert!(new.is_empty(), "add these to tests/released.txt:\n{new}");
}
