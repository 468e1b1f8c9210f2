//! One test that needs attention, in full.

use std::io::{self, Write};

use bstr::ByteSlice;

use crate::model::{Failure, FaultKind, Graded, Standing, Test, TestResult, name_of, rules};
use crate::support::diff;
use crate::support::escape::{excerpt, visible};
use crate::support::style::{BAD, FAINT, NOTE, STRONG};
use crate::support::text::counted;

const MOST_STDERR_LINES: usize = 6;

/// Why the test is worth the user's attention, on one line.
pub fn news(Graded { result, standing, .. }: &Graded) -> String {
    match (standing, result.flaky.first()) {
        (Standing::UnexpectedPass, _) => "it passes, but the baseline says that it does not".into(),
        (Standing::NewSkip, _) => format!("{}, but the baseline does not list it as skipped", result.headline()),
        (Standing::ChangedFailure, _) => format!("{}, which is not how the baseline has it fail", result.headline()),
        (Standing::DeniedSkip, _) => format!("{}, and --deny-skips allows no skip", result.headline()),
        (_, Some(first)) => format!("passed on attempt {}, after {}", result.flaky.len() + 1, first.headline()),
        (_, None) => result.headline(),
    }
}

/// The status, the place and the [`news`], on one line.
pub fn headline(graded: &Graded) -> String {
    headline_at(graded, |shown| place(graded.test, shown))
}

fn headline_at(graded @ Graded { result, .. }: &Graded, place: impl Fn(&TestResult) -> String) -> String {
    let (style, status, shown) = match result.flaky.first() {
        _ if graded.standing == Standing::UnexpectedPass => (BAD, "UNEXPECTED PASS".into(), None),
        Some(attempt) => (NOTE, "FLAKY".into(), Some(attempt)),
        None => (
            if graded.standing.is_surprise() { BAD } else { NOTE },
            result.status.to_string().to_uppercase(),
            Some(result),
        ),
    };
    let place = shown.map_or_else(|| result.id.to_string(), place);
    // A place on disk is the plain test's, and does not tell its variants apart.
    let variant =
        result.id.form().filter(|_| !place.starts_with(&result.id.to_string())).map(|_| format!(" ({})", result.id));
    format!("{style}{status}{style:#} {STRONG}{place}{STRONG:#}: {}{}\n", news(graded), variant.unwrap_or_default())
}

/// `path:line`, by the path that the user gave, so that a terminal or an editor can open it.
fn place(test: &Test, result: &TestResult) -> String {
    let file = blamed(test, result).path().zip(result.line);
    file.map_or_else(|| result.place(), |(path, line)| format!("{}:{line}", name_of(path)))
}

/// The script that the result's line is in.
pub fn blamed<'a>(test: &'a Test, result: &TestResult) -> &'a Test {
    test.also.iter().find(|part| part.id == *result.file()).unwrap_or(test)
}

/// The headline and the details, fit to be published: with no color, no command, and no path but the test's name.
pub fn plain_news(graded: &Graded) -> String {
    let shown = graded.result.flaky.first().unwrap_or(&graded.result);
    let details = if shown.is_failure() { plain(graded.test, shown) } else { String::new() };
    anstream::adapter::strip_str(&headline_at(graded, TestResult::place)).to_string() + &details
}

/// The [`details`], without color or the command that ran.
pub fn plain(test: &Test, result: &TestResult) -> String {
    let mut result = result.clone();
    result.failure.iter_mut().for_each(|failure| failure.actual.command = None);
    anstream::adapter::strip_str(&details(test, &result)).to_string()
}

/// The source line, what was expected and what happened, and the rules at stake.
pub fn details(test: &Test, result: &TestResult) -> String {
    let mut text = Vec::new();
    let _ = write_details(&mut text, test, result);
    text.to_str_lossy().into_owned()
}

fn write_details(out: &mut dyn Write, test: &Test, result: &TestResult) -> io::Result<()> {
    if let Some((line, text)) = result.line.and_then(|line| Some((line, blamed(test, result).original_text(line)?))) {
        writeln!(out, "  {FAINT}{line} |{FAINT:#} {}", excerpt(text.replace("\t", "  ").trim_ascii_end(), 200))?;
    }
    let Some(failure @ Failure { fault, expected, actual }) = result.failure.as_deref() else { return Ok(()) };
    diff::write(out, "expected", "actual", &diff::rows(&expected.output, &actual.output))?;
    if *fault != FaultKind::Output {
        writeln!(out, "  expected: {}\n  actual:   {}", expected.ending, actual.ending)?;
    }
    write_stderr(out, "stderr", &actual.stderr)?;
    if let Some(command) = &actual.command {
        writeln!(out, "  {FAINT}ran:{FAINT:#} {}", excerpt(command, 400))?;
    }
    let is_wrong_value = *fault == FaultKind::Output && matches!(failure.first_difference(), Some((Some(_), Some(_))));
    if test.aliases.is_some() && !is_wrong_value {
        writeln!(out, "  If this block is a fragment that cannot run by itself, open it with ```wren ignore")?;
    }
    if let Some(form) = result.id.form().filter(|_| result.id.is_bare_form()) {
        let advice = "Its other variants are skipped, and `--write-variants` shows its code";
        writeln!(out, "  stress {STRONG}{form}{STRONG:#}: the form fails by itself, around an empty test. {advice}")?;
    } else if let Some(form) = result.id.form() {
        writeln!(
            out,
            "  stress {STRONG}{form}{STRONG:#}: the test passes as it is, and fails when run {}",
            form.description()
        )?;
    }
    for id in &result.rules {
        let rule = rules::rule(id);
        let summary = rule.map(|rule| format!(": {}", rule.summary.replace('\n', " "))).unwrap_or_default();
        let basis = rule.and_then(|rule| rule.basis.as_ref()).map(|basis| format!(" {FAINT}{basis}{FAINT:#}"));
        writeln!(out, "  rule {STRONG}{}{STRONG:#}{summary}{}", visible(id), basis.unwrap_or_default())?;
    }
    Ok(())
}

pub fn write_stderr(out: &mut dyn Write, title: &str, stderr: &[u8]) -> io::Result<()> {
    if !stderr.is_empty() {
        writeln!(out, "  {title}:")?;
    }
    for line in stderr.lines().take(MOST_STDERR_LINES) {
        writeln!(out, "    {FAINT}|{FAINT:#} {}", excerpt(line, 200))?;
    }
    match stderr.lines().skip(MOST_STDERR_LINES).count() {
        0 => Ok(()),
        more => writeln!(out, "    {FAINT}… and at least {}{FAINT:#}", counted(more, "more line")),
    }
}
