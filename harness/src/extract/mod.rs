//! Writes the examples in pages out as test files.
//!
//! `layout` decides what goes in which file. Each starts with a `stamp`, by which a later run knows what it may replace
//! or remove.

mod layout;
mod stamp;

use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use crate::discover::discover;
use crate::model::{Test, is_page, name_of};
use crate::reference::try_out;
use crate::support::error::{Error, Result};
use crate::support::text::counted;
use crate::support::{files, signals, warn, writer};
use stamp::{Owner, Scope};

/// Makes the tests in `out` match these pages and folders of pages, and returns how many there are.
pub(crate) fn extract(paths: &[PathBuf], out: &Path) -> Result<usize> {
    let tests = examples(paths)?;
    // An interrupt cuts the trial runs short, and what was planned by them is then wrong.
    signals::check()?;
    let scope = Scope::new(paths, &tests);
    let modules = tests.iter().flat_map(Test::parts).flat_map(Test::modules);
    let inputs = HashSet::<&PathBuf>::from_iter(modules.map(|(_, module)| &module.original));
    let inputs = inputs.into_iter().filter_map(|path| path.canonicalize().ok()).collect();
    let folder = Folder { out, contents: layout::files(&tests, out, &scope), scope, inputs };

    folder.contents.keys().try_for_each(|path| folder.check_is_free(path))?;
    folder.contents.iter().try_for_each(|(path, content)| writer::write_generated(path, content))?;
    let removed = folder.remove_stale()?;
    if tests.is_empty() {
        let places = Vec::from_iter(paths.iter().map(|path| path.display().to_string())).join(", ");
        let removed = if removed > 0 { format!("; removed {}", counted(removed, "old file")) } else { String::new() };
        return Err(Error::Usage(format!("found no snippet with `//>` or `//!` in {places}{removed}")));
    }
    Ok(tests.len())
}

fn examples(paths: &[PathBuf]) -> Result<Vec<Test>> {
    for path in paths {
        // The name of one example will not do, since the others of its page would then seem to have gone.
        if path.metadata().map_err(Error::file("read", path))?.is_file() && !is_page(path) {
            let path = path.display();
            return Err(Error::Usage(format!("{path} is not a page: its name must end in .md, .markdown or .mdx")));
        }
    }
    let (examples, others): (Vec<_>, Vec<_>) =
        discover(paths, try_out)?.tests.into_iter().partition(|test| test.origin().is_some());
    // What cannot be read must not be taken to have no examples.
    match others.iter().find(|test| test.annotations.is_unreadable && test.path().is_some_and(may_hold_examples)) {
        Some(test) => Err(Error::Usage(format!("{} {}", test.id, test.annotations.mistakes[0].message))),
        None => Ok(examples),
    }
}

fn may_hold_examples(path: &Path) -> bool {
    is_page(path) || path.is_dir()
}

/// The folder that the tests go to.
struct Folder<'a> {
    out: &'a Path,
    contents: BTreeMap<PathBuf, Vec<u8>>,
    scope: Scope,
    /// The real paths of the modules that the pages import.
    inputs: HashSet<PathBuf>,
}

impl Folder<'_> {
    fn owner(&self, path: &Path) -> Owner {
        let is_input = path.canonicalize().is_ok_and(|real| self.inputs.contains(&real));
        let content = files::read_regular(path).ok().filter(|_| !is_input);
        content.map_or(Owner::User, |content| self.scope.owner(path, &content))
    }

    fn check_is_free(&self, path: &Path) -> Result<()> {
        let why = match self.owner(path) {
            Owner::User if path.symlink_metadata().is_ok() => "is not from `extract`".to_owned(),
            Owner::Edited => "has been edited since it was extracted; rename or remove it".to_owned(),
            Owner::OtherPage(page) if page.exists() => format!("is from another page, {}", page.display()),
            _ => return Ok(()),
        };
        Err(Error::Usage(format!("nothing was written, since {} {why}", path.display())))
    }

    /// A snippet that has moved or gone must not leave its old test behind.
    fn remove_stale(&self) -> Result<usize> {
        let mut removed = 0;
        let entries = WalkDir::new(self.out).sort_by_file_name().into_iter().flatten();
        for path in entries.filter(|entry| entry.file_type().is_file()).map(walkdir::DirEntry::into_path) {
            if !files::has_extension(&path, &["wren"]) || self.contents.contains_key(&path) {
                continue;
            }
            let name = name_of(&path);
            match self.owner(&path) {
                Owner::Page => {
                    removed += usize::from(writer::remove_if(&path, |now| writer::is_generated(&path, now))?)
                }
                Owner::Unsealed => writer::set_aside(&path)?,
                Owner::Edited => {
                    warn(format!("{name} is kept, since it has been edited, but its example has moved or gone"))
                }
                Owner::OtherPage(page) if !page.exists() => warn(format!("{name} is from a page that is gone")),
                Owner::OtherPage(_) | Owner::User => {}
            }
        }
        Ok(removed)
    }
}
