//! The modules beside a page that its snippets import.
//!
//! A test takes copies of them wherever it goes, to a temporary folder or to `extract`'s. Each import is spelled so
//! that any host finds the copy: as a relative path that stays inside the script's folder.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use bstr::ByteSlice;

use crate::load::annotations::comments;
use crate::model::{Module, Modules, name_of};
use crate::support::input::Input;
use crate::support::{files, warn};
use crate::syntax::lexer::tokenize;

/// Stands for `..` in the path of a copy.
const PARENT: &str = "_parent";

/// Gathers the modules that the snippets import, directly or not, and points the imports at the copies.
pub(super) fn gather<'a>(folder: &Path, snippets: impl Iterator<Item = &'a mut String>) -> Modules {
    let mut gatherer = Gatherer { folder, names: HashMap::new(), pending: Vec::new() };
    for code in snippets {
        *code = gatherer.redirect(code.as_bytes(), "").to_str_lossy().into_owned();
    }
    let mut modules = BTreeMap::new();
    while let Some(name) = gatherer.pending.pop() {
        let (path, original) = (format!("{}.wren", place(&name)), gatherer.file(&name));
        let source = Input::Script.read(&original).unwrap_or_else(|error| {
            warn(format!("cannot read {}: {error}", name_of(&original)));
            // Were it left out, a host might find another of its name.
            b"Fiber.abort(\"The file of an imported module cannot be read.\")\n".to_vec()
        });
        modules.insert(path, Module { source: without_annotations(&gatherer.redirect(&source, &name)), original });
    }
    Modules(Arc::new(modules))
}

struct Gatherer<'a> {
    folder: &'a Path,
    /// Each file's one name, which is a path from the page, such as `lib/shapes` or `../shapes`.
    names: HashMap<PathBuf, String>,
    /// The names of those that are yet to be read.
    pending: Vec<String>,
}

impl Gatherer<'_> {
    fn file(&self, name: &str) -> PathBuf {
        self.folder.join(files::normalize(Path::new(&format!("{name}.wren"))))
    }

    /// `importer` is the name of the module that has this source, or for a snippet, empty.
    fn redirect(&mut self, source: &[u8], importer: &str) -> Vec<u8> {
        let mut changes = Vec::new();
        for pair in tokenize(source).split(|token| token.is("\n")).flat_map(|line| line.windows(2)) {
            let literal = pair[1].text.strip_prefix(b"\"").and_then(|text| text.strip_suffix(b"\"")?.to_str().ok());
            let Some(written) = literal.filter(|text| pair[0].is("import") && !text.contains(['\\', '\n'])) else {
                continue;
            };
            // Where a plain name is found is the host's affair. A page's reader would look beside the page.
            let is_path = written.starts_with("./") || written.starts_with("../");
            let base = Path::new(importer).parent().filter(|_| is_path).unwrap_or(Path::new(""));
            let name = files::normalize(&base.join(format!("./{written}"))).to_string_lossy().replace('\\', "/");
            let file = self.file(&name);
            if file.symlink_metadata().is_ok() {
                let file = file.canonicalize().unwrap_or(file);
                let name = self.names.entry(file).or_insert_with(|| {
                    self.pending.push(name.clone());
                    name
                });
                changes.push((pair[1].start + 1..pair[1].end - 1, route(&place(importer), &place(name))));
            }
        }
        apply(source, changes)
    }
}

/// The path of a module's copy, without its extension.
fn place(name: &str) -> String {
    match name {
        // The test's own script has this name.
        "main" => "_main".to_owned(),
        path => path.split('/').map(|part| if part == ".." { PARENT } else { part }).collect::<Vec<_>>().join("/"),
    }
}

/// What the module at `from` imports, to get the one at `to`.
fn route(from: &str, to: &str) -> String {
    let (from, to): (Vec<_>, Vec<_>) = (from.split('/').collect(), to.split('/').collect());
    let folders = &from[..from.len() - 1];
    let shared = folders.iter().zip(&to[..to.len() - 1]).take_while(|(one, other)| one == other).count();
    let up = "../".repeat(folders.len() - shared);
    format!("{}{}", if up.is_empty() { "./" } else { &up }, to[shared..].join("/"))
}

/// A library's comments may look like annotations, but its copy must never be taken for a test.
fn without_annotations(source: &[u8]) -> Vec<u8> {
    let found = comments(source).into_iter().filter(|comment| comment.annotation() != Ok(None));
    apply(source, found.map(|comment| (comment.start..comment.start + comment.text.len(), String::new())).collect())
}

fn apply(source: &[u8], changes: Vec<(Range<usize>, String)>) -> Vec<u8> {
    let (mut changed, mut at) = (Vec::with_capacity(source.len()), 0);
    for (range, text) in changes {
        changed.extend(source[at..range.start].iter().chain(text.as_bytes()));
        at = range.end;
    }
    changed.extend(&source[at..]);
    changed
}
