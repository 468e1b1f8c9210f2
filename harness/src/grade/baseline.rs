//! A baseline: the text file that lists an implementation's known failures.

use std::collections::{BTreeMap, HashSet};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use bstr::ByteSlice;

use crate::discover::name_of;
use crate::discover::pages;
use crate::model::results::{Status, TestResult};
use crate::support::error::{Error, Result};
use crate::support::files;
use crate::support::text;

const VERSION_PREFIX: &str = "# wren-conform baseline, format ";
const VERSION: &str = "1";
const INTRODUCTION: &str = "# The tests that are known to fail, one a line. `#` starts a comment.";

/// A test's result, in the light of a baseline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    /// It passed or was skipped, and that is no news.
    Fine,
    KnownFailure,
    NewFailure,
    UnexpectedPass,
}

impl Standing {
    pub fn is_surprise(self) -> bool {
        matches!(self, Self::NewFailure | Self::UnexpectedPass)
    }
}

/// The default is empty, and so stands for having no baseline.
#[derive(Debug, Default)]
pub struct Baseline {
    /// The comments that a blank line parts from the first entry.
    header: Vec<Vec<u8>>,
    /// By [`Baseline::key`].
    entries: BTreeMap<String, Entry>,
    footer: Vec<Vec<u8>>,
    has_crlf: bool,
    working_directory: PathBuf,
}

#[derive(Debug, Default)]
struct Entry {
    /// The comments and blank lines above it, which move with it.
    above: Vec<Vec<u8>>,
    /// Its own line, with any comment.
    line: Vec<u8>,
}

impl Baseline {
    pub fn load(path: &Path) -> Result<Self> {
        let source = files::read_text(path)?;
        Self::parse(&source).map_err(|(line, message)| Error::Format { path: path.to_owned(), line, message })
    }

    /// For a baseline that is about to be written, and so need not exist.
    pub fn load_or_start(path: &Path) -> Result<Self> {
        match Self::load(path) {
            Err(Error::File { source, .. }) if source.kind() == ErrorKind::NotFound => Ok(Self::empty()),
            loaded => loaded,
        }
    }

    fn empty() -> Self {
        Baseline { working_directory: std::env::current_dir().unwrap_or_default(), ..Self::default() }
    }

    fn parse(source: &[u8]) -> Result<Self, (usize, String)> {
        let mut baseline = Baseline { has_crlf: source.contains_str("\r\n"), ..Self::empty() };
        let mut comments: Vec<Vec<u8>> = Vec::new();
        let lines = source.lines().flat_map(|line| line.split_str("\r"));
        for (number, line) in (1..).zip(lines.map(<[u8]>::trim_ascii)) {
            if let Some(version) = line.strip_prefix(VERSION_PREFIX.as_bytes()) {
                if version != VERSION.as_bytes() {
                    let version = text::excerpt(version, 20);
                    return Err((
                        number,
                        format!("this baseline has format {version}, and this program reads {VERSION}"),
                    ));
                }
            } else if let [] | [b'#', ..] = line {
                comments.push(line.to_vec());
            } else {
                if baseline.entries.is_empty() {
                    let blank = comments.iter().rposition(Vec::is_empty);
                    baseline.header = comments.drain(..blank.map_or(0, |blank| blank + 1)).collect();
                }
                let key = baseline.key(&parse_name(line).map_err(|message| (number, message.to_owned()))?);
                let entry = baseline.entries.entry(key).or_default();
                entry.above.append(&mut comments);
                // Of an entry that is there twice, both comments are kept.
                let earlier = std::mem::replace(&mut entry.line, line.to_vec());
                entry.above.extend(earlier.find(" #").map(|at| earlier[at + 1..].to_vec()));
            }
        }
        *(if baseline.entries.is_empty() { &mut baseline.header } else { &mut baseline.footer }) = comments;
        Ok(baseline)
    }

    /// One spelling for all the ways to write a test's path from the working directory.
    fn key(&self, name: &str) -> String {
        let path = files::normalize(Path::new(name));
        name_of(path.strip_prefix(&self.working_directory).unwrap_or(&path))
    }

    pub fn standing(&self, result: &TestResult) -> Standing {
        let is_listed = !self.entries.is_empty() && self.entries.contains_key(&self.key(&result.path));
        match (result.status, is_listed) {
            (Status::Skip, _) | (Status::Pass, false) => Standing::Fine,
            (Status::Pass, true) => Standing::UnexpectedPass,
            (_, true) => Standing::KnownFailure,
            (_, false) => Standing::NewFailure,
        }
    }

