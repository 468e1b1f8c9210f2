//! Results that an earlier run stored.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use serde::Deserialize;

use crate::load::annotations;
use crate::model::{Expects, FORMAT_VERSION, Failure, Level, Results, Status, TestId, TestResult, name_of, rules};
use crate::support::error::{Error, Result};
use crate::support::files;
use crate::support::input::Input;

pub(crate) fn load(path: &Path) -> Result<Results> {
    #[derive(Deserialize)]
    struct Header {
        version: u32,
    }
    let bad = |line: usize, message| Error::Format { path: path.to_owned(), line: line.max(1), message };
    let malformed = |error: serde_json::Error| match error.is_eof() {
        true => bad(error.line(), "this results file is truncated; write it again with `run --json`".into()),
        false => bad(error.line(), format!("this is not a results file from `run --json`: {error}")),
    };
    let json = files::read_text(path, Input::Results)?;
    let Header { version } = serde_json::from_slice(&json).map_err(malformed)?;
    if version != FORMAT_VERSION {
        return Err(bad(
            1,
            format!("these results have format version {version}, and this program reads {FORMAT_VERSION}"),
        ));
    }
    let mut results: Results = serde_json::from_slice(&json).map_err(malformed)?;
    if results.shard.is_some_and(|shard| !(1..=shard.count).contains(&shard.index)) {
        return Err(bad(1, "the shard's index is not from 1 to its count".into()));
    }
    if let Some(test) = results.tests.iter().chain(results.variants()).find(|test| !is_consistent(test, results.level))
    {
        return Err(bad(1, format!("the status of {} contradicts the level that it reached", test.id)));
    }
    for file in &results.rules {
        rules::adopt(file)
            .map_err(|(line, fault)| bad(1, format!("line {line} of the rules in {}: {fault}", file.name)))?;
    }
    // The first release stored neither of these.
    for test in results.tests.iter_mut().filter(|test| test.expects.is_none()) {
        test.expects = source(test).map(|source| Expects::of(&annotations::parse(source).expectation));
    }
    // Releases without the level `text` stored both messages, which tell whether it was reached.
    let variants = results.stress.iter_mut().flat_map(|stress| &mut stress.tests);
    for test in results.tests.iter_mut().chain(variants).filter(|test| test.reached == Some(Level::Outcome)) {
        let has_message = |failure: &Failure| {
            failure.expected.ending.message().is_none_or(|message| failure.actual.ending.message() == Some(message))
        };
        if results.level != Level::Text && test.origin.is_none() && test.failure.as_deref().is_some_and(has_message) {
            test.misses_only_line = true;
        }
    }
    if results.folder.is_none() && !results.suite.embedded && results.is_whole() {
        results.folder =
            Some(name_of(&files::common_folder(results.tests.iter().map(|test| PathBuf::from(test.id.folder())))));
    }
    Ok(results)
}

/// The script of a stored result, as far as it can still be had.
pub(crate) fn source(result: &TestResult) -> Option<&[u8]> {
    result.source.as_deref().or_else(|| Some(wren_test_suite::file(&result.id)?.source))
}

fn is_consistent(test: &TestResult, level: Level) -> bool {
    match test.status {
        Status::Pass => test.satisfies(level),
        Status::Fail => !test.satisfies(level),
        _ => test.reached.is_none(),
    }
}

/// Gives the tests the ids that they have in `model`, if the two runs knew one folder by two names. That happens where
/// no `.git` or configuration marks a project's root, and between copies of a project.
pub(crate) fn align(results: &mut Results, model: &Results) {
    let Some((own, other)) = results.folder.clone().zip(model.folder.as_ref()).filter(|(own, other)| own != *other)
    else {
        return;
    };
    let moved = |id: &TestId| match Path::new(&**id).strip_prefix(&own) {
        Ok(rest) => TestId(name_of(&Path::new(other).join(rest))),
        Err(_) => id.clone(),
    };
    let known: HashSet<&TestId> = model.tests.iter().map(|test| &test.id).collect();
    let ids = || results.tests.iter().map(|test| &test.id);
    let is_same_folder =
        ids().filter(|id| known.contains(&moved(id))).count() * 2 > results.tests.len().min(known.len());
    if results.suite == model.suite || (is_same_folder && !ids().any(|id| known.contains(id))) {
        for test in results.tests.iter_mut().chain(results.stress.iter_mut().flat_map(|stress| &mut stress.tests)) {
            (test.id, test.origin) = (moved(&test.id), test.origin.as_ref().map(moved));
        }
        results.folder = Some(other.clone());
    }
}
