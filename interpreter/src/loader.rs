//! How `import` finds a module's source.

use std::io;
use std::path::{Path, PathBuf, is_separator};

/// Supplies the modules that a script imports. `meta` and `random` are built in, unless the loader has its own.
pub trait ModuleLoader {
    /// The source of the module with this resolved name, or `None` if there is no such module.
    fn load(&mut self, name: &str) -> Option<Vec<u8>>;

    /// The name by which the module is known when `importer` imports it as `name`. A module runs once per such name.
    /// `None` refuses the import, which is a runtime error in the importer.
    ///
    /// The VM asks each time that an `import` runs. By default the answer is that of [`resolve_path`].
    // Spec: embedding.resolve
    fn resolve(&mut self, importer: &str, name: &str) -> Option<String> {
        Some(resolve_path(importer, name))
    }
}

/// Takes a name that starts with `./` or `../` as a path from the importer's folder, and leaves any other as it is.
// Spec: modules.path
pub fn resolve_path(importer: &str, name: &str) -> String {
    if !is_relative(name) {
        return name.to_owned();
    }
    let folder_end = importer.rfind(is_separator).map_or(0, |separator| separator + 1);
    normalize(&format!("{}{name}", &importer[..folder_end]))
}

/// A loader for scripts that import nothing but the built-in modules.
#[derive(Clone, Copy, Debug)]
pub struct NoModules;

impl ModuleLoader for NoModules {
    fn load(&mut self, _name: &str) -> Option<Vec<u8>> {
        None
    }
}

/// Loads the module `name` from the file `name.wren`.
#[derive(Clone, Debug)]
pub struct FileLoader {
    folder: PathBuf,
}

impl FileLoader {
    /// A loader that takes module names as paths from `folder`.
    pub fn new(folder: impl Into<PathBuf>) -> Self {
        FileLoader { folder: folder.into() }
    }

    /// The name of the module in the file at `path`, such as `./lib/shapes` for `lib/shapes.wren`.
    pub fn module_name(path: &Path) -> String {
        let name = path.with_extension("").to_string_lossy().into_owned();
        normalize(&if path.is_absolute() || is_relative(&name) { name } else { format!("./{name}") })
    }

    fn read(&self, name: &str) -> io::Result<Vec<u8>> {
        std::fs::read(self.folder.join(format!("{name}.wren")))
    }
}

impl ModuleLoader for FileLoader {
    fn load(&mut self, name: &str) -> Option<Vec<u8>> {
        self.read(name).ok()
    }
}

fn is_relative(name: &str) -> bool {
    name.split_once(is_separator).is_some_and(|(first, _)| first == "." || first == "..")
}

/// Folds `.` and `..` away, so that each module has one name. A leading `./` stays: it marks the name as a path.
fn normalize(path: &str) -> String {
    let mut parts: Vec<&str> = Vec::new();
    for part in path.split(is_separator) {
        match (part, parts.last()) {
            ("" | ".", Some(_)) | ("..", Some(&"")) => {}
            ("..", Some(&".")) => parts[0] = "..",
            ("..", Some(&parent)) if parent != ".." => drop(parts.pop()),
            _ => parts.push(part),
        }
    }
    parts.join("/")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn relative_names_resolve_from_the_importer() {
        for (importer, name, resolved) in [
            ("./a/b", "./c", "./a/c"),
            ("./a/b", "../c", "./c"),
            ("./a", "../../c", "../../c"),
            ("../a/b", ".././x/../c", "../c"),
            ("/a/b", "../../c", "/c"),
            ("lib/a", "./b", "lib/b"),
            ("main", "./b", "./b"),
            ("./a/b", "meta", "meta"),
        ] {
            assert_eq!(resolve_path(importer, name), resolved, "{name} from {importer}");
        }
    }

    #[test]
    fn a_script_has_the_name_that_an_import_of_it_would() {
        assert_eq!(FileLoader::module_name(Path::new("a/./b.wren")), "./a/b");
        assert_eq!(FileLoader::module_name(Path::new("../b.c.wren")), "../b.c");
    }
}