    /// The entries that name no test, given the `results` of every test in `paths` (none for the embedded suite).
    pub fn stale(&self, results: &[TestResult], paths: &[PathBuf]) -> Vec<String> {
        let reached: HashSet<String> = results.iter().map(|result| self.key(&result.path)).collect();
        let searched: Vec<String> = paths.iter().map(|path| self.key(&name_of(path))).collect();
        let would_be_found = |key: &str| match paths {
            [] => !file_of(key).exists(),
            _ => wren_test_suite::file(key).is_none() && searched.iter().any(|path| lies_in(file_of(key), path)),
        };
        self.entries.keys().filter(|key| !reached.contains(*key) && would_be_found(key)).cloned().collect()
    }

    /// Adds the new failures, and removes the passes and the `stale` entries. All others stay.
    pub fn update(&mut self, results: &[TestResult], stale: &[String]) {
        let mut removed = stale.to_vec();
        for result in results {
            let key = self.key(&result.path);
            match self.standing(result) {
                Standing::UnexpectedPass => removed.push(key),
                Standing::NewFailure => {
                    self.entries.insert(key.clone(), Entry { above: Vec::new(), line: write_name(&key).into() });
                }
                Standing::Fine | Standing::KnownFailure => {}
            }
        }
        for key in removed {
            // A comment above an entry may head a group, so it passes to the next entry.
            let above = self.entries.remove(&key).unwrap_or_default().above;
            let next = self.entries.range_mut(key..).next().map(|(_, entry)| &mut entry.above);
            next.unwrap_or(&mut self.footer).splice(..0, above);
        }
    }

    pub fn save(&self, path: &Path) -> Result<()> {
        files::write(path, |out| out.write_all(&self.to_text()))
    }

    fn to_text(&self) -> Vec<u8> {
        let mut lines = vec![format!("{VERSION_PREFIX}{VERSION}").into_bytes()];
        lines.extend(self.header.is_empty().then(|| INTRODUCTION.into()));
        lines.extend(self.header.iter().cloned().chain([Vec::new()]));
        lines.extend(self.entries.values().flat_map(|entry| entry.above.iter().chain([&entry.line])).cloned());
        lines.extend(self.footer.iter().cloned());
        lines.dedup_by(|line, previous| line.is_empty() && previous.is_empty());
        lines.pop_if(|line| line.is_empty());
        let ending = if self.has_crlf { "\r\n" } else { "\n" };
        bstr::concat(lines.iter().flat_map(|line| [line, ending.as_bytes()]))
    }
}

/// The file that holds a test. An example's name is its page's, then `::` and its heading.
fn file_of(name: &str) -> &Path {
    let mut prefixes = name.match_indices("::").map(|(end, _)| Path::new(&name[..end]));
    prefixes.find(|path| pages::is_page(path)).unwrap_or(Path::new(name))
}

fn lies_in(file: &Path, folder: &str) -> bool {
    // Every path starts with the empty one, which here means the working directory.
    file.strip_prefix(folder).is_ok_and(|rest| rest.is_relative() && !rest.starts_with(".."))
}

fn parse_name(line: &[u8]) -> Result<String, &'static str> {
    if line.starts_with(b"\"") {
        let name = serde_json::Deserializer::from_slice(line).into_iter::<String>().next().and_then(Result::ok);
        return name.ok_or("this quoted path is not a valid JSON string");
    }
    let comment = line.windows(2).position(|pair| pair[0].is_ascii_whitespace() && pair[1] == b'#');
    let name = text::visible(line[..comment.unwrap_or(line.len())].trim_ascii_end());
    // Updating a file that was named by mistake would wreck it.
    match name.starts_with('{') || name.starts_with("//") || name.starts_with("<?xml") || !name.contains(['.', '/']) {
        true => Err("expected a test's path or a comment; is this file a baseline?"),
        false => Ok(name),
    }
}

fn write_name(name: &str) -> String {
    let is_plain = !name.starts_with('#') && parse_name(name.as_bytes()).is_ok_and(|read| read == name.trim());
    if is_plain && name == name.trim() { name.to_owned() } else { serde_json::Value::from(name).to_string() }
}
