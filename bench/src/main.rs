//! Times Flutewise and its peers in one run, and prints the tables of docs/benchmarks.md.
//!
//! `cargo run --release -p flutewise-bench`; after `--`, name some of `peers`, `size` and `examples` to run only those,
//! or give `--write DIR` to keep the job for a profiler. `FLUTEWISE_PYTHON` names a Python with SciPy and contourpy.

mod measure;
mod peer;
mod wavy;

use std::path::Path;
use std::process::{Command, ExitCode};

use measure::{Measure, Outcome};
use wavy::Wavy;

const RUNS: usize = 3;
const JOB: Wavy = Wavy { steps: 200, mesh_steps: 200, lean: 0.0 };

fn ours(folder: &Path, command: &str, threads: usize, runs: usize) -> Outcome<Measure> {
    Measure::of(folder, &format!("--run {command} -o out --timings --threads {threads}"), runs)
}

fn figure(folder: &Path, pointer: &str) -> Outcome<f64> {
    let summary: serde_json::Value = serde_json::from_slice(&std::fs::read(folder.join("out/summary.json"))?)?;
    Ok(summary.pointer(pointer).and_then(serde_json::Value::as_f64).ok_or("the summary lacks a figure")?)
}

/// The three lines of figures that `habibi.py` prints.
fn habibi(folder: &Path, job: &Wavy) -> Outcome<Vec<f64>> {
    let python = std::env::var("FLUTEWISE_PYTHON").unwrap_or("python3".to_owned());
    let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("habibi.py");
    let output =
        Command::new(python).arg(script).arg(folder.join("out/points.csv")).arg(job.lean.to_string()).output()?;
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).into());
    }
    Ok(String::from_utf8(output.stdout)?.split_whitespace().map(str::parse).collect::<Result<_, _>>()?)
}

fn peers() -> Outcome<()> {
    println!("| job | compared | ours | beside | ratio |\n|---|---|---|---|---|");
    let mut axes = String::from(
        "\n| job | axes | time for a position | engagement (mm) | worst within 2° (mm) | fastest turn (°/mm) |\n|---|---|---|---|---|---|\n",
    );
    for (name, job) in [("upright", JOB), ("leaning", Wavy { lean: 30.0, ..JOB })] {
        let folder = tempfile::tempdir()?;
        let folder = folder.path();
        job.write(folder)?;
        let cost = |run: &Measure| format!("{:.2} s, {:.0} MB", run.seconds, run.peak_mb);
        let (peer, block) =
            (Measure::of(folder, &format!("--peer {}", job.lean), 1)?, ours(folder, "analyze block.toml", 1, RUNS)?);
        let (removal, volume) = (block.figure("timing: removing material:"), figure(folder, "/result/removed_mm3")?);
        println!(
            "| {name} | removal, one thread | {removal:.2} s, {volume:.0} mm³ | BREP_cam: {}, {:.0} mm³ | {:.0} |",
            cost(&peer),
            peer.figure("volume:"),
            peer.seconds / removal
        );
        // In turns, so that a slow spell of the machine falls on both.
        let on = |threads: usize| ours(folder, "optimize job.toml", threads, 1);
        let (mut one, mut two) = (on(1)?, on(2)?);
        for _ in 1..2 * RUNS {
            (one, two) = (one.or_faster(on(1)?), two.or_faster(on(2)?));
        }
        println!(
            "| {name} | all of `optimize`, two threads | {} | that removal | {:.1} |",
            cost(&two),
            peer.seconds / two.seconds
        );
        let each = one.figure("timing: choosing axes:") / job.points() as f64;
        let figures = habibi(folder, &job)?;
        let [plain, robust, [_, own @ ..]] = *figures.as_chunks::<4>().0 else {
            return Err("habibi.py printed no figures".into());
        };
        println!(
            "| {name} | axis search for a position, one thread | {:.1} µs | Habibi's method in SciPy: {:.1} ms | {:.0} |",
            1e6 * each,
            1e3 * plain[0],
            plain[0] / each
        );
        let rows = [
            ("ours", [each, own[0], own[1], own[2]]),
            ("SciPy, least engagement", plain),
            ("SciPy, least worst within 2°", robust),
        ];
        for (whose, [seconds, mean, worst, turn]) in rows {
            axes += &format!("| {name} | {whose} | {:.3} ms | {mean:.2} | {worst:.2} | {turn:.1} |\n", 1e3 * seconds);
        }
        println!("| {name} | two threads | {} | one: {} | {:.2} |", cost(&two), cost(&one), one.seconds / two.seconds);
    }
    print!("{axes}");
    Ok(())
}

fn size() -> Outcome<()> {
    println!("\n| points | triangles | seconds | times the first | peak MB | report MB |\n|---|---|---|---|---|---|");
    let mut first = None;
    for (job, runs) in
        [(JOB, RUNS), (Wavy { steps: 635, ..JOB }, 1), (Wavy { steps: 1000, mesh_steps: 1000, ..JOB }, 1)]
    {
        let folder = tempfile::tempdir()?;
        job.write(folder.path())?;
        let Measure { seconds, peak_mb, .. } = ours(folder.path(), "optimize job.toml", 2, runs)?;
        let (times, report) = (
            seconds / *first.get_or_insert(seconds),
            std::fs::metadata(folder.path().join("out/report.html"))?.len() as f64 / 1e6,
        );
        println!(
            "| {} | {} | {seconds:.1} | {times:.1} | {peak_mb:.0} | {report:.1} |",
            job.points(),
            2 * job.mesh_steps.pow(2)
        );
    }
    Ok(())
}

fn examples() -> Outcome<()> {
    let folder = tempfile::tempdir()?;
    for name in ["blade", "pocket", "hills"] {
        Measure::of(folder.path(), &format!("--run init --example {name}"), 1)?;
    }
    println!("\n| command | seconds | peak MB |\n|---|---|---|");
    for command in [
        "analyze pocket/job.toml",
        "optimize blade/job.toml",
        "optimize blade/flexible.toml",
        "surface blade/roughness.toml --line 9219",
        "plan hills/job.toml",
    ] {
        let Measure { seconds, peak_mb, .. } = ours(folder.path(), command, 2, 1)?;
        println!("| `{command}` | {seconds:.2} | {peak_mb:.0} |");
    }
    Ok(())
}

fn main() -> Outcome<ExitCode> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let mut status = 0;
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["--write", folder] => {
            std::fs::create_dir_all(folder)?;
            JOB.write(Path::new(folder))?;
        }
        ["--run", ..] => {
            status = flutewise::run_command_line(arguments.iter().map(Into::into));
            measure::report_peak();
        }
        ["--peer", lean] => {
            eprintln!("volume: {}", peer::remove(&Wavy { lean: lean.parse()?, ..JOB })?);
            measure::report_peak();
        }
        ref names => {
            for name in if names.is_empty() { &["peers", "size", "examples"] } else { names } {
                match *name {
                    "peers" => peers(),
                    "size" => size(),
                    "examples" => examples(),
                    _ => Err("name some of peers, size and examples, or give --write DIR".into()),
                }?;
            }
        }
    }
    Ok(status.into())
}
