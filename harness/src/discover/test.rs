//! A test: a script, wherever it lives, and what its annotations say.

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::{fs, io};

use bstr::ByteSlice;

use crate::discover::annotations::Annotations;
use crate::discover::pages::{self, Modules};
use crate::support::files;
use crate::support::text;

#[derive(Clone, Debug)]
pub struct Test {
    /// Its name in results and baselines, unique in a run: a path with `/`, or for an example `page.md::heading`.
    pub name: String,
    pub script: Script,
    pub annotations: Annotations,
    /// A hash of the source.
    pub fingerprint: u64,
    /// Further scripts, for a test that one cannot check. It is only as good as the worst of them all.
    pub also: Vec<Test>,
}

#[derive(Clone, Debug)]
pub enum Script {
    /// A file, by the path that the user gave. It is read again when needed, so that a large suite takes little memory.
    File(PathBuf),
    Embedded(wren_test_suite::File),
    /// A script with no file. It runs as the module `./main`, and only its origin's modules lie beside it.
    Memory {
        source: Vec<u8>,
        origin: Option<Origin>,
    },
}

/// The file from which a script in memory was put together. Failures point there.
#[derive(Clone, Debug)]
pub struct Origin {
    pub path: PathBuf,
    /// The line on which the example starts.
    pub line: u32,
    /// For each line of the script, the line of the file that it came from.
    pub lines: Vec<u32>,
    pub modules: Modules,
}

impl Test {
    /// A file that cannot be read is still a test, and fails.
    pub fn from_file(path: PathBuf) -> Self {
        let test = Self::from_one_file(path.clone());
        let also = test.annotations.also.iter().map(|file| Self::from_one_file(path.with_file_name(file))).collect();
        Test { also, ..test }
    }

    fn from_one_file(path: PathBuf) -> Self {
        match read(&path) {
            Ok(source) => Self::new(name_of(&path), Script::File(path), &source),
            Err(error) => Self::unreadable(path, &error),
        }
    }

    pub fn unreadable(path: PathBuf, error: &io::Error) -> Self {
        let annotations = Annotations::invalid(1, format!("cannot be read: {error}"));
        Test { name: name_of(&path), script: Script::File(path), annotations, fingerprint: 0, also: Vec::new() }
    }

    pub fn embedded(file: wren_test_suite::File) -> Self {
        Self::new(file.path.to_owned(), Script::Embedded(file), file.source)
    }

    /// To make a test that is skipped with a reason, set `annotations.skip` afterwards.
    pub fn in_memory(name: String, source: Vec<u8>, origin: Option<Origin>) -> Self {
        let (annotations, fingerprint) = (Annotations::parse(&source), text::stable_hash(&source));
        Test { name, script: Script::Memory { source, origin }, annotations, fingerprint, also: Vec::new() }
    }

    fn new(name: String, script: Script, source: &[u8]) -> Self {
        let (mut annotations, fingerprint) = (Annotations::parse(source), text::stable_hash(source));
        // A run holds every test at once, so spare room adds up.
        annotations.expectation.output.shrink_to_fit();
        annotations.rules.shrink_to_fit();
        Test { name, script, annotations, fingerprint, also: Vec::new() }
    }

    /// Its own script, and then those in `also`.
    pub fn parts(&self) -> impl Iterator<Item = &Test> {
        std::iter::once(self).chain(&self.also)
    }

    /// Whether it is a test rather than a module. A module with a bad annotation counts, so that it fails.
    pub fn is_runnable(&self) -> bool {
        !self.annotations.is_module || !self.annotations.mistakes.is_empty()
    }

    pub fn source(&self) -> io::Result<Cow<'_, [u8]>> {
        Ok(match &self.script {
            Script::File(path) => read(path)?.into(),
            Script::Embedded(file) => file.source.into(),
            Script::Memory { source, .. } => source.into(),
        })
    }

    pub fn origin(&self) -> Option<&Origin> {
        match &self.script {
            Script::Memory { origin, .. } => origin.as_ref(),
            _ => None,
        }
    }

    /// Turns a line of the script into one of the file that its author edits.
    pub fn original_line(&self, line: u32) -> u32 {
        let Some(Origin { lines, .. }) = self.origin() else { return line };
        lines.get((line as usize).saturating_sub(1)).or(lines.last()).copied().unwrap_or(line)
    }

    /// The text of a line of the file that the test's author edits.
    pub fn original_text(&self, original_line: u32) -> Option<Vec<u8>> {
        let source = match self.origin() {
            Some(origin) => pages::decode(&files::read_text(&origin.path).ok()?).into_bytes().into(),
            None => self.source().ok()?,
        };
        text::without_bom(&source).lines().nth((original_line as usize).checked_sub(1)?).map(<[u8]>::to_vec)
    }
}

/// A path as tests are named: with `/` on every platform, no leading `./`, and nothing invisible.
pub fn name_of(path: &Path) -> String {
    let path: PathBuf = path.strip_prefix(".").unwrap_or(path).components().collect();
    text::visible(path.as_os_str().as_encoded_bytes().replace(std::path::MAIN_SEPARATOR_STR, "/"))
}

fn read(path: &Path) -> io::Result<Vec<u8>> {
    // Opening a named pipe would wait for ever.
    if !fs::metadata(path)?.is_file() {
        return Err(io::Error::other("not a regular file"));
    }
    fs::read(path)
}
