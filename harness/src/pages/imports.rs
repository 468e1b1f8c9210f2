//! The modules beside a page that its snippets import.
//!
//! A test takes copies of them wherever it goes, to a temporary folder or to `extract`'s. Each import is spelled so
//! that any host finds the copy: as a relative path that stays inside the script's folder.

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use bstr::ByteSlice;

use crate::load::annotations;
use crate::model::{Module, Modules, name_of};
use crate::support::input::Input;
use crate::support::{files, warn};
use crate::syntax::{self, Edits, Kind};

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
        // A library's comments may look like annotations, but its copy must never be taken for a test.
        modules.insert(path, Module { source: annotations::removed(&gatherer.redirect(&source, &name)), original });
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
        self.folder.join(path_clean::clean(format!("{name}.wren")))
    }

    /// `importer` is the name of the module that has this source, or for a snippet, empty.
    fn redirect(&mut self, source: &[u8], importer: &str) -> Vec<u8> {
        let (tree, mut edits) = (syntax::parse(source), Edits::default());
        for literal in tree.nodes().filter(|node| node.kind() == Kind::Import).filter_map(|import| import.token()) {
            let Some(written) = literal.string_value().and_then(|name| String::from_utf8(name).ok()) else { continue };
            // Where a plain name is found is the host's affair. A page's reader would look beside the page.
            let is_path = written.starts_with("./") || written.starts_with("../");
            let base = Path::new(importer).parent().filter(|_| is_path).unwrap_or(Path::new(""));
            let name = path_clean::clean(base.join(format!("./{written}"))).to_string_lossy().replace('\\', "/");
            let file = self.file(&name);
            if file.symlink_metadata().is_ok() {
                let file = file.canonicalize().unwrap_or(file);
                let name = self.names.entry(file).or_insert_with(|| {
                    self.pending.push(name.clone());
                    name
                });
                let route = route(&place(importer), &place(name));
                edits.replace(literal.span(), format!("\"{}\"", route.replace('"', "\\\"").replace('%', "\\%")));
            }
        }
        edits.apply(source)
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
    let way = files::relative(Path::new(to), Path::new(from).parent().unwrap_or(Path::new("")));
    let way = files::with_slashes(&way).to_string_lossy().into_owned();
    if way.starts_with("../") { way } else { format!("./{way}") }
}
