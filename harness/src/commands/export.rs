//! `wren-conform export`.

use std::collections::BTreeMap;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use wren_test_suite::File;

use super::Outcome;
use crate::discover::Selection;
use crate::model::{Place, Test};
use crate::reference::try_out;
use crate::stress;
use crate::support::error::{Error, Result};
use crate::support::text::counted;
use crate::support::{escape, files, signals, writer};

const EXAMPLES: &str = "\
Examples:
  wren-conform export suite                          The whole suite
  wren-conform export suite list/insert              Part of it, with the modules that it imports
  wren-conform export suite tests/sum.wren@hot       A stress variant";

/// The paths of this many tests are printed, so that they can be given to a debugger.
const MOST_NAMED: usize = 10;

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// Where the files go. Nothing in it is overwritten
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    #[command(flatten)]
    selection: Selection,
}

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    let (selected, wanted) = args.selection.find_with_variants(&[], try_out, |_| true)?;
    let tests = &selected.found.tests;
    if let Some(test) = tests.iter().find(|test| !matches!(test.place, Place::Embedded(_))) {
        let fault = if test.origin().is_some() { "an example, which `extract` writes" } else { "a file here already" };
        return Err(Error::Usage(format!("{} is {fault}", test.id)));
    }
    let is_whole = args.selection.paths.is_empty() && !args.selection.has_options();
    let files = if is_whole { wren_test_suite::files().collect() } else { with_imports(tests) };
    write(&files, &args.folder)?;
    let mut paths = Vec::from_iter(tests.iter().map(|test| args.folder.join(&*test.id)));
    let variants = wanted.map(|wanted| stress::write(&wanted, &args.folder, 1)).transpose()?.unwrap_or_default().0;
    let count = files.len() + variants.len();
    if count == 0 {
        return Err(Error::Usage("no test selected: no such variant is admitted".into()));
    }
    paths.extend(variants);
    if paths.len() <= MOST_NAMED {
        paths.iter().try_for_each(|path| writeln!(out, "{}", escape::path(path)))?;
    }
    let (count, folder) = (counted(count, "file"), escape::path(&args.folder));
    writeln!(out, "Exported {count} of suite {} to {folder}", wren_test_suite::VERSION)?;
    Ok(Outcome::AsExpected)
}

/// The files of these tests, and of all that they import.
fn with_imports(tests: &[Test]) -> Vec<File> {
    let mut files = BTreeMap::new();
    let mut pending = Vec::from_iter(tests.iter().filter_map(|test| wren_test_suite::file(&test.id)));
    while let Some(file) = pending.pop() {
        if files.insert(file.path, file).is_none() {
            let imported = |name: &str| {
                let path = path_clean::clean(Path::new(file.path).with_file_name(format!("{name}.wren")));
                wren_test_suite::file(files::with_slashes(&path).to_str()?)
            };
            pending.extend(Test::embedded(file).file_imports().filter_map(imported));
        }
    }
    files.into_values().collect()
}

fn write(files: &[File], folder: &Path) -> Result<()> {
    let mut missing = Vec::new();
    for file in files {
        let path = folder.join(file.path);
        match files::read_regular(&path) {
            Ok(existing) if existing == file.source => {}
            Ok(_) => {
                let path = path.display();
                return Err(Error::Usage(format!(
                    "{path} exists and differs, so nothing was written; use a new folder"
                )));
            }
            Err(error) if error.kind() == ErrorKind::NotFound => missing.push((path, file.source)),
            Err(error) => return Err(Error::file("write", &path)(error)),
        }
    }
    for (path, source) in missing {
        signals::check()?;
        writer::write_unchanged(&path, None, source)?;
    }
    Ok(())
}
