//! Reading files as people save them, and the many ways to spell one path.

use std::path::{Path, PathBuf};
use std::{fs, io};

use bstr::ByteSlice;
use encoding_rs::{Encoding, UTF_8};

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

/// A file's text without its byte-order mark, by which UTF-16 is known: Windows PowerShell saves that by default. Without
/// a mark the bytes stay as they are, so that a comment in a legacy encoding is kept.
pub fn decode(path: &Path, bytes: &[u8]) -> Result<Vec<u8>> {
    let text = match Encoding::for_bom(bytes) {
        Some((encoding, _)) if encoding != UTF_8 => encoding.decode(bytes).0.into_owned().into_bytes(),
        _ => text::without_bom(bytes).to_vec(),
    };
    let Some(nul) = text.find_byte(0) else { return Ok(text) };
    let line = 1 + text[..nul].find_iter("\n").count();
    Err(Error::Format { path: path.to_owned(), line, message: text::HAS_NUL.into() })
}

/// The full path, with links left as they are.
pub fn absolute(path: &Path) -> PathBuf {
    path_clean::clean(std::path::absolute(Path::new(".").join(path)).unwrap_or_else(|_| path.to_owned()))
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
