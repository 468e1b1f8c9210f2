//! Keeps the harness's data flowing one way: each top-level module imports only from those below it.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

/// From the top down. Modules in one row do not import each other.
const LAYERS: &[&[&str]] = &[
    // The command.
    &["commands"],
    &["bless", "extract", "fuzz", "host", "init", "lint", "stress"],
    &["shrink"],
    &["output"],
    &["grade"],
    &["discover", "implementation"],
    &["pages"],
    &["system"],
    // The library.
    &["adapter", "book"],
    &["judge"],
    &["footprint"],
    &["load", "reference"],
    &["syntax"],
    &["model"],
    &["support"],
];

fn depth(module: &str) -> usize {
    LAYERS.iter().position(|row| row.contains(&module)).unwrap_or_else(|| panic!("`{module}` is in no layer"))
}

/// Each file of the harness with its top-level module, how deep in that it lies, and its code without its tests.
fn sources() -> Vec<(String, String, usize, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let paths = walkdir::WalkDir::new(&root).into_iter().map(|entry| entry.unwrap().into_path());
    let read = |path: std::path::PathBuf| {
        let name = path.strip_prefix(&root).unwrap().to_str().unwrap().replace('\\', "/");
        let parts: Vec<&str> = name.strip_suffix(".rs")?.trim_end_matches("/mod").split('/').collect();
        let code = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
        let code = code.split("#[cfg(test)]\nmod tests {").next()?.to_owned();
        let is_module = !parts.contains(&"tests") && !["lib", "main"].contains(&parts[0]);
        is_module.then(|| (name.clone(), parts[0].to_owned(), parts.len(), code))
    };
    paths.filter_map(read).collect()
}

#[test]
fn each_module_imports_only_from_those_below_it() {
    let sources = sources();
    assert!(sources.len() > 50);
    for (name, module, nesting, code) in sources {
        assert!(!code.contains(&"super::".repeat(nesting)), "{name} leaves its module by `super`");
        for rest in code.split("crate::").skip(1) {
            let used = rest.split(|letter: char| !letter.is_ascii_lowercase()).next().unwrap();
            assert!(used == module || depth(used) > depth(&module), "{name} imports `{used}`");
        }
    }
}

#[test]
fn the_model_does_no_io_and_only_the_writer_changes_files() {
    const CHANGES: [&str; 6] = ["fs::write", "File::create", "fs::remove_", "fs::rename", "File::options", "fs::copy"];
    for (name, module, _, code) in sources() {
        assert!(module != "model" || !["std::fs", "std::io", "std::env"].iter().any(|io| code.contains(io)), "{name}");
        let may_write = name.starts_with("support/writer/") || name == "system/interrupts/mod.rs";
        assert!(may_write || !CHANGES.iter().any(|change| code.contains(change)), "{name} changes a file itself");
    }
}

#[test]
fn no_sibling_files_import_each_other_in_a_circle() {
    let mut imports: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for (name, _, _, code) in sources() {
        let path = name.trim_end_matches(".rs").trim_end_matches("/mod");
        let Some((folder, _)) = path.rsplit_once('/') else { continue };
        let uses = code.split("use super::").skip(1).map(|rest| rest.split(';').next().unwrap());
        let items = uses.flat_map(|list| list.strip_prefix('{').map_or(vec![list], |list| list.split(',').collect()));
        let names = items.map(|item| item.trim().split([':', '}']).next().unwrap());
        imports.insert(path.to_owned(), names.map(|name| format!("{folder}/{name}")).collect());
    }
    assert!(imports.values().flatten().filter(|used| imports.contains_key(*used)).count() > 50);
    while let Some(leaf) =
        imports.keys().find(|file| imports[*file].iter().all(|used| used == *file || !imports.contains_key(used)))
    {
        imports.remove(&leaf.clone());
    }
    assert!(imports.is_empty(), "these are in a circle, or import one: {:?}", imports.keys());
}
