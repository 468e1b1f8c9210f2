//! Rewrites a test's annotations to say what an implementation does.

mod listing;
mod rewrite;
#[cfg(test)]
mod tests;

use std::path::Path;

use crate::implementation::Runner;
use crate::judge::verdict::{agree, judge};
use crate::model::{Ending, Level, Observation, Place, Test};
use crate::support::error::{Error, Result};
use crate::support::writer;

/// One rewrite can move the line of the error, and a second puts that right.
const MOST_REWRITES: usize = 3;

pub(crate) enum Blessing {
    Unchanged,
    Rewritten {
        old: Vec<u8>,
        new: Vec<u8>,
    },
    Skipped(String),
    /// The file is as it was, for this reason.
    Refused(String),
}

pub(crate) fn bless(test: &Test, implementation: &Runner) -> Result<Blessing> {
    let Place::File(path) = &test.place else {
        return Ok(Blessing::Skipped("only .wren files are rewritten".into()));
    };
    if let Some(mistake) = test.annotations.mistakes.first().filter(|_| test.annotations.skip.is_none()) {
        return Ok(Blessing::Refused(format!("line {}: {}", mistake.line, mistake.message)));
    }
    if let Some(reason) = implementation.abilities.skip_reason(test) {
        return Ok(Blessing::Skipped(reason));
    }
    let observed = implementation.observe(test)?;
    if let Some(reason) = test.annotations.unmet_need(&observed) {
        return Ok(Blessing::Skipped(reason));
    }
    if judge(&test.annotations.expectation, &observed).is_ok() {
        return Ok(Blessing::Unchanged);
    }
    if let Some(reason) = objection(&observed.ending) {
        return Ok(Blessing::Refused(reason));
    }
    // A script that is not repeatable is found out before the file is touched.
    if !agree(&observed, &implementation.observe(test)?, Level::Message) {
        return Ok(Blessing::Refused("it does something different each time".into()));
    }
    let new = match settle(test, path, &observed, implementation) {
        Ok(Some(new)) => writer::write_unchanged(path, Some(&test.source), &new).map(|()| new),
        Ok(None) => return Ok(Blessing::Refused("it behaves differently once its annotations are rewritten".into())),
        Err(Error::File { action, source, .. }) => Err(Error::File { action, source, path: path.clone() }),
        Err(error) => Err(error),
    };
    match new {
        Ok(new) => Ok(Blessing::Rewritten { old: test.source.to_vec(), new }),
        Err(error @ Error::File { .. }) => Ok(Blessing::Refused(error.to_string())),
        Err(error) => Err(error),
    }
}

fn objection(ending: &Ending) -> Option<String> {
    match ending {
        Ending::Success => None,
        Ending::CompileError { line } | Ending::RuntimeError { line, .. } => {
            line.is_none_or(|line| line == 0).then(|| format!("no line in this file is reported for its {ending}"))
        }
        _ => Some(ending.to_string()),
    }
}

/// Rewrites a copy of the test until it passes. The file itself is not touched.
fn settle(test: &Test, path: &Path, first: &Observation, implementation: &Runner) -> Result<Option<Vec<u8>>> {
    let (mut source, mut observed) = (test.source.to_vec(), first.clone());
    for _ in 0..MOST_REWRITES {
        source = rewrite::rewrite(&source, &observed);
        let test = Test::new(test.id.clone(), Place::InsteadOf(path.to_owned()), source.clone());
        observed = implementation.observe(&test)?;
        // Comments may move an error's line, but must change nothing else.
        let is_same = agree(first, &observed, Level::Outcome) && first.ending.message() == observed.ending.message();
        if !is_same || !test.annotations.mistakes.is_empty() {
            break;
        }
        if judge(&test.annotations.expectation, &observed).is_ok() {
            return Ok(Some(source));
        }
    }
    Ok(None)
}
