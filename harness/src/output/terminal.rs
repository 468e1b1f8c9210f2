//! A whole run, as `run` prints it.

use std::collections::HashSet;
use std::io::{self, Write};

use super::hints::{Hint, hints};
use super::style::{BAD, FAINT, NOTE, STRONG};
use super::{describe, failure, summary};
use crate::discover::Test;
use crate::grade::baseline::{Baseline, Standing};
use crate::implementation::profile;
use crate::model::results::{Results, Status};
use crate::support::text::counted;

/// Later failures get one line each.
const MOST_IN_FULL: usize = 25;
/// How many failures are shown of the many that a hint accounts for.
const EXAMPLES_PER_HINT: usize = 2;

/// Writes the surprises, and then what they have in common. `repeat` gives the command that runs one test again.
pub fn write(
    out: &mut dyn Write,
    tests: &[Test],
    results: &Results,
    baseline: &Baseline,
    repeat: &dyn Fn(&Test) -> String,
) -> io::Result<()> {
    let having =
        |standing| (0..results.tests.len()).filter(move |&index| baseline.standing(&results.tests[index]) == standing);
    let mut failures: Vec<usize> = having(Standing::NewFailure).collect();
    let failure_count = failures.len();
    let mut hints = hints(tests, &results.tests);
    hints.retain(|hint| hint.explained.iter().any(|index| failures.binary_search(index).is_ok()));
    if failure_count > MOST_IN_FULL {
        let repeats: HashSet<&usize> =
            hints.iter().flat_map(|hint| hint.explained.iter().skip(EXAMPLES_PER_HINT)).collect();
        failures.retain(|index| !repeats.contains(index));
    }

    // Only tests that are not files of their own have reasons worth reading one by one.
    for result in results.tests.iter().filter(|result| result.status == Status::Skip && result.origin.is_some()) {
        writeln!(out, "{NOTE}SKIP{NOTE:#} {}: {}", describe::place(result), describe::headline(result))?;
    }
    for (position, &index) in failures.iter().enumerate() {
        failure::write_headline(out, &results.tests[index])?;
        if position < MOST_IN_FULL {
            failure::write_details(out, &tests[index], &results.tests[index])?;
            writeln!(out, "  {FAINT}repeat:{FAINT:#} {}\n", repeat(&tests[index]))?;
        }
    }
    if failures.len() > MOST_IN_FULL {
        writeln!(
            out,
            "Only the first {MOST_IN_FULL} failures are shown in full. Use --filter or --rule to see others.\n"
        )?;
    }
    for index in having(Standing::UnexpectedPass) {
        writeln!(
            out,
            "{BAD}UNEXPECTED PASS{BAD:#} {STRONG}{}{STRONG:#}: {}",
            results.tests[index].path,
            describe::UNEXPECTED_PASS
        )?;
    }
    if failures.len() < failure_count {
        writeln!(
            out,
            "Not shown: {} for the reasons below.\n",
            counted(failure_count - failures.len(), "more failure")
        )?;
    } else {
        summary::write_groups(out, &results.tests, &failures)?;
    }
    write_hints(out, &hints)?;
    summary::write_breakdown(out, results)
}

fn write_hints(out: &mut dyn Write, hints: &[Hint]) -> io::Result<()> {
    for hint in hints {
        writeln!(out, "{NOTE}hint{NOTE:#}: {}", hint.advice)?;
    }
    if !hints.is_empty() {
        writeln!(
            out,
            "Settings go under [impl.NAME] in {}, beside `command`; then run with `--impl NAME`.\n",
            profile::FILE_NAME
        )?;
    }
    Ok(())
}
