//! Reading files as people save them, and writing them so that nothing is lost.

use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::{Component, Path, PathBuf};

use crate::support::error::{Error, Result};
use crate::support::signals;
use crate::support::text;

/// Reads a profile, baseline or results file, without its byte-order mark. UTF-16 is converted, since Windows
/// PowerShell saves that by default.
pub fn read_text(path: &Path) -> Result<Vec<u8>> {
    let bytes = fs::read(path).map_err(Error::file("read", path))?;
    let from_bytes = match text::wide_encoding(&bytes) {
        Some("UTF-16LE") => u16::from_le_bytes,
        Some("UTF-16BE") => u16::from_be_bytes,
        Some(other) => {
            let message = format!("this file is {other}; save it as UTF-8");
            return Err(Error::Format { path: path.to_owned(), line: 1, message });
        }
        None => return Ok(text::without_bom(&bytes).to_vec()),
    };
    let units: Vec<u16> = bytes.as_chunks().0.iter().map(|&pair| from_bytes(pair)).collect();
    Ok(text::without_bom(String::from_utf16_lossy(&units).as_bytes()).to_vec())
}

/// Replaces the file at `path` in one step, so that a full disk or an interrupt leaves the old content whole.
pub fn write(path: &Path, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    replace(path, content).map_err(Error::file("write", path))
}

fn replace(path: &Path, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let fill = |file: &fs::File| {
        let mut buffered = BufWriter::new(file);
        content(&mut buffered).and_then(|()| buffered.flush())
    };
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) || path.starts_with("/dev/stdout") {
        // A device or a pipe must be written through, never renamed over.
        return fill(&fs::File::options().append(true).open(path)?);
    }
    // A symbolic link stays a link to the new content.
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().ok_or(io::ErrorKind::IsADirectory)?;
    fs::create_dir_all(folder)?;

    let _uninterrupted = signals::defer();
    let draft =
        tempfile::Builder::new().prefix(".wren-conform").make_in(folder, |draft| fs::File::create_new(draft))?;
    fill(draft.as_file())?;
    if let Some(existing) = existing {
        draft.as_file().set_permissions(existing.permissions())?;
        draft.as_file().sync_all()?;
    }
    draft.persist(&path).map(drop).map_err(|failure| failure.error)
}

/// Folds `.` and `..` away without looking at the disk, as Wren's hosts do with module names.
pub fn normalize(path: &Path) -> PathBuf {
    let mut normal = PathBuf::new();
    for part in path.components() {
        match part {
            Component::CurDir => {}
            Component::ParentDir if normal.file_name().is_some() => drop(normal.pop()),
            _ => normal.push(part),
        }
    }
    normal
}
