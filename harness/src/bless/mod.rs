//! Rewrites a test's annotations to say what an implementation does.

mod listing;
mod rewrite;
#[cfg(test)]
mod tests;

use std::path::Path;

use crate::implementation::Runner;
use crate::judge::life::Life;
use crate::judge::verdict::{agree, judge};
use crate::model::{Ending, Level, Observation, Place, Test};
use crate::support::error::{Error, Result};
use crate::support::{files, writer};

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

/// Decides what becomes of the test, and touches no file. Also says whether the implementation showed any life.
pub(crate) fn plan(test: &Test, implementation: &Runner) -> Result<(Blessing, Life)> {
    let unseen = |blessing| Ok((blessing, Life::Unknown));
    if let Some(mistake) = test.annotations.mistakes.first().filter(|_| test.annotations.skip.is_none()) {
        return unseen(Blessing::Refused(format!("line {}: {}", mistake.line, mistake.message)));
    }
    let Place::File(path) = &test.place else {
        return unseen(Blessing::Skipped("only .wren files are rewritten".into()));
    };
    if path.extension().is_some() && !files::has_extension(path, &["wren"]) {
        return unseen(Blessing::Refused("only .wren files, and scripts with no extension, are rewritten".into()));
    } else if let Some(reason) = implementation.skip_reason(test) {
        return unseen(Blessing::Skipped(reason));
    }
    let observed = implementation.observe(test)?;
    let blessing = match decide(test, path, &observed, implementation) {
        Err(Error::File { action, source, .. }) => {
            Blessing::Refused(Error::File { action, source, path: path.clone() }.to_string())
        }
        decided => decided?,
    };
    Ok((blessing, Life::of_script(test, &observed)))
}

impl Blessing {
    /// Writes the test's file, if it is to be rewritten.
    pub(crate) fn carry_out(self, test: &Test) -> Self {
        let (Blessing::Rewritten { old, new }, Some(path)) = (&self, test.path()) else { return self };
        writer::write_unchanged(path, Some(old), new)
            .map_or_else(|error| Blessing::Refused(error.to_string()), |()| self)
    }
}

fn decide(test: &Test, path: &Path, observed: &Observation, implementation: &Runner) -> Result<Blessing> {
    Ok(if let Some(reason) = test.annotations.unmet_need(observed) {
        Blessing::Skipped(reason)
    } else if judge(&test.annotations.expectation, observed).is_ok() {
        Blessing::Unchanged
    } else if let Some(reason) = objection(&observed.ending) {
        Blessing::Refused(reason)
    } else if !agree(observed, &implementation.observe(test)?, Level::Message) {
        Blessing::Refused("it does something different each time".into())
    } else if let Some(new) = settle(test, path, observed, implementation)? {
        Blessing::Rewritten { old: test.source.to_vec(), new }
    } else {
        Blessing::Refused("it behaves differently once its annotations are rewritten".into())
    })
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
