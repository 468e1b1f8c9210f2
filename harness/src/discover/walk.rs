//! Which files on disk hold tests.

use std::io;
use std::path::{Path, PathBuf};

use bstr::ByteSlice;
use walkdir::{DirEntry, WalkDir};

use crate::load::annotations;
use crate::model::{ExpectedEnding, is_page, name_of};
use crate::pages;
use crate::support::error::{Error, Result};
use crate::support::input::Input;
use crate::support::{files, warn, writer};

/// Where the Wren CLI and npm keep other people's libraries.
const LIBRARY_FOLDERS: [&str; 2] = ["wren_modules", "node_modules"];
/// How the names of Emacs's locks, macOS's resource forks and Office's locks start.
const COMPANION_PREFIXES: [&str; 3] = [".#", "._", "~$"];

/// What some paths lead to.
#[derive(Default)]
pub(super) struct Walk {
    pub files: Vec<PathBuf>,
    /// Tests may be hidden behind each of these.
    pub unreachable: Vec<(PathBuf, io::Error)>,
    /// The folders whose scripts are not tests, unless they are named.
    pub passed_over: Vec<PathBuf>,
}

impl Walk {
    /// Adds a path that the user named, and refuses one that can hold no test.
    pub(super) fn add(&mut self, named: &Path) -> Result<()> {
        let before = self.files.len() + self.unreachable.len();
        let refuse = |why: String| Err(Error::Usage(format!("no test selected: {why}")));
        if named.is_dir() {
            self.search(named);
        } else if is_named_for_tests(named) || reads_as_a_test(named) {
            self.files.push(named.to_owned());
        } else {
            return refuse(format!("{} is not a .wren file or a page, and has no annotation", name_of(named)));
        }
        let is_empty = self.files.len() + self.unreachable.len() == before;
        if is_empty { refuse(format!("found no tests in {}", named.display())) } else { Ok(()) }
    }

    fn search(&mut self, root: &Path) {
        let mut entries = WalkDir::new(root).min_depth(1).follow_links(true).sort_by_file_name().into_iter();
        while let Some(entry) = entries.next() {
            match entry {
                Ok(entry) if entry.file_type().is_dir() => {
                    let holds_libraries = LIBRARY_FOLDERS.iter().any(|name| entry.file_name() == *name);
                    if holds_libraries || entry.file_name() == ".git" || writer::is_temporary(entry.path()) {
                        entries.skip_current_dir();
                    }
                    self.passed_over.extend(holds_libraries.then(|| entry.into_path()));
                }
                Ok(entry) if is_companion(entry.path()) => {}
                Ok(entry) if !is_named_for_tests(entry.path()) => pages::pass_over(entry.path()),
                Ok(entry) if is_benchmark(&entry) => self.passed_over.extend(entry.path().parent().map(Path::to_owned)),
                Ok(entry) => self.files.push(entry.into_path()),
                Err(error) => self.fail(error.path().unwrap_or(root).to_owned(), error),
            }
        }
        self.passed_over.dedup();
    }

    fn fail(&mut self, path: PathBuf, error: walkdir::Error) {
        // A broken link with no extension may have led to a folder.
        let may_hide_tests = is_named_for_tests(&path) || path.is_dir() || path.extension().is_none();
        match error.into_io_error() {
            None => warn(format!("{} is a symbolic link loop, and is not followed", name_of(&path))),
            Some(error) if may_hide_tests && !is_companion(&path) => self.unreachable.push((path, error)),
            Some(_) => {}
        }
    }
}

fn is_named_for_tests(path: &Path) -> bool {
    is_page(path) || files::has_extension(path, &["wren"])
}

fn is_companion(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().as_encoded_bytes();
    COMPANION_PREFIXES.iter().any(|prefix| name.starts_with(prefix.as_bytes())) || writer::is_temporary(path)
}

/// Wren's own repository keeps programs that only print their times in `test/benchmark`, and its runner leaves them out.
fn is_benchmark(entry: &DirEntry) -> bool {
    entry.depth() > 1
        && !is_page(entry.path())
        && entry.path().parent().is_some_and(|folder| files::absolute(folder).ends_with("test/benchmark"))
        && !reads_as_a_test(entry.path())
}

/// Whether a file shows by its text that it is meant to be run. One that cannot be read may be, and then fails.
fn reads_as_a_test(path: &Path) -> bool {
    Input::Script.read(path).map_or(true, |source| {
        let (found, first_line) = (annotations::parse(&source), source.lines().next());
        let names_wren = first_line.is_some_and(|line| line.starts_with(b"#!") && line.contains_str("wren"));
        // Rust and C++ write their documentation after `//!`, so mere words there show nothing.
        let expects_an_error =
            !matches!(found.expectation.ending, ExpectedEnding::Success | ExpectedEnding::AnyError { .. });
        names_wren || expects_an_error || found.is_silent || !found.expectation.output.is_empty()
    })
}
