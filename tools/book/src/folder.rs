//! Writes the site, and replaces no file that an earlier build did not write.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail};

/// Names the files that builds have written in its folder, one to a line.
const LIST: &str = ".book-files";

/// Each file's content, by its path in the site.
pub(crate) type Files = BTreeMap<String, Vec<u8>>;

pub(crate) struct Folder {
    path: PathBuf,
    list: Option<Vec<u8>>,
}

impl Folder {
    pub(crate) fn open(path: &Path) -> Result<Self> {
        if path.exists() && !path.is_dir() {
            bail!("{} is not a folder", path.display());
        }
        Ok(Folder { path: path.to_owned(), list: read(&path.join(LIST))? })
    }

    pub(crate) fn write(self, files: &Files) -> Result<()> {
        let list = String::from_utf8_lossy(self.list.as_deref().unwrap_or_default());
        let mut ours: BTreeSet<&str> = list.lines().collect();
        for name in files.keys() {
            let path = self.path.join(name);
            if ours.insert(name) && path.symlink_metadata().is_ok() {
                bail!("{} is in the way, and no build wrote it; move it, or give another --out", path.display());
            }
        }
        // The list goes first, so that a build which is cut short can be run again.
        let list: String = ours.into_iter().flat_map(|name| [name, "\n"]).collect();
        replace(&self.path.join(LIST), list.as_bytes())?;
        files.iter().try_for_each(|(name, content)| replace(&self.path.join(name), content))
    }
}

fn replace(path: &Path, content: &[u8]) -> Result<()> {
    match read(path)? {
        Some(old) if old == content => Ok(()),
        old => wren_conform::book::write(path, old.as_deref(), content).map_err(|error| anyhow!("{error}")),
    }
}

fn read(path: &Path) -> Result<Option<Vec<u8>>> {
    match fs::read(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        content => content.map(Some).with_context(|| format!("cannot read {}", path.display())),
    }
}
