//! Finds the files that a script imports, without running it.

use std::collections::{HashSet, VecDeque};
use std::path::PathBuf;

use wren_ref::ModuleLoader;

use super::location::Location;
use super::observe::surroundings;
use crate::model::{Module, Place, Test};
use crate::syntax;

/// The modules that a script imports, directly or through others, in the order that they are named.
pub fn imported_modules(script: &Test) -> Vec<Module> {
    let (name, mut loader) = surroundings(script);
    let (mut seen, mut modules) = (HashSet::from([name.clone()]), Vec::new());
    let mut pending = VecDeque::from([(name, script.imports.clone())]);
    while let Some((importer, names)) = pending.pop_front() {
        for name in names {
            let Some(name) = loader.resolve(&importer, &name).filter(|it| seen.insert(it.clone())) else { continue };
            let Some(source) = loader.load(&name) else { continue };
            let original = file_of(&name, script);
            pending.push_back((name, syntax::imports(&source)));
            modules.push(Module { source, original });
        }
    }
    modules
}

/// Where one of the script's modules lies: on the disk, or for a script of the embedded suite, in that.
fn file_of(module: &str, script: &Test) -> PathBuf {
    let file = format!("{}.wren", module.strip_prefix("./").unwrap_or(module));
    match &script.place {
        Place::File(path) | Place::InsteadOf(path) => {
            Location::of(path, script.annotations.has_upstream_dialect).folder.unwrap_or_default().join(file)
        }
        Place::Embedded(_) => file.into(),
        Place::Memory { modules, .. } => modules.0.get(&file).map_or(file.into(), |module| module.original.clone()),
    }
}
