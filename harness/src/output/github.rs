//! Annotations and the job summary, for runs in GitHub Actions.

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

use super::{describe, failure};
use crate::discover::{Script, Test};
use crate::grade::baseline::{Baseline, Standing};
use crate::grade::judge::Level;
use crate::model::results::{Counts, Results};
use crate::support::error::Error;

/// GitHub shows only the first few annotations, and refuses a summary above 1 MiB.
const MOST_LISTED: usize = 50;

/// Does nothing outside GitHub Actions.
pub fn publish(out: &mut dyn Write, tests: &[Test], results: &Results, baseline: &Baseline) -> io::Result<()> {
    if std::env::var_os("GITHUB_ACTIONS").is_none_or(|value| value != "true") {
        return Ok(());
    }
    // The summary is a courtesy, so its loss does not change the verdict.
    if let Some(path) = std::env::var_os("GITHUB_STEP_SUMMARY").filter(|path| !path.is_empty()) {
        let file = File::options().create(true).append(true).open(&path);
        if let Err(error) = file.and_then(|mut file| file.write_all(summary(results, baseline).as_bytes())) {
            super::warn(Error::file("write", Path::new(&path))(error).to_string());
        }
    }
    let surprises = tests.iter().zip(&results.tests).filter(|(_, result)| baseline.standing(result).is_surprise());
    for (test, result) in surprises.take(MOST_LISTED) {
        let place = match test.script {
            Script::Embedded(_) => String::new(),
            _ => format!("file={},line={},", property(&in_workspace(result.file())), result.line.unwrap_or(1)),
        };
        let message = if result.is_failure() { failure::plain(test, result) } else { describe::UNEXPECTED_PASS.into() };
        writeln!(out, "::error {place}title={}::{}", property(&result.path), data(message.trim_end()))?;
    }
    Ok(())
}

/// GitHub takes paths from the repository's root, wherever the step runs.
fn in_workspace(file: &str) -> String {
    let relative = || {
        let path = crate::support::files::normalize(&std::path::absolute(file).ok()?);
        path.strip_prefix(std::env::var_os("GITHUB_WORKSPACE")?).ok().map(crate::discover::name_of)
    };
    relative().unwrap_or_else(|| file.to_owned())
}

fn data(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}

fn summary(results: &Results, baseline: &Baseline) -> String {
    let Counts { passed, failed, skipped } = results.counts(results.level);
    let shard = results.shard.map(|shard| format!(", shard {shard}")).unwrap_or_default();
    let mut text = format!("### Wren conformance: {}{shard}\n\n", inert(&results.implementation.name));
    text += &format!("{passed} passed, {failed} failed, {skipped} skipped\n\n| Level | Passed |\n|---|--:|\n");
    text.extend(Level::ALL.map(|level| format!("| {level} | {} |\n", results.counts(level).passed)));

    let known = results.tests.iter().filter(|result| baseline.standing(result) == Standing::KnownFailure).count();
    if known > 0 {
        text += &format!("\nThe baseline lists {known} of the failures.\n");
    }
    let surprises: Vec<_> = results.tests.iter().filter(|result| baseline.standing(result).is_surprise()).collect();
    if !surprises.is_empty() {
        text += "\n| Test | What happened |\n|---|---|\n";
    }
    for result in surprises.iter().take(MOST_LISTED) {
        let what = if result.is_failure() { describe::headline(result) } else { describe::UNEXPECTED_PASS.into() };
        text += &format!("| {} | {} |\n", inert(&describe::place(result)), inert(&what));
    }
    if surprises.len() > MOST_LISTED {
        text += &format!("\nThe log has {} more.\n", surprises.len() - MOST_LISTED);
    }
    text + "\n"
}

/// Text that Markdown shows as it is. An underscore inside a word, as in most file names, is already safe.
fn inert(text: &str) -> String {
    let mut escaped = String::new();
    for letter in crate::support::text::visible(text).chars() {
        let is_in_a_word = escaped.ends_with(char::is_alphanumeric);
        match letter {
            '_' if is_in_a_word => escaped.push(letter),
            ':' if !text.contains("://") => escaped.push(letter),
            '<' | '>' | '&' | '|' | '`' | '*' | '_' | '[' | ']' | '\\' | '~' | '$' | '@' | '#' | ':' => {
                escaped += &format!("&#{};", u32::from(letter));
            }
            _ => escaped.push(letter),
        }
    }
    escaped
}
