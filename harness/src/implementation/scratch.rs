//! A temporary folder, in which commands find the scripts that have no file of their own.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, OnceLock, PoisonError};
use std::{fs, io};

use bstr::ByteSlice;
use tempfile::{TempDir, TempPath};
use wren_test_suite::File;

use crate::discover::pages::Modules;
use crate::support::error::{Error, Result};
use crate::support::signals;

/// The folder is made when first needed, and removed on drop or on an interrupt.
#[derive(Debug, Default)]
pub struct Scratch {
    /// The folder, and the path by which commands are sent there.
    folder: OnceLock<(TempDir, PathBuf)>,
    extracted: Mutex<HashSet<&'static str>>,
    scripts_written: AtomicUsize,
}

impl Scratch {
    /// The way to the folder from the working directory.
    pub fn folder(&self) -> Result<&Path> {
        if let Some((_, path)) = self.folder.get() {
            return Ok(path);
        }
        let _uninterrupted = signals::defer();
        let made = tempfile::Builder::new().prefix("wren-conform-").tempdir();
        let made = made.map_err(Error::file("make a folder in", &std::env::temp_dir()))?;
        signals::remove_on_interrupt(made.path());
        let path = relative(made.path()).unwrap_or_else(|| made.path().to_owned());
        Ok(&self.folder.get_or_init(|| (made, path)).1)
    }

    /// The folder's full path, if it has been made.
    pub fn full_path(&self) -> Option<&Path> {
        self.folder.get().map(|(folder, _)| folder.path())
    }

    /// Writes a file of the embedded suite, with all that it might import, and returns its path.
    pub fn extract(&self, file: File) -> Result<PathBuf> {
        let folder = self.folder()?;
        let mut extracted = self.extracted.lock().unwrap_or_else(PoisonError::into_inner);
        let needs_others = file.source.contains_str("import") && extracted.len() < wren_test_suite::files().len();
        for file in needs_others.then(wren_test_suite::files).into_iter().flatten().chain([file]) {
            if extracted.insert(file.path) {
                write(&folder.join(file.path), file.source)?;
            }
        }
        Ok(folder.join(file.path))
    }

    /// Writes a script with the modules that it imports, into a folder of their own, and returns the script's path.
    pub fn script_with(&self, source: &[u8], modules: &Modules) -> Result<PathBuf> {
        let number = self.scripts_written.fetch_add(1, Ordering::Relaxed);
        let folder = self.folder()?.join(format!("example{number}"));
        modules.files().try_for_each(|(path, module)| write(&folder.join(path), &module.source))?;
        let path = folder.join("main.wren");
        write(&path, source).map(|()| path)
    }

    /// Writes a script that lasts as long as the returned path.
    pub fn script(&self, source: &[u8]) -> Result<TempPath> {
        let number = self.scripts_written.fetch_add(1, Ordering::Relaxed);
        let path = self.folder()?.join(format!("main{number}.wren"));
        write(&path, source)?;
        TempPath::try_from_path(&path).map_err(Error::file("find", &path))
    }
}

/// Some hosts find a script's imports only if its path is relative, and starts with `./` or `../`.
fn relative(folder: &Path) -> Option<PathBuf> {
    let path = pathdiff::diff_paths(folder.canonicalize().ok()?, Path::new(".").canonicalize().ok()?)?;
    let path = if path.starts_with("..") { path } else { Path::new(".").join(path) };
    path.is_dir().then_some(path)
}

fn write(path: &Path, source: &[u8]) -> Result<()> {
    let _uninterrupted = signals::defer();
    let written = match (fs::write(path, source), path.parent()) {
        (Err(error), Some(folder)) if error.kind() == io::ErrorKind::NotFound => {
            fs::create_dir_all(folder).and_then(|()| fs::write(path, source))
        }
        (written, _) => written,
    };
    written.map_err(Error::file("write", path))
}
