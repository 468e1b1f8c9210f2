//! Finds tests, on disk or in the embedded suite, and selects among them.

pub mod annotations;
pub mod pages;
mod scan;
mod selection;
mod test;

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use walkdir::WalkDir;

pub use selection::{Selection, Shard};
pub use test::{Origin, Script, Test, name_of};

use crate::model::results::Suite;
use crate::output;
use crate::support::error::{Error, Result};
use crate::support::files;
use crate::support::text;

/// Every test and module at these paths, or with none, in the embedded suite. They come in path order.
pub fn discover(paths: &[PathBuf]) -> Result<Vec<Test>> {
    if paths.is_empty() {
        return Ok(wren_test_suite::files().map(Test::embedded).collect());
    }
    let (mut found, mut unreadable) = (Vec::new(), Vec::new());
    for path in paths {
        walk(path, &mut found, &mut unreadable)?;
    }
    if paths.len() > 1 {
        let mut seen = HashSet::new();
        found.retain(|path| seen.insert(files::normalize(&std::path::absolute(path).unwrap_or_else(|_| path.clone()))));
    }
    found.sort_by_cached_key(|path| name_of(path));
    let mut tests: Vec<Test> = found.into_par_iter().flat_map_iter(tests_in).collect();
    remove_libraries(&mut tests);
    for test in unreadable {
        tests.insert(tests.partition_point(|other| other.name < test.name), test);
    }
    Ok(tests)
}

/// Names the tests that [`discover`] found, so that results from other tests are not mistaken for theirs.
pub fn identify(tests: &[Test]) -> Suite {
    if tests.iter().all(|test| matches!(test.script, Script::Embedded(_))) {
        return Suite { version: wren_test_suite::VERSION.to_owned(), embedded: true };
    }
    let fingerprints: Vec<u8> =
        tests.iter().flat_map(Test::parts).flat_map(|test| test.fingerprint.to_le_bytes()).collect();
    Suite { version: format!("files+{:012x}", text::stable_hash(&fingerprints) >> 16), embedded: false }
}

/// Whether a file that is met in a folder holds tests. One that is named outright always does.
fn holds_tests(path: &Path) -> bool {
    pages::is_page(path) || path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("wren"))
}

fn tests_in(path: PathBuf) -> Vec<Test> {
    if pages::is_page(&path) { pages::tests_in(path) } else { vec![Test::from_file(path)] }
}

/// A file that expects nothing, and that a page imports, is the library that the page is about.
fn remove_libraries(tests: &mut Vec<Test>) {
    let origins = tests.iter().flat_map(Test::parts).filter_map(Test::origin);
    let modules = origins.flat_map(|origin| origin.modules.files());
    let libraries: HashSet<PathBuf> = modules.filter_map(|(_, module)| module.original.canonicalize().ok()).collect();
    tests.retain(|test| {
        let Script::File(path) = &test.script else { return true };
        let expects_something = test.annotations.is_silent || !test.annotations.expectation.is_empty();
        libraries.is_empty() || expects_something || !path.canonicalize().is_ok_and(|path| libraries.contains(&path))
    });
}

fn walk(root: &Path, found: &mut Vec<PathBuf>, unreadable: &mut Vec<Test>) -> Result<()> {
    if !root.metadata().map_err(Error::file("read", root))?.is_dir() {
        found.push(root.to_owned());
        return Ok(());
    }
    for entry in WalkDir::new(root).follow_links(true).into_iter().filter_entry(|entry| entry.file_name() != ".git") {
        match entry {
            Ok(entry) if !entry.file_type().is_dir() && holds_tests(entry.path()) => found.push(entry.into_path()),
            Ok(_) => {}
            Err(error) => {
                let path = error.path().unwrap_or(root).to_owned();
                match error.into_io_error() {
                    None => output::warn(format!("{} is a symbolic link loop, and is not followed", name_of(&path))),
                    // Tests may be hidden behind it, so the run must not pass.
                    Some(error) if holds_tests(&path) || path.is_dir() => {
                        unreadable.push(Test::unreadable(path, &error))
                    }
                    Some(error) => output::warn(format!("cannot follow {}: {error}", name_of(&path))),
                }
            }
        }
    }
    Ok(())
}
