//! One failed test, in full.

use std::io::{self, Write};

use bstr::ByteSlice;

use super::style::{BAD, FAINT, STRONG};
use super::{describe, diff};
use crate::discover::Test;
use crate::grade::judge::FaultKind;
use crate::model::results::{Failure, TestResult};
use crate::support::text::{counted, excerpt, visible};

const MOST_STDERR_LINES: usize = 6;

/// The headline and the details, without color.
pub fn plain(test: &Test, result: &TestResult) -> String {
    let mut text = Vec::new();
    let _ = write_headline(&mut text, result).and_then(|()| write_details(&mut text, test, result));
    anstream::adapter::strip_str(&text.to_str_lossy()).to_string()
}

/// The status, the place and the fault, on one line.
pub fn write_headline(out: &mut dyn Write, result: &TestResult) -> io::Result<()> {
    let status = result.status.to_string().to_uppercase();
    writeln!(out, "{BAD}{status}{BAD:#} {STRONG}{}{STRONG:#}: {}", describe::place(result), describe::headline(result))
}

/// The source line, what was expected and what happened, and the rules at stake.
pub fn write_details(out: &mut dyn Write, test: &Test, result: &TestResult) -> io::Result<()> {
    let test = test.also.iter().find(|part| part.name == result.file()).unwrap_or(test);
    if let Some((line, text)) = result.line.and_then(|line| Some((line, test.original_text(line)?))) {
        writeln!(out, "  {FAINT}{line} |{FAINT:#} {}", excerpt(text.replace("\t", "  ").trim_ascii_end(), 200))?;
    }
    let Some(failure) = &result.failure else { return Ok(()) };
    write_mismatch(out, failure)?;
    for id in &result.rules {
        let summary = wren_spec::spec().rule(id).map(|rule| format!(": {}", rule.summary.replace('\n', " ")));
        writeln!(out, "  rule {STRONG}{}{STRONG:#}{}", visible(id), summary.unwrap_or_default())?;
    }
    Ok(())
}

fn write_mismatch(out: &mut dyn Write, Failure { fault, expected, actual }: &Failure) -> io::Result<()> {
    diff::write(out, "expected", "actual", &diff::rows(&expected.output, &actual.output))?;
    if *fault != FaultKind::Output {
        writeln!(out, "  expected: {}\n  actual:   {}", expected.ending, actual.ending)?;
    }
    write_stderr(out, "stderr", &actual.stderr)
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
