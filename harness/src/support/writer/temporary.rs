//! Files and folders of our own, which go when they are dropped or we are interrupted.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use bstr::ByteSlice;

use crate::support::error::{Error, Result};
use crate::support::signals;

/// Part of the name of everything temporary, by which a search for tests passes it over.
pub const TEMPORARY: &str = "wren-conform-tmp";

pub fn is_temporary(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().contains_str(TEMPORARY))
}

#[derive(Debug)]
pub struct Temporary(PathBuf);

impl Temporary {
    /// Makes a folder in `parent`, under the first name that is free.
    pub fn folder_in(parent: &Path) -> io::Result<Self> {
        for number in 1.. {
            match Self::folder(parent.join(format!("{TEMPORARY}{number}"))) {
                Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
                made => return made,
            }
        }
        unreachable!("some name is free")
    }

    pub fn folder(path: PathBuf) -> io::Result<Self> {
        Self::make(path, |path| fs::create_dir(path))
    }

    pub fn file(path: PathBuf, content: &[u8]) -> Result<Self> {
        let mut file = None;
        let made = Self::make(path.clone(), |path| File::create_new(path).map(|made| file = Some(made)));
        let filled = made.and_then(|made| file.map_or(Ok(()), |mut file| file.write_all(content)).map(|()| made));
        filled.map_err(Error::file("write", &path))
    }

    fn make(path: PathBuf, make: impl FnOnce(&Path) -> io::Result<()>) -> io::Result<Self> {
        let _uninterrupted = signals::defer();
        make(&path)?;
        signals::leftovers().paths.push(path.clone());
        Ok(Temporary(path))
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    /// Writes a file inside this folder.
    pub fn add(&self, name: impl AsRef<Path>, content: &[u8]) -> Result<()> {
        let (path, _uninterrupted) = (self.0.join(name), signals::defer());
        let written = match (fs::write(&path, content), path.parent()) {
            (Err(error), Some(folder)) if error.kind() == ErrorKind::NotFound => {
                fs::create_dir_all(folder).and_then(|()| fs::write(&path, content))
            }
            (written, _) => written,
        };
        written.map_err(Error::file("write", &path))
    }
}

impl Drop for Temporary {
    fn drop(&mut self) {
        let _uninterrupted = signals::defer();
        signals::leftovers().paths.retain(|path| *path != self.0);
        let _ = fs::remove_file(&self.0).or_else(|_| fs::remove_dir_all(&self.0));
    }
}
