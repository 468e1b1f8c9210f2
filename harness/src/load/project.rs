//! The folder from which the ids of tests on disk start.

use std::path::{Path, PathBuf};

use crate::model::{TestId, name_of};
use crate::support::files::{self, CONFIG};

#[derive(Clone, Debug)]
pub struct Project {
    pub root: PathBuf,
    /// The deepest folder that holds all the tests.
    pub tests_folder: PathBuf,
    /// The root is that of a repository or a configuration, rather than just the working directory.
    pub is_marked: bool,
    /// No test is on disk.
    pub is_embedded: bool,
}

impl Project {
    /// The nearest folder that has `.git` or a configuration, at or above the tests or else the working directory.
    pub fn around(paths: &[PathBuf]) -> Self {
        let here = files::resolve(Path::new("."));
        let folder_of =
            |path: &PathBuf| files::resolve(if path.is_dir() { path } else { path.parent().unwrap_or(path) });
        let tests_folder =
            if paths.is_empty() { here.clone() } else { files::common_folder(paths.iter().map(folder_of)) };
        // What lies in the home folder is its owner's, and not one project's.
        let home = std::env::home_dir();
        let is_root = |folder: &&Path| {
            folder.join(CONFIG).is_file() || (folder.join(".git").exists() && Some(*folder) != home.as_deref())
        };
        let marked = tests_folder.ancestors().chain(here.ancestors()).find(is_root).map(Path::to_owned);
        Project {
            is_embedded: paths.is_empty(),
            is_marked: marked.is_some(),
            root: marked.unwrap_or(here),
            tests_folder,
        }
    }

    /// A link that leads out of the project is not followed, since where it leads may differ between machines.
    pub fn id(&self, path: &Path) -> TestId {
        let (real, written) = (files::resolve(path), files::absolute(path));
        let is_behind_link = !real.starts_with(&self.root) && written.starts_with(&self.root);
        TestId(name_of(&files::relative(if is_behind_link { &written } else { &real }, &self.root)))
    }
}
