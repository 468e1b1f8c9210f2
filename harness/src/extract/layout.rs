//! The files that a page's tests are written to.

use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};

use bstr::ByteSlice;

use super::stamp::Scope;
use crate::load::annotations::{Annotation, comments};
use crate::model::{Origin, Test};
use crate::support::files;
use crate::support::text::without_bom;
use crate::syntax::Edits;

/// The content of each file. A page's tests are `STEM-LINE.wren`, in a folder of their own if they come with modules.
pub(super) fn files(tests: &[Test], out: &Path, scope: &Scope) -> BTreeMap<PathBuf, Vec<u8>> {
    let examples: Vec<(&Test, &Origin)> = tests.iter().filter_map(|test| Some((test, test.origin()?))).collect();
    let pages = examples.chunk_by(|one, other| one.1.path == other.1.path);
    let root =
        files::common_folder(pages.clone().filter_map(|page| Some(scope.locate(&page[0].1.path).parent()?.into())));
    let (mut contents, mut taken) = (BTreeMap::new(), HashSet::new());
    for page in pages {
        let mut add = |path: PathBuf, line: u32, directives: &str, source: &[u8]| {
            let header = scope.stamp(&path, page[0].1, line) + directives;
            contents.insert(path, with_header(&header, source));
        };
        let path = files::relative(&scope.locate(&page[0].1.path), &root);
        let mut stem = unique(out.join(path).with_extension(""), &mut taken);
        if let Some(part) = page.iter().flat_map(|(test, _)| test.parts()).find(|part| part.modules().next().is_some())
        {
            for (path, module) in part.modules() {
                taken.insert(stem.join(path).with_extension(""));
                add(stem.join(path), 1, "//@ module\n", &module.source);
            }
            stem = stem.join(stem.file_name().unwrap_or_default());
        }
        for (test, origin) in page {
            let name = |_| with_suffix(&unique(with_suffix(&stem, &format!("-{}", origin.line)), &mut taken), ".wren");
            let paths: Vec<PathBuf> = test.parts().map(name).collect();
            let also = |path: &PathBuf| format!("//@ also: {}\n", path.file_name().unwrap_or_default().display());
            add(paths[0].clone(), origin.line, &String::from_iter(paths[1..].iter().map(also)), &test.source);
            for (part, path) in test.also.iter().zip(&paths[1..]) {
                add(path.clone(), origin.line, "//@ module\n", &part.source);
            }
        }
    }
    contents
}

/// Puts lines above a script, and mends what must be first or counts from the top.
fn with_header(header: &str, source: &[u8]) -> Vec<u8> {
    let (source, mut edits) = (without_bom(source), Edits::default());
    edits.insert(0, header);
    if source.starts_with(b"#!/") {
        edits.replace(0..2, "//");
    }
    let moved = comments(source).into_iter().find_map(|comment| {
        let Ok(Some((Annotation::Ending(ending), _))) = comment.annotation() else { return None };
        let line = ending.line().filter(|&line| line != comment.line)?.to_string();
        let start = comment.start + comment.text.find(&line)?;
        Some((start..start + line.len(), ending.line()? as usize + header.lines().count()))
    });
    if let Some((digits, line)) = moved {
        edits.replace(digits, line.to_string());
    }
    edits.apply(source)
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
