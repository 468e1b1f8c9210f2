//! The files that a script imports. They become part of it if they can, and otherwise go where it goes.

use std::collections::{BTreeMap, HashSet};
use std::path::Path;

use wren_ref::{ModuleLoader, resolve_path};

use crate::load::annotations;
use crate::model::{Module, Modules, Place, Test};
use crate::reference::{Loader, surroundings};
use crate::support::error::Result;
use crate::support::{files, writer};
use crate::syntax::{self, Edits, Kind, Node, Tree};

/// Imports that nest more deeply stay imports.
const MOST_DEPTH: usize = 100;

/// A place where a changed copy of the test finds the same modules.
pub(super) fn place_for_copies(test: &Test) -> Place {
    let modules = match &test.place {
        _ if test.file_imports().next().is_none() => Modules::default(),
        Place::File(path) | Place::InsteadOf(path) => return Place::InsteadOf(path.clone()),
        Place::Memory { modules, .. } => modules.clone(),
        Place::Embedded(path) => {
            let (folder, mut modules) = (&path[..path.rfind('/').map_or(0, |slash| slash + 1)], BTreeMap::new());
            for file in wren_test_suite::files().filter(|file| !Test::embedded(*file).is_runnable()) {
                let module = || Module { source: file.source.into(), original: file.path.into() };
                modules.extend(file.path.strip_prefix(folder).map(|name| (name.to_owned(), module())));
            }
            Modules(modules.into())
        }
    };
    Place::Memory { modules, origin: None }
}

/// The source, with the code of each file that it imports in the place of the first import of it.
pub(super) fn inlined(test: &Test, source: &[u8]) -> Vec<u8> {
    let (module, loader) = surroundings(test);
    Inliner { loader, seen: HashSet::from([module.clone().into()]) }.inline(&module, source, 0)
}

struct Inliner {
    loader: Loader,
    /// The names of the files so far, and the text of the imports of built-in modules.
    seen: HashSet<Vec<u8>>,
}

impl Inliner {
    fn inline(&mut self, importer: &str, source: &[u8], depth: usize) -> Vec<u8> {
        let (tree, mut edits) = (syntax::parse(source), Edits::default());
        for (import, name) in
            imports(&tree).filter(|(import, _)| import.parent() == Some(tree.root()) && depth < MOST_DEPTH)
        {
            let name = resolve_path(importer, &name);
            let Some(code) = self.loader.load(&name) else {
                if !self.seen.insert(import.text().into()) {
                    edits.remove(import.span());
                }
                continue;
            };
            let is_new = self.seen.insert(name.clone().into());
            let mut code =
                if is_new { self.inline(&name, &annotations::removed(&code), depth + 1) } else { Vec::new() };
            for names in import.children().map(Node::tokens).filter(|names| names.len() == 3) {
                code.extend([b"\nvar ", names[2].text, b" = ", names[0].text].concat());
            }
            edits.replace(import.span(), code);
        }
        edits.apply(source)
    }
}

/// The source as it must be at `out` to find its modules. Those that are not on disk are written beside it.
pub(super) fn moved_to(out: &Path, test: &Test) -> Result<Vec<u8>> {
    let (tree, mut edits) = (syntax::parse(&test.source), Edits::default());
    let folder_of = |file: &Path| files::resolve(file).parent().map(Path::to_owned).unwrap_or_default();
    if let Place::InsteadOf(original) = &test.place {
        for (literal, name) in imports(&tree).filter_map(|(import, name)| Some((import.token()?, name))) {
            if name.starts_with('.') {
                let way = files::relative(&files::absolute(&folder_of(original).join(name)), &folder_of(out));
                let way = files::with_slashes(&way).to_string_lossy().into_owned();
                edits.replace(literal.span(), format!("\"{}{way}\"", if way.starts_with("../") { "" } else { "./" }));
            }
        }
    } else if test.file_imports().next().is_some() {
        let (mut pending, mut seen) = (vec![("./main".to_owned(), test.source.to_vec())], HashSet::new());
        while let Some((importer, source)) = pending.pop() {
            for name in syntax::imports(&source).iter().map(|name| resolve_path(&importer, name)) {
                let Some(code) = surroundings(test).1.load(&name).filter(|_| seen.insert(name.clone())) else {
                    continue;
                };
                let path = folder_of(out).join(format!("{name}.wren"));
                if !files::read_regular(&path).is_ok_and(|there| there == code) {
                    writer::write_unchanged(&path, None, &code)?;
                }
                pending.push((name, code));
            }
        }
    }
    Ok(edits.apply(&test.source))
}

fn imports<'t>(tree: &'t Tree) -> impl Iterator<Item = (Node<'t>, String)> {
    let imports = tree.nodes().filter(|node| node.kind() == Kind::Import);
    imports.filter_map(|import| Some((import, String::from_utf8(import.token()?.string_value()?).ok()?)))
}
