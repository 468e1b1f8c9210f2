//! Checks on the contrary Wren that the suite demands no more than it says.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use rayon::prelude::*;
use serde::Deserialize;
use wren_conform::model::{Test, TestId};

use crate::c_wren::CWren;
use crate::liberty::{self, Liberty, Licence, NotTaken};
use crate::suite::failed_by_c_wren;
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

    let bench = Bench { program: &program, tests: &inputs.tests, outcomes: &whole_suite };
    for complaint in bench.idle_entries(&liberties, &NotTaken::read()?)? {
        println!("{complaint}");
        faults += 1;
    }
    ensure!(faults == 0, "{faults} faults; LIBERTIES=spec, all or a rule's id makes the program above take them");
    Ok(())
}

/// Has the harness run the tests on an implementation that does not claim `c-compat`. Those that show
/// C Wren's own bugs are left out.
fn run(inputs: &Inputs, program: &Path, liberties: &str, selection: &[&str]) -> Result<Vec<Outcome>> {
    let folder = tempfile::tempdir()?;
    let (profile, json) = (folder.path().join("wren-conform.toml"), folder.path().join("results.json"));
    let command = toml::Value::from(vec![program.to_string_lossy().as_ref()]);
    let abilities = "features = ['meta', 'random', 'host']\ntimeout = 60";
    fs::write(&profile, format!("[impl.contrary]\ncommand = {command}\nbatch = {command}\n{abilities}\n"))?;
    let mut harness = Command::new(&inputs.harness);
    harness.arg("run").arg(&inputs.tests).args(selection).args(["--impl", "contrary", "--config"]).arg(&profile);
    harness.arg("--skip").arg(failed_by_c_wren().map(regex::escape).collect::<Vec<_>>().join("|"));
    let output = harness.arg("--json").arg(&json).env("LIBERTIES", liberties).output()?;
    let results = fs::read(&json).with_context(|| String::from_utf8_lossy(&output.stderr).into_owned())?;
    let Results { folder, mut tests } = serde_json::from_slice(&results)?;
    for test in &mut tests {
        test.path = test.path.strip_prefix(&folder).unwrap_or(&test.path).to_owned();
    }
    Ok(tests)
}

/// Prints how a run went, and returns the number of its failures.
fn report(title: &str, outcomes: &[Outcome]) -> Result<usize> {
    let ran = outcomes.iter().filter(|test| test.status != "skip");
    let (passed, failed): (Vec<_>, Vec<_>) = ran.partition(|test| test.status == "pass");
    ensure!(!passed.is_empty(), "no test passes on the contrary Wren");
    println!("{title}: {} passed, {} failed", passed.len(), failed.len());
    for test in &failed {
        println!("  {} {}", test.status, test.path.display());
    }
    Ok(failed.len())
}

/// What it takes to try the liberties one at a time.
struct Bench<'a> {
    program: &'a Path,
    tests: &'a Path,
    outcomes: &'a [Outcome],
}

impl Bench<'_> {
    /// A complaint for each liberty that changes nothing, and for each untrue reason for having none.
    fn idle_entries<'a>(&self, liberties: &'a [Liberty], not_taken: &'a NotTaken) -> Result<Vec<String>> {
        let shown = liberties.iter().filter(|liberty| liberty.change.unshown.is_none());
        let own = shown.map(|it| (it.rule.id, it, it.change.shows.as_deref()));
        let borrow = |(rule, id): (&'a String, &String)| {
            let liberty = liberties.iter().find(|liberty| liberty.rule.id == id);
            Ok((&**rule, liberty.with_context(|| format!("{rule} is said to be covered by {id}, no liberty"))?, None))
        };
        let borrowed = not_taken.covered.iter().map(borrow).collect::<Result<Vec<_>>>()?;
        let complaint = |(rule, liberty, script): (&str, &Liberty, _)| {
            let (id, instead) = (liberty.rule.id, &liberty.change.instead);
            Ok((!self.is_seen(rule, id, script)?)
                .then(|| format!("No script of {rule} shows the liberty {id}: {instead}")))
        };
        let entries: Vec<_> = own.chain(borrowed).collect();
        let idle = entries.into_par_iter().map(complaint).collect::<Result<Vec<_>>>()?;
        let bugs: Vec<Test> = failed_by_c_wren()
            .map(|stem| Test::from_file(TestId(stem.to_owned()), self.tests.join(format!("{stem}.wren"))))
            .collect();
        let is_kept = |id: &&String| !bugs.iter().flat_map(Test::rules).any(|rule| rule.id == *id);
        let kept = not_taken.broken_by_c_wren.iter().filter(is_kept);
        Ok(idle.into_iter().flatten().chain(kept.map(|rule| format!("C Wren fails no test of {rule}"))).collect())
    }

    /// Whether the liberty alone changes what the script does, or without one, what any test of the rule does.
    fn is_seen(&self, rule: &str, liberty: &str, script: Option<&str>) -> Result<bool> {
        let folder = tempfile::tempdir()?;
        let scripts: Vec<PathBuf> = if let Some(script) = script {
            fs::write(folder.path().join("broken.wren"), ")")?;
            fs::write(folder.path().join("shows.wren"), script)?;
            vec![folder.path().join("shows.wren")]
        } else {
            let citing = self.outcomes.iter().filter(|test| test.rules.iter().any(|id| id == rule));
            citing.map(|test| self.tests.join(&test.path)).collect()
        };
        for script in scripts {
            let run = |liberties| Command::new(self.program).arg(&script).env("LIBERTIES", liberties).output();
            let taken = run(liberty)?;
            ensure!(taken.status.code() != Some(64), "{}", String::from_utf8_lossy(&taken.stderr));
            if taken != run("")? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
