//! The branches of C Wren that a suite takes, by gcov.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use serde::Deserialize;

use crate::c_wren::CWren;
use crate::support::{files_in, output_of};

/// The compiler and the core. `wren_vm.c` is left out, since much of it is the embedding API.
const FILES: [&str; 5] = ["wren_compiler", "wren_core", "wren_primitive", "wren_utils", "wren_value"];

#[derive(Deserialize)]
struct Report {
    files: Vec<File>,
}

#[derive(Deserialize)]
struct File {
    file: String,
    lines: Vec<Line>,
}

#[derive(Deserialize)]
struct Line {
    line_number: u32,
    function_name: Option<String>,
    branches: Vec<Branch>,
}

#[derive(Deserialize)]
struct Branch {
    count: u64,
}

/// Prints the branches that the first suite misses, and how many each suite takes.
pub(crate) fn measure(c_wren: &CWren, harness: &Path, suites: &[&Path]) -> Result<()> {
    let folder = tempfile::tempdir()?;
    let program = c_wren.build_for_coverage(folder.path())?;
    for (index, suite) in suites.iter().enumerate() {
        let mut run = Command::new(harness);
        run.args(["run", "--timeout", "20"]).arg(suite).arg("--").arg(&program).stdout(Stdio::null());
        let status = run.status().with_context(|| format!("cannot start {}", harness.display()))?;
        // Some tests fail, where C Wren has bugs.
        ensure!(matches!(status.code(), Some(0 | 1)), "{run:?} failed");

        let (mut taken, mut all) = (0, 0);
        for name in FILES {
            for line in lines_of(name, folder.path())? {
                let missed = line.branches.iter().filter(|branch| branch.count == 0).count();
                if index == 0 && missed > 0 {
                    println!(
                        "{name}.c:{} {}: {missed} not taken",
                        line.line_number,
                        line.function_name.unwrap_or_default()
                    );
                }
                taken += line.branches.len() - missed;
                all += line.branches.len();
            }
        }
        println!("{}: {taken} of {all} branches ({:.1}%)", suite.display(), 100.0 * taken as f64 / all as f64);
        files_in(folder.path(), "gcda")?.iter().try_for_each(fs::remove_file)?;
    }
    Ok(())
}

/// The lines of one C file, without those of its headers.
fn lines_of(name: &str, folder: &Path) -> Result<Vec<Line>> {
    let json = output_of(Command::new("gcov").args(["-b", "--json-format", "--stdout", name]).current_dir(folder))?;
    let report: Report = serde_json::from_str(&json).context("cannot read gcov's report")?;
    let file = report.files.into_iter().find(|it| it.file.ends_with(&format!("{name}.c")));
    Ok(file.with_context(|| format!("gcov says nothing of {name}.c"))?.lines)
}
