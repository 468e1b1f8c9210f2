//! What the harness costs. Every command gets two jobs, so that figures from different machines can be compared.

use std::ffi::OsStr;
use std::path::Path;

use anyhow::Result;

use crate::measure::{command, print_heading, print_row, side_by_side};
use crate::{Bench, build, scripts_in};

/// A run that finds failures has done its work too.
const VERDICTS: &[i32] = &[0, 1];

pub(crate) fn against_xargs(bench: &Bench, tests: &Path) -> Result<()> {
    let mut paths = Vec::new();
    for script in scripts_in(tests)? {
        let source = String::from_utf8_lossy(&std::fs::read(&script)?).into_owned();
        if !["//@ module", "// nontest"].iter().any(|mark| source.contains(mark)) {
            paths.extend(script.as_os_str().as_encoded_bytes().iter().chain(b"\0"));
        }
    }
    let list = tempfile::NamedTempFile::new()?;
    std::fs::write(&list, paths)?;
    let commands = [
        command(&[&bench.wren_conform, &"run", &tests, &"--jobs=2", &"--", &bench.c_wren]),
        command(&[&"sh", &"-c", &r#"exec xargs -0 -P2 -n1 "$0" < "$1""#, &bench.c_wren, &list.path()]),
    ];
    print_heading("running C Wren", ["wren-conform", "xargs"]);
    // xargs exits with 123 if any script has an error, as many are meant to.
    print_row("a process for each test", &side_by_side(commands, bench.rounds, &[0, 1, 123])?);
    Ok(())
}

pub(crate) fn in_process(bench: &Bench) -> Result<()> {
    let commands = [
        command(&[&bench.wren_conform, &"run", &"--jobs=2"]),
        command(&[&bench.wren_conform, &"run", &"--jobs=2", &"--", &bench.c_wren]),
    ];
    print_heading("the embedded suite", ["in-process", "on C Wren"]);
    print_row("run", &side_by_side(commands, bench.rounds, VERDICTS)?);
    Ok(())
}

pub(crate) fn at_scale(bench: &Bench) -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let folders = [("ten", 10), ("one", 1)].map(|(name, copies)| (scratch.path().join(name), copies));
    for (folder, copies) in &folders {
        for copy in 0..*copies {
            let mut export = command(&[&bench.wren_conform, &"export", &folder.join(copy.to_string())]);
            build(export.stdout(std::process::Stdio::null()))?;
        }
    }
    print_heading(&format!("{} files", scripts_in(&folders[0].0)?.len()), ["ten suites", "one suite"]);
    let measure = |name: &str, arguments: &dyn Fn(&Path) -> Vec<std::ffi::OsString>| -> Result<()> {
        let commands = folders.each_ref().map(|(folder, _)| {
            let mut command = command(&[&bench.wren_conform, &name]);
            command.args(arguments(folder));
            command
        });
        print_row(name, &side_by_side(commands, bench.rounds, VERDICTS)?);
        Ok(())
    };
    let words = |words: &[&dyn AsRef<OsStr>]| words.iter().map(|word| word.as_ref().to_owned()).collect();
    let c_wren = format!("c-wren='{}'", bench.c_wren.display().to_string().replace('\'', r"'\''"));
    measure("run", &|folder| words(&[&folder, &"--jobs=2", &"--json", &folder.with_extension("json")]))?;
    measure("diff", &|folder| words(&[&folder, &"--jobs=2", &"--impl=reference", &"--impl", &c_wren]))?;
    measure("report", &|folder| words(&[&folder.with_extension("json"), &"--out", &folder.with_extension("report")]))
}

/// Each test fails in a way of its own, so that there are as many causes as failures.
pub(crate) fn causes_at_scale(bench: &Bench) -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let folders = [20_000, 2_000].map(|count: u32| (scratch.path().join(count.to_string()), count));
    for (folder, count) in &folders {
        std::fs::create_dir(folder)?;
        for number in 0..*count {
            // Causes disregard numbers, but not words.
            let word: String = number.to_string().bytes().map(|digit| char::from(digit - b'0' + b'k')).collect();
            let source = match number % 4 {
                0 => format!("System.print(\"{word}\") //> no{word}"),
                1 => format!("Fiber.abort(\"Out of {word}.\")"),
                2 => format!("[].{word}()"),
                _ => format!("[].count //! runtime error: Too much {word}."),
            };
            std::fs::write(folder.join(format!("{word}.wren")), source)?;
        }
    }
    let commands = folders.each_ref().map(|(folder, _)| command(&[&bench.wren_conform, &"run", folder, &"--jobs=2"]));
    print_heading("failures that all differ", ["20,000", "2,000"]);
    print_row("run", &side_by_side(commands, bench.rounds, &[1])?);
    Ok(())
}
