//! Tries the tests of the embedding API on a fault. They are few, so the harness simply runs them all.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use tempfile::TempDir;

use crate::fault::Fault;

/// The suite's folders that need the conformance host.
pub(crate) const CHAPTERS: [&str; 4] = ["embedding", "slots", "handles", "foreign"];
/// The processor time after which a test counts as hung. One that needs more without a fault is left out.
const MILLISECONDS: &str = "5000";

/// Tests of the embedding API, with the program that hosts them.
pub(crate) struct ApiTests<'a> {
    harness: &'a Path,
    folders: Vec<PathBuf>,
    /// Holds the program's profile.
    home: TempDir,
    /// Those that do not pass even without a fault.
    left_out: Vec<String>,
}

#[derive(Deserialize)]
struct Results {
    tests: Vec<Verdict>,
}

#[derive(Deserialize)]
struct Verdict {
    path: String,
    status: String,
}

impl<'a> ApiTests<'a> {
    pub(crate) fn new(harness: &'a Path, program: &Path, folders: Vec<PathBuf>) -> Result<Self> {
        let home = tempfile::tempdir()?;
        let command = serde_json::to_string(&[program])?;
        let profile =
            format!("[impl.seeded]\ncommand = {command}\nfeatures = ['meta', 'random', 'c-compat', 'host']\n");
        fs::write(home.path().join("wren-conform.toml"), profile)?;
        let mut tests = Self { harness, folders, home, left_out: Vec::new() };
        let verdicts = tests.run(None)?;
        ensure!(verdicts.iter().any(|test| test.status == "pass"), "{} passes no test", program.display());
        tests.left_out = verdicts.into_iter().filter(|test| test.status != "pass").map(|test| test.path).collect();
        Ok(tests)
    }

    /// The first test that catches the fault.
    pub(crate) fn catcher(&self, fault: &Fault) -> Result<Option<String>> {
        Ok(self.run(Some(fault))?.into_iter().find(|test| test.status != "pass").map(|test| test.path))
    }

    fn run(&self, fault: Option<&Fault>) -> Result<Vec<Verdict>> {
        let results = tempfile::NamedTempFile::new()?;
        let mut command = Command::new(self.harness);
        command.args(["run", "--impl", "seeded", "--jobs", "1", "--timeout", "600", "--json"]).arg(results.path());
        command.args(self.left_out.iter().map(|path| format!("--skip={}$", regex::escape(path))));
        command.args(&self.folders).env("MILLISECONDS", MILLISECONDS).current_dir(&self.home);
        if let Some(fault) = fault {
            command.arg("--fail-fast").env("FAULT", fault.number.to_string());
        }
        let output = command.output().with_context(|| format!("cannot start {}", self.harness.display()))?;
        let stderr = String::from_utf8_lossy(&output.stderr);
        ensure!(matches!(output.status.code(), Some(0 | 1)), "{command:?} gives no verdict:\n{stderr}");
        Ok(serde_json::from_slice::<Results>(&fs::read(results.path())?)?.tests)
    }
}
