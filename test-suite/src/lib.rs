//! Conformance tests for the Wren scripting language.
//!
//! The tests are the annotated `.wren` files in this crate's `cases` folder. The crate embeds them, with the modules
//! that they import, so that a program can run them with no checkout at hand. The `wren-conform` crate does that.
//!
//! ```
//! let first = wren_test_suite::files().find(|file| file.path.starts_with("classes/")).unwrap();
//! assert_eq!(wren_test_suite::file(first.path), Some(first));
//! ```

#![forbid(unsafe_code)]

/// This crate's version and a hash of every file's path and content, such as `0.1.0+3f9a62c01b7e`. Results are
/// comparable only if they come from the same version.
pub const VERSION: &str = concat!(env!("CARGO_PKG_VERSION"), "+", env!("CASES_HASH"));

static PATHS: &str = include_str!(concat!(env!("OUT_DIR"), "/paths"));
static SOURCES: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/sources"));
static INDEX: &[Entry] = include_bytes!(concat!(env!("OUT_DIR"), "/index")).as_chunks().0.as_chunks().0;

/// Where a file starts and ends in `PATHS`, and then in `SOURCES`, as little-endian numbers.
type Entry = [[u8; 4]; 4];

/// A test, or a module that tests import.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct File {
    /// Its place in the suite, with `/` between the parts, such as `classes/fields/default_to_null.wren`.
    pub path: &'static str,
    /// Its content. Some tests are not valid UTF-8, on purpose.
    pub source: &'static [u8],
}

/// Every file, in the byte order of their paths.
pub fn files() -> impl ExactSizeIterator<Item = File> + Clone {
    INDEX.iter().map(unpack)
}

/// The file with exactly this path.
pub fn file(path: &str) -> Option<File> {
    let found = INDEX.binary_search_by_key(&path, |entry| unpack(entry).path).ok()?;
    Some(unpack(&INDEX[found]))
}

fn unpack(entry: &Entry) -> File {
    let [path_start, path_end, source_start, source_end] = entry.map(|bytes| u32::from_le_bytes(bytes) as usize);
    File { path: &PATHS[path_start..path_end], source: &SOURCES[source_start..source_end] }
}
