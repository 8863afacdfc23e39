//! How long `plan` takes on real parts, and what it comes to.

use crate::jobs::{Job, corpus};
use crate::measure::{Measure, Outcome};

const PLANS: [(&str, &str); 4] = [
    ("impeller, face 72, bull nose alone", include_str!("../plans/blade-bull.toml")),
    ("impeller, face 72", include_str!("../plans/blade.toml")),
    ("impeller, hub", include_str!("../plans/hub.toml")),
    ("mould cavity", include_str!("../plans/mould.toml")),
];

pub fn print_table() -> Outcome<()> {
    println!("| plan | seconds | peak MB |\n|---|---|---|");
    for (name, text) in PLANS {
        let folder = tempfile::tempdir()?;
        let job = Job { name, file: folder.path().join("job.toml") };
        std::fs::write(&job.file, text.replace("CORPUS", &corpus()?.to_string_lossy()))?;
        let Measure { seconds, peak_mb, .. } = Measure::once(folder.path(), &job.arguments("plan"))?;
        println!("| {name} | {seconds:.1} | {peak_mb:.0} |");
    }
    Ok(())
}
