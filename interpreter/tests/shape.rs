//! Keeps the interpreter small, and its modules importing in one direction.

use std::path::Path;

/// From the top down. Each imports only from those after it.
const LAYERS: [&str; 13] = [
    "embedding",
    "vm",
    "library",
    "compiler",
    "program",
    "heap",
    "bytecode",
    "loader",
    "limits",
    "error",
    "number",
    "utf8",
    "value",
];

/// Each file under `src`, in Rust or in Wren, with its text.
fn sources() -> Vec<(String, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let paths = walkdir::WalkDir::new(&root).into_iter().map(|entry| entry.unwrap().into_path());
    let name = |path: &Path| path.strip_prefix(&root).unwrap().to_str().unwrap().replace('\\', "/");
    paths.filter(|path| path.is_file()).map(|path| (name(&path), std::fs::read_to_string(path).unwrap())).collect()
}

fn code(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with("//"))
}

#[test]
fn the_interpreter_has_at_most_7000_lines_of_code() {
    let lines: usize = sources().iter().map(|(_, text)| code(text).count()).sum();
    assert!((1_000..=7_000).contains(&lines), "{lines}");
}

#[test]
fn each_module_imports_only_from_those_below_it() {
    let first_word = |text: &str| text.split(|letter: char| !letter.is_alphanumeric()).next().unwrap().to_owned();
    let depth = |module: &str| LAYERS.iter().position(|it| *it == module).unwrap_or_else(|| panic!("{module}"));
    for (name, text) in sources().iter().filter(|(name, _)| name != "lib.rs" && !name.starts_with("bin/")) {
        for used in code(text).flat_map(|line| line.split("crate::").skip(1)).map(first_word) {
            assert!(depth(&used) >= depth(&first_word(name)), "{name} imports `{used}`");
        }
    }
}
