//! `wren-conform extract`.

use std::collections::{BTreeMap, HashSet};
use std::fs;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use bstr::ByteSlice;
use walkdir::WalkDir;

use super::Outcome;
use crate::discover::annotations::{Annotation, comments};
use crate::discover::discover;
use crate::model::{Origin, Place, Test, is_page, name_of};
use crate::support::error::{Error, Result};
use crate::support::escape::visible;
use crate::support::files;
use crate::support::text::{counted, without_bom};
use crate::support::writer;

/// Starts the first line of every file that is written, which is how a later run knows them from the user's own.
const STAMP: &str = "// Extracted from ";

const EXAMPLES: &str = "\
Examples:
  wren-conform extract README.md --out examples
  wren-conform extract docs --out examples && wren-conform run examples -- ./build/wren";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Markdown pages, or folders to search for them
    #[arg(value_name = "PAGE", required = true)]
    pages: Vec<PathBuf>,
    /// Where the tests go. They replace those that were extracted from the same pages before
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
}

pub fn execute(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    let tests = examples(&args.pages)?;
    let examples: Vec<(&Test, &Origin)> = tests.iter().filter_map(|test| Some((test, test.origin()?))).collect();
    let root = files::common_folder(
        examples.iter().filter_map(|(_, origin)| Some(files::absolute(&origin.path).parent()?.to_owned())),
    );
    let mut contents = BTreeMap::new();
    let mut stems = HashSet::new();
    for page in examples.chunk_by(|one, other| one.1.path == other.1.path) {
        let path = files::absolute(&page[0].1.path);
        let stem = unique(args.out.join(path.strip_prefix(&root).unwrap_or(&path)).with_extension(""), &mut stems);
        add_page(page, &stem, &mut stems, &mut contents);
    }

    for path in contents.keys() {
        match fs::read(path) {
            Ok(existing) if stamped_page(&existing).is_none() => {
                let path = path.display();
                return Err(Error::Usage(format!("{path} is not from `extract`, so nothing was written over it")));
            }
            Err(error) if error.kind() != ErrorKind::NotFound => return Err(Error::file("write", path)(error)),
            _ => {}
        }
    }
    for (path, content) in &contents {
        writer::write_unchanged(path, fs::read(path).ok().as_deref(), content)?;
    }
    remove_stale(&args.out, &contents, &examples.iter().map(|(_, origin)| page_name(origin)).collect())?;
    let folder = visible(args.out.as_os_str().as_encoded_bytes());
    writeln!(out, "Extracted {} to {folder}", counted(examples.len(), "test"))?;
    Ok(Outcome::AsExpected)
}

fn examples(paths: &[PathBuf]) -> Result<Vec<Test>> {
    if let Some(path) = paths.iter().find(|path| path.is_file() && !is_page(path)) {
        return Err(Error::Usage(format!("{} is not a page: its name must end in .md or .markdown", path.display())));
    }
    let mut tests = discover(paths)?.tests;
    let is_unreadable_page = |test: &&Test| matches!(&test.place, Place::File(path) if is_page(path));
    if let Some(page) = tests.iter().find(is_unreadable_page) {
        return Err(Error::Usage(format!("{} {}", page.id, page.annotations.mistakes[0].message)));
    }
    tests.retain(|test| test.origin().is_some());
    if tests.is_empty() {
        let places: Vec<_> = paths.iter().map(|path| path.display().to_string()).collect();
        return Err(Error::Usage(format!("found no snippet with `//>` or `//!` in {}", places.join(", "))));
    }
    Ok(tests)
}

/// Lays out a page's tests as `STEM-LINE.wren`, in a folder of their own if they come with modules.
fn add_page(
    page: &[(&Test, &Origin)],
    stem: &Path,
    taken: &mut HashSet<PathBuf>,
    contents: &mut BTreeMap<PathBuf, Vec<u8>>,
) {
    let mut stem = stem.to_owned();
    if let Some(part) = page.iter().flat_map(|(test, _)| test.parts()).find(|part| part.modules().next().is_some()) {
        let origin = page[0].1;
        for (path, module) in part.modules() {
            let header = format!("{STAMP}{}:1\n//@ module\n", page_name(origin));
            taken.insert(stem.join(path).with_extension(""));
            contents.insert(stem.join(path), with_header(&header, &module.source));
        }
        stem = stem.join(stem.file_name().unwrap_or_default());
    }
    for (test, origin) in page {
        let mut name = |_| with_suffix(&unique(with_suffix(&stem, &format!("-{}", origin.line)), taken), ".wren");
        let paths: Vec<PathBuf> = test.parts().map(&mut name).collect();
        for (index, (part, path)) in test.parts().zip(&paths).enumerate() {
            let also = |path: &PathBuf| format!("//@ also: {}\n", path.file_name().unwrap_or_default().display());
            let links = if index == 0 { paths[1..].iter().map(also).collect() } else { "//@ module\n".to_owned() };
            let header = format!("{STAMP}{}:{}\n{links}", page_name(origin), origin.line);
            contents.insert(path.clone(), with_header(&header, &part.source));
        }
    }
}

/// Puts lines above a script, and mends what must be first or counts from the top.
fn with_header(header: &str, source: &[u8]) -> Vec<u8> {
    let mut source = without_bom(source).to_vec();
    if source.starts_with(b"#!/") {
        source.splice(..2, *b"//");
    }
    let moved = comments(&source).into_iter().find_map(|comment| {
        let Ok(Some((Annotation::Ending(ending), _))) = comment.annotation() else { return None };
        let line = ending.line().filter(|&line| line != comment.line)?.to_string();
        let start = comment.start + comment.text.find(&line)?;
        Some((start..start + line.len(), ending.line()? as usize + header.lines().count()))
    });
    if let Some((digits, line)) = moved {
        source.splice(digits, line.to_string().bytes());
    }
    [header.as_bytes(), &source].concat()
}

/// The page's path, in a form that cannot be read as an annotation.
fn page_name(origin: &Origin) -> String {
    name_of(&origin.path).replace("// ", "/ ")
}

fn stamped_page(source: &[u8]) -> Option<&str> {
    Some(source.lines().next()?.to_str().ok()?.strip_prefix(STAMP)?.rsplit_once(':')?.0)
}

/// A snippet that has moved or gone must not leave its old test behind.
fn remove_stale(folder: &Path, current: &BTreeMap<PathBuf, Vec<u8>>, pages: &HashSet<String>) -> Result<()> {
    for entry in WalkDir::new(folder).into_iter().flatten().filter(|entry| entry.file_type().is_file()) {
        let path = entry.path();
        if files::has_extension(path, &["wren"]) && !current.contains_key(path) {
            writer::remove_if(path, |source| stamped_page(source).is_some_and(|page| pages.contains(page)))?;
        }
    }
    Ok(())
}

fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut path = path.as_os_str().to_owned();
    path.push(suffix);
    path.into()
}

fn unique(wanted: PathBuf, taken: &mut HashSet<PathBuf>) -> PathBuf {
    let (mut path, mut number) = (wanted.clone(), 1);
    while !taken.insert(path.clone()) {
        number += 1;
        path = with_suffix(&wanted, &format!("_{number}"));
    }
    path
}
