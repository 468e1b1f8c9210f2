//! Checks on the contrary Wren that the suite demands no more than it says.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use anyhow::{Context, Result, ensure};
use rayon::prelude::*;
use serde::Deserialize;

use crate::c_wren::CWren;
use crate::liberty::{self, Liberty, Licence};
use crate::suite::is_failed_by_c_wren;
use crate::{Inputs, contrary};

/// What the checks need of the harness's results.
#[derive(Deserialize)]
struct Results {
    /// The name of the tests' folder, with which their own names begin.
    folder: PathBuf,
    tests: Vec<Outcome>,
}

#[derive(Deserialize)]
struct Outcome {
    path: PathBuf,
    status: String,
    #[serde(default)]
    rules: Vec<String>,
}

impl Outcome {
    fn shows_a_bug_of_c_wren(&self) -> bool {
        is_failed_by_c_wren(&self.path.to_string_lossy())
    }
}

/// Fails if a test refuses a liberty that it must allow, or if a liberty changes nothing.
pub(crate) fn check(c_wren: &CWren, inputs: &Inputs, work: &Path) -> Result<()> {
    let liberties = liberty::all()?;
    let program = contrary::build(c_wren, &liberties, work)?;
    let of_spec = liberties.iter().filter(|liberty| liberty.licence == Licence::Spec).count();
    println!(
        "{} takes {of_spec} liberties of the spec, and {} of the docs",
        program.display(),
        liberties.len() - of_spec
    );

    let whole_suite = run(inputs, &program, "spec", &[])?;
    let documented = run(inputs, &program, "all", &["--basis", "documented"])?;
    let mut faults = report("With the spec's liberties, the suite without c-compat", &whole_suite)?;
    faults += report("With all liberties, the documented tests", &documented)?;

    let is_idle = |liberty: &Liberty| Ok(!is_seen(liberty, &program, &inputs.tests, &whole_suite)?);
    for (liberty, is_idle) in liberties.iter().zip(liberties.par_iter().map(is_idle).collect::<Result<Vec<_>>>()?) {
        if is_idle {
            println!("No script shows the liberty {}: {}", liberty.rule.id, liberty.change.instead);
            faults += 1;
        }
    }
    ensure!(faults == 0, "{faults} faults; LIBERTIES=spec, all or a rule's id makes the program above take them");
    Ok(())
}

/// Has the harness run the tests on an implementation that does not claim `c-compat`.
fn run(inputs: &Inputs, program: &Path, liberties: &str, selection: &[&str]) -> Result<Vec<Outcome>> {
    let folder = tempfile::tempdir()?;
    let (profile, json) = (folder.path().join("wren-conform.toml"), folder.path().join("results.json"));
    let command = toml::Value::from(vec![program.to_string_lossy().as_ref()]);
    fs::write(
        &profile,
        format!("[impl.contrary]\ncommand = {command}\nfeatures = ['meta', 'random']\ntimeout = 60\n"),
    )?;
    let mut harness = Command::new(&inputs.harness);
    harness.arg("run").arg(&inputs.tests).args(selection).args(["--impl", "contrary", "--config"]).arg(&profile);
    let output = harness.arg("--json").arg(&json).env("LIBERTIES", liberties).output()?;
    let results = fs::read(&json).with_context(|| String::from_utf8_lossy(&output.stderr).into_owned())?;
    let Results { folder, mut tests } = serde_json::from_slice(&results)?;
    for test in &mut tests {
        test.path = test.path.strip_prefix(&folder).unwrap_or(&test.path).to_owned();
    }
    Ok(tests)
}

/// Prints how a run went, and returns the number of its failures. Those that show C Wren's own bugs do not count.
fn report(title: &str, outcomes: &[Outcome]) -> Result<usize> {
    let (passed, others): (Vec<_>, Vec<_>) = outcomes.iter().partition(|test| test.status == "pass");
    ensure!(!passed.is_empty(), "no test passes on the contrary Wren");
    let (known, failed): (Vec<&Outcome>, Vec<_>) =
        others.into_iter().filter(|test| test.status != "skip").partition(|test| test.shows_a_bug_of_c_wren());
    println!("{title}: {} passed, {} failed, {} left out as C Wren's bugs", passed.len(), failed.len(), known.len());
    for test in &failed {
        println!("  {} {}", test.status, test.path.display());
    }
    Ok(failed.len())
}

/// Whether the liberty alone changes what its own script does, or what any test of its rule does.
fn is_seen(liberty: &Liberty, program: &Path, tests: &Path, outcomes: &[Outcome]) -> Result<bool> {
    let folder = tempfile::tempdir()?;
    let scripts: Vec<PathBuf> = if let Some(script) = &liberty.change.shows {
        fs::write(folder.path().join("broken.wren"), ")")?;
        fs::write(folder.path().join("shows.wren"), script)?;
        vec![folder.path().join("shows.wren")]
    } else {
        let is_of_rule = |test: &&Outcome| test.rules.iter().any(|id| id == liberty.rule.id);
        outcomes
            .iter()
            .filter(is_of_rule)
            .filter(|test| !test.shows_a_bug_of_c_wren())
            .map(|test| tests.join(&test.path))
            .collect()
    };
    for script in scripts {
        // A changed program may never end. The limit is on its processor time.
        let run = |liberties| -> Result<Output> {
            let mut command = Command::new("sh");
            command.args(["-c", r#"ulimit -t 10; exec "$0" "$1""#]).arg(program).arg(&script);
            Ok(command.env("LIBERTIES", liberties).output()?)
        };
        let taken = run(liberty.rule.id)?;
        ensure!(taken.status.code() != Some(64), "{}", String::from_utf8_lossy(&taken.stderr));
        if taken != run("")? {
            return Ok(true);
        }
    }
    Ok(liberty.change.unshown.is_some())
}
