//! What the book of the specification needs: one test at a time, read and judged as `run` does it,
//! the methods of each class, and the verdicts of a report.

mod methods;
mod verdicts;

use std::error::Error;
use std::path::Path;

use serde::Serialize;
use wren_spec::Rule;

pub use self::methods::methods;
pub use self::verdicts::{Difference, Verdict, Verdicts};
pub use crate::footprint::Stage;
use crate::judge::result;
use crate::model::{Failure, FaultKind, Level, Modules, Observation, Place, Test, TestId};
pub use crate::reference::Sandbox;
use crate::reference::imported_modules;
pub use crate::support::listing::source as listing;
use crate::support::{listing, writer};

/// What became of a script. `tools/book/assets/engine.js` declares the same type.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Judgement {
    /// As in a results file.
    status: String,
    /// What went wrong, or why the script did not run.
    headline: String,
    /// Whether the annotations ask for anything. If not, the status is only that of a script that must be silent.
    is_test: bool,
    line: Option<u32>,
    /// The error report, as the reference would print it.
    error: Vec<String>,
    /// Each row starts with its mark.
    diff: Vec<String>,
    /// The expected ending and the actual one, unless the fault is in the output.
    endings: Option<[String; 2]>,
}

/// Runs and judges a script, which imports as if it lay at this path in the suite.
pub fn grade(path: &str, source: &[u8], sandbox: Sandbox, echo: &mut dyn FnMut(&[u8])) -> Judgement {
    let place = Place::Memory { modules: Modules::default(), origin: None };
    let test = Test::new(TestId(path.to_owned()), place, source.to_vec());
    let annotations = &test.annotations;
    let lacks_file = || annotations.also.first().map(|file| format!("needs the file {file} beside it"));
    let mut observed = Observation::default();
    let result = result::without_running(&test, annotations.skip.clone().or_else(lacks_file)).unwrap_or_else(|| {
        observed = sandbox.observe(&test, echo).after(annotations.after.as_deref());
        result::judged(&test, &observed, Level::default())
    });
    let failure = result.failure.as_deref();
    let endings = |failure: &Failure| [failure.expected.ending.to_string(), failure.actual.ending.to_string()];
    Judgement {
        status: result.status.to_string(),
        headline: result.headline(),
        is_test: annotations.expects_something() && !annotations.is_module,
        line: result.line,
        error: listing::errors(&observed.stderr),
        diff: failure.map(|it| listing::difference(&it.expected.output, &it.actual.output)).unwrap_or_default(),
        endings: failure.filter(|failure| failure.fault != FaultKind::Output).map(endings),
    }
}

/// The rules that a file of the embedded suite cites, or nothing if it is only a module.
pub fn cited_rules(file: wren_test_suite::File) -> Option<Vec<&'static Rule>> {
    let test = Test::embedded(file);
    test.is_runnable().then(|| test.rules().collect())
}

/// The files of the embedded suite that one imports, directly or through others, in the order that they are named.
pub fn imported_files(file: wren_test_suite::File) -> Vec<wren_test_suite::File> {
    let modules = imported_modules(&Test::embedded(file));
    modules.iter().filter_map(|module| wren_test_suite::file(module.original.to_str()?)).collect()
}

/// Replaces a file in one step, if it still holds `old`. With `None`, it must not exist.
pub fn write(path: &Path, old: Option<&[u8]>, new: &[u8]) -> Result<(), Box<dyn Error + Send + Sync>> {
    Ok(writer::write_unchanged(path, old, new)?)
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    fn graded(source: &str) -> (Judgement, String) {
        let clock = || Duration::from_secs(7);
        let sandbox = Sandbox { fuel: 10_000_000, memory: 4 << 20, time: Duration::ZERO, clock, seed: 1 };
        let mut printed = Vec::new();
        let verdict = grade("main.wren", source.as_bytes(), sandbox, &mut |bytes| printed.extend(bytes));
        (verdict, String::from_utf8(printed).unwrap())
    }

    #[test]
    fn each_kind_of_script_gets_the_status_that_run_gives() {
        for (source, status) in [
            ("System.print(System.clock) //> 7", "pass"),
            ("System.print(1) //> 2", "fail"),
            ("null.x //! runtime error: No.", "fail"),
            ("null.x //! runtime eror", "invalid"),
            ("// skip: Not today.\nSystem.print(1) //> 1", "skip"),
            ("System.print(0)\nSystem.print(1) //> 1\n//@ after: 0", "pass"),
        ] {
            assert_eq!(graded(source).0.status, status, "{source}");
        }
    }

    #[test]
    fn a_failure_comes_with_the_output_and_its_difference() {
        let (verdict, printed) = graded("System.print(1) //> 1\nSystem.print(3) //> 2");
        assert_eq!((&*printed, &*verdict.headline, verdict.line), ("1\n3\n", "wrong output", Some(2)));
        assert_eq!(verdict.diff, [" 1", "-2", "+3"]);
    }

    #[test]
    fn what_the_sandbox_cannot_settle_never_passes() {
        for (source, status) in [
            ("while (true) {} //! runtime error", "timeout"),
            ("List.filled(1e6, 0) //! runtime error", "crash"),
            ("Fiber.new { List.filled(1e6, 0) }.try()\n//@ silent", "crash"),
            ("import \"host\" for Vm\nVm.new().interpret(\"main\", \"while (true) {}\")\n//@ silent", "timeout"),
            (&format!("{}1{} //! compile error", "(".repeat(5000), ")".repeat(5000)), "crash"),
            ("//@ also: other.wren\nSystem.print(1) //> 1", "skip"),
        ] {
            let verdict = graded(source).0;
            assert_eq!(verdict.status, status, "{source}: {verdict:?}");
        }
    }
}
