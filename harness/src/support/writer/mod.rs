//! The one writer of users' files. Each write says by what right it may replace what is there.

mod lock;
mod replace;
mod seal;
mod temporary;
#[cfg(test)]
mod tests;

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

pub use seal::{SEAL, is_generated};
pub use temporary::{TEMPORARY, Temporary, is_temporary};

use super::error::{Error, Result};
use super::{files, warn};
use lock::lock;
use replace::replace;

/// A file that the user named as the place for some output.
pub struct Output {
    path: PathBuf,
    kind: Kind,
}

/// What is to be written, and how to tell an earlier file of that kind by its first bytes.
#[derive(Clone, Copy)]
pub struct Kind {
    pub name: &'static str,
    pub is_start: fn(&[u8]) -> bool,
}

impl Output {
    /// Refuses a path that is surely a slip: a folder, a file that holds something else, or one of the command's other
    /// `files`.
    pub fn claim(option: &str, path: &Path, kind: Kind, files: impl IntoIterator<Item = PathBuf>) -> Result<Self> {
        let refuse =
            |what: &str| Err(Error::Usage(format!("{option} would write over {}, which {what}", path.display())));
        let real = dunce::canonicalize(path).unwrap_or_else(|_| files::resolve(path));
        let is_same = |other: PathBuf| match path.is_file() {
            true => other.is_file() && same_file::is_same_file(path, other).unwrap_or(false),
            false => !path.exists() && other.file_name() == real.file_name() && files::resolve(&other) == real,
        };
        let output = Output { path: path.to_owned(), kind };
        if path.is_dir() {
            refuse("is a folder")
        } else if path.is_file() && files::has_extension(&real, &["wren", "md", "markdown", "toml"]) {
            refuse("is a script, a page or a configuration; give the option a file of its own")
        } else if files.into_iter().any(is_same) {
            refuse("this command also uses")
        } else if output.holds_something_else().map_err(Error::file("read", path))? {
            refuse(&format!("is not {}; give the option a file of its own, or remove this one", kind.name))
        } else {
            Ok(output)
        }
    }

    pub fn write(&self, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        let is_still_ours = || match self.holds_something_else()? {
            true => Err(io::Error::other(format!("it now holds something that is not {}", self.kind.name))),
            false => Ok(()),
        };
        replace(&self.path, content, is_still_ours).map_err(Error::file("write", &self.path))
    }

    fn holds_something_else(&self) -> io::Result<bool> {
        const TELLING_BYTES: u64 = 64 << 10;
        let mut start = Vec::new();
        if self.path.is_file() && !replace::is_stream(&self.path) {
            File::open(&self.path)?.take(TELLING_BYTES).read_to_end(&mut start)?;
        }
        Ok(!start.trim_ascii().is_empty() && !(self.kind.is_start)(&start))
    }
}

/// Replaces a file that held `old` when it was read, or with `None`, did not exist. One that has changed is kept.
pub fn write_unchanged(path: &Path, old: Option<&[u8]>, new: &[u8]) -> Result<()> {
    let is_unchanged = || match (read(path)?.as_deref(), old) {
        (now, old) if now == old => Ok(()),
        (_, None) => Err(io::Error::other("a file of that name is there already")),
        _ => Err(io::Error::other("it has changed since it was read")),
    };
    replace(path, |file| file.write_all(new), is_unchanged).map_err(Error::file("write", path))
}

/// Reads a file, which need not exist, and writes it back changed. Runs that do so at once take turns.
pub fn update<T>(path: &Path, change: impl FnOnce(Option<&[u8]>) -> Result<(Vec<u8>, T)>) -> Result<T> {
    let _turn = lock(path).map_err(Error::file("write", path))?;
    let old = read(path).map_err(Error::file("read", path))?;
    let (new, value) = change(old.as_deref())?;
    if old.as_ref() != Some(&new) {
        write_unchanged(path, old.as_deref(), &new)?;
    }
    Ok(value)
}

/// Writes a file whose name is our choice. The content must hold [`SEAL`], by which a later run knows whether the
/// file is still all our own. Anything else in its place is first copied to a name that ends in `.orig`.
pub fn write_generated(path: &Path, content: &[u8]) -> Result<()> {
    let old = read(path).map_err(Error::file("write", path))?;
    let new = seal::apply(path, content);
    if let Some(old) = old.as_ref().filter(|old| !old.is_empty() && **old != new && !is_generated(path, old)) {
        keep_copy(path, old)?;
    }
    write_unchanged(path, old.as_deref(), &new)
}

/// Removes a file if its content shows that it is ours, as [`is_generated`] can, and says whether it was.
pub fn remove_if(path: &Path, is_ours: impl FnOnce(&[u8]) -> bool) -> Result<bool> {
    let is_ours = files::read_regular(path).is_ok_and(|content| is_ours(&content));
    if is_ours {
        fs::remove_file(path).map_err(Error::file("remove", path))?;
    }
    Ok(is_ours)
}

/// Takes away a file that may or may not be ours, by keeping it under a name that ends in `.orig`.
pub fn set_aside(path: &Path) -> Result<()> {
    let content = files::read_regular(path).map_err(Error::file("read", path))?;
    keep_copy(path, &content)?;
    remove_if(path, |now| now == content).map(drop)
}

/// Adds to the end of a file that others add to as well.
pub fn append(path: &Path, content: &[u8]) -> Result<()> {
    let file = File::options().create(true).append(true).open(path);
    file.and_then(|mut file| file.write_all(content)).map_err(Error::file("write", path))
}

fn keep_copy(path: &Path, content: &[u8]) -> Result<()> {
    let mut copy = path.as_os_str().to_owned();
    while Path::new(&copy).symlink_metadata().is_ok() {
        copy.push(".orig");
    }
    write_unchanged(Path::new(&copy), None, content)?;
    warn(format!("{} is not as this program left it, so it is kept as {}", path.display(), copy.display()));
    Ok(())
}

/// Nothing, for a file that is missing and for a device or pipe.
fn read(path: &Path) -> io::Result<Option<Vec<u8>>> {
    match fs::metadata(path) {
        _ if replace::is_windows_device(path) => Ok(None),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Ok(found) if !found.is_file() && !found.is_dir() => Ok(None),
        _ => fs::read(path).map(Some),
    }
}
