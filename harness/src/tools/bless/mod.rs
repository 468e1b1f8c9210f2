//! Rewrites a test's annotations to say what an implementation does.

mod rewrite;
mod script;
mod spelling;
#[cfg(test)]
mod tests;

use std::path::Path;

use crate::discover::{Script, Test};
use crate::grade::judge::{Level, agree, judge};
use crate::implementation::Implementation;
use crate::model::observation::{Ending, Observation};
use crate::support::error::{Error, Result};
use crate::support::files;

/// One rewrite can move the line of the error, and a second puts that right.
const MOST_REWRITES: usize = 3;

pub enum Blessing {
    Unchanged,
    Rewritten {
        old: Vec<u8>,
        new: Vec<u8>,
    },
    Skipped(String),
    /// The file is as it was, for this reason.
    Refused(String),
}

pub fn bless(test: &Test, implementation: &Implementation) -> Result<Blessing> {
    let Script::File(path) = &test.script else {
        return Ok(Blessing::Skipped("only .wren files are rewritten".into()));
    };
    if let Some(mistake) = test.annotations.mistakes.first() {
        return Ok(Blessing::Refused(format!("line {}: {}", mistake.line, mistake.message)));
    }
    if let Some(reason) = implementation.skip_reason(test) {
        return Ok(Blessing::Skipped(reason));
    }
    let observed = implementation.observe(test)?;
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
    if path.metadata().is_ok_and(|metadata| metadata.permissions().readonly()) {
        return Ok(Blessing::Refused("the file is read-only".into()));
    }
    let old = test.source().map_err(Error::file("read", path))?.into_owned();
    let settled = settle(path, &old, &observed, implementation);
    if !matches!(settled, Ok(Some(_))) && test.source().is_ok_and(|now| *now != *old) {
        files::write(path, |file| file.write_all(&old))?;
    }
    Ok(match settled {
        Ok(Some(new)) => Blessing::Rewritten { old, new },
        Ok(None) => Blessing::Refused("it behaves differently once its annotations are rewritten".into()),
        Err(error @ Error::File { .. }) => Blessing::Refused(error.to_string()),
        Err(error) => return Err(error),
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

/// Rewrites the file until it passes. It is tried in its own place, since its imports and messages depend on that.
fn settle(path: &Path, old: &[u8], first: &Observation, implementation: &Implementation) -> Result<Option<Vec<u8>>> {
    let (mut source, mut observed) = (old.to_vec(), first.clone());
    for _ in 0..MOST_REWRITES {
        source = rewrite::rewrite(&source, &observed);
        files::write(path, |file| file.write_all(&source))?;
        let test = Test::from_file(path.to_owned());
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
