//! Reading files as people save them, and the many ways to spell one path.

use std::path::{Component, Path, PathBuf};
use std::{fs, io};

use super::error::{Error, Result};
use super::input::Input;
use super::text;

/// The file that holds profiles, and marks a project's root.
pub const CONFIG: &str = "wren-conform.toml";

/// Reads a regular file. Opening a named pipe would wait for ever.
pub fn read_regular(path: &Path) -> io::Result<Vec<u8>> {
    if fs::metadata(path)?.is_file() { fs::read(path) } else { Err(io::Error::other("not a regular file")) }
}

/// Reads a file that is not Wren source, and [`decode`]s it.
pub fn read_text(path: &Path, input: Input) -> Result<Vec<u8>> {
    decode(path, &input.read(path).map_err(Error::file("read", path))?)
}

/// A file's text without its byte-order mark. UTF-16 is converted, since Windows PowerShell saves that by default.
pub fn decode(path: &Path, bytes: &[u8]) -> Result<Vec<u8>> {
    let from_bytes = match text::wide_encoding(bytes) {
        Some("UTF-16LE") => u16::from_le_bytes,
        Some("UTF-16BE") => u16::from_be_bytes,
        Some(other) => {
            let message = format!("this file is {other}; save it as UTF-8");
            return Err(Error::Format { path: path.to_owned(), line: 1, message });
        }
        None => return Ok(text::without_bom(bytes).to_vec()),
    };
    let units: Vec<u16> = bytes.as_chunks().0.iter().map(|&pair| from_bytes(pair)).collect();
    Ok(text::without_bom(String::from_utf16_lossy(&units).as_bytes()).to_vec())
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

/// The full path, with links left as they are.
pub fn absolute(path: &Path) -> PathBuf {
    normalize(&std::path::absolute(Path::new(".").join(path)).unwrap_or_else(|_| path.to_owned()))
}

/// The full path, with the links among its folders followed. The file need not exist.
pub fn resolve(path: &Path) -> PathBuf {
    let path = Path::new(".").join(path);
    let mut folders = path.ancestors().skip(usize::from(!path.is_dir()));
    let resolved =
        folders.find_map(|folder| Some(dunce::canonicalize(folder).ok()?.join(path.strip_prefix(folder).ok()?)));
    absolute(&resolved.unwrap_or(path))
}

/// The path with `/` between its parts. Windows takes that too, and Wren's hosts often know no other separator.
pub fn with_slashes(path: &Path) -> PathBuf {
    match path.to_str() {
        Some(text) if cfg!(windows) && !text.starts_with(r"\\?\") => text.replace('\\', "/").into(),
        _ => path.to_owned(),
    }
}

/// The ways in which a program that is given this path may print it.
pub fn spellings(path: &Path) -> Vec<Vec<u8>> {
    let mut spellings =
        Vec::from([path.to_owned(), with_slashes(path)].map(|path| path.into_os_string().into_encoded_bytes()));
    spellings.dedup();
    spellings
}

/// The way from a folder to a path. Both are full paths.
pub fn relative(path: &Path, folder: &Path) -> PathBuf {
    pathdiff::diff_paths(path, folder).unwrap_or_else(|| path.to_owned())
}

/// The deepest folder that holds all of these.
pub fn common_folder(folders: impl IntoIterator<Item = PathBuf>) -> PathBuf {
    let shared = |one: PathBuf, other: PathBuf| {
        one.ancestors().find(|ancestor| other.starts_with(ancestor)).map(Path::to_owned).unwrap_or_default()
    };
    folders.into_iter().reduce(shared).unwrap_or_default()
}

pub fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|found| extensions.iter().any(|known| found.eq_ignore_ascii_case(known)))
}
