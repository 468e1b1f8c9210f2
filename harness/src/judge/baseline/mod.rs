//! A baseline: the text file that lists an implementation's known failures, and how each fails.

mod entry;
mod text;

use std::collections::{BTreeMap, HashSet};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use bstr::ByteSlice;

use self::entry::{ANY, Entry, FLAKY, names_a_test, way};
use self::text::Text;
pub use self::text::is_baseline;
use crate::load::Project;
use crate::model::{Results, Standing, Status, Test, TestId, TestResult, is_page, name_of};
use crate::support::error::{Error, Result};
use crate::support::input::Input;
use crate::support::{files, writer};

#[derive(Debug)]
pub struct Baseline {
    pub path: PathBuf,
    project: Project,
    /// The folder from which the paths in the file start.
    base: PathBuf,
    text: Text,
    entries: BTreeMap<TestId, Entry>,
}

/// What an update did.
#[derive(Debug, Default)]
pub struct Changes {
    pub added: usize,
    pub removed: usize,
    pub changed: usize,
}

impl Baseline {
    /// Reads the file, for a run on this project's tests. It need not exist if it is about to be written.
    pub fn open(path: &Path, project: &Project, may_be_new: bool) -> Result<Self> {
        match Input::Baseline.read(path) {
            Err(error) if may_be_new && error.kind() == ErrorKind::NotFound => Self::parse(path, project, b""),
            read => Self::parse(path, project, &read.map_err(Error::file("read", path))?),
        }
    }

    fn parse(path: &Path, project: &Project, bytes: &[u8]) -> Result<Self> {
        let bad = |(line, message)| Error::Format { path: path.to_owned(), line, message };
        let (text, entries) = Text::parse(&files::decode(path, bytes)?).map_err(bad)?;
        let base = base(path, project, text.is_format_1, &entries);
        let mut baseline =
            Baseline { path: path.into(), project: project.clone(), base, text, entries: BTreeMap::new() };
        for mut entry in entries {
            let id = baseline.id(&entry.name);
            // Of an entry that is there twice, both comments are kept.
            if let Some(earlier) = baseline.entries.remove(&id) {
                let comment = earlier.comment.find("#").map(|at| earlier.comment[at..].to_vec());
                entry.above.splice(..0, earlier.above.into_iter().chain(comment));
                entry.words.extend(earlier.words);
            }
            baseline.entries.insert(id, entry);
        }
        Ok(baseline)
    }

    fn id(&self, name: &str) -> TestId {
        let (file, rest) = TestId::split(name);
        let (on_disk, plain) = (self.base.join(file), name_of(&files::normalize(Path::new(file))));
        let is_embedded = wren_test_suite::file(&plain).is_some() && (self.project.is_embedded || !on_disk.exists());
        TestId(if is_embedded { plain } else { self.project.id(&on_disk).0 } + rest)
    }

    fn name(&self, id: &TestId) -> String {
        let (file, rest) = TestId::split(id);
        let on_disk = files::normalize(&self.project.root.join(file));
        let is_embedded = self.project.is_embedded || (wren_test_suite::file(file).is_some() && !on_disk.exists());
        if is_embedded { id.0.clone() } else { name_of(&files::relative(&on_disk, &self.base)) + rest }
    }

    /// Without a baseline, every failure is news.
    pub fn standing_in(baseline: Option<&Self>, result: &TestResult) -> Standing {
        match (result.status, baseline.and_then(|baseline| baseline.entries.get(&result.id))) {
            (Status::Skip, _) | (Status::Pass, None) => Standing::Fine,
            (Status::Pass, Some(entry)) if entry.words.contains(FLAKY) || !result.flaky.is_empty() => Standing::Fine,
            (Status::Pass, Some(_)) => Standing::UnexpectedPass,
            (_, Some(entry)) if entry.accepts(result) => Standing::KnownFailure,
            (_, Some(_)) => Standing::ChangedFailure,
            (_, None) => Standing::NewFailure,
        }
    }

    /// The entries that name no test, given the `results` of all that is in the `searched` files and folders.
    pub fn stale(&self, results: &[TestResult], searched: &[TestId]) -> Vec<TestId> {
        let reached: HashSet<&str> = results.iter().flat_map(|result| [&*result.id, result.id.file()]).collect();
        let would_be_found = |file: &str| match wren_test_suite::file(file) {
            Some(embedded) => searched.is_empty() && !Test::embedded(embedded).is_runnable(),
            None if searched.is_empty() => !self.project.root.join(file).exists(),
            None => searched.iter().any(|folder| lies_in(Path::new(file), folder)),
        };
        // What is made from a test, rather than found on a page, lasts as long as that test.
        let is_reached = |id: &TestId| reached.contains(if is_page(Path::new(id.file())) { &**id } else { id.file() });
        let entries = self.entries.iter().filter(|(_, entry)| entry.is_certain);
        entries.map(|(id, _)| id).filter(|id| !is_reached(id) && would_be_found(id.file())).cloned().collect()
    }

    /// The entries for variants that a run of every form of its tests did not admit.
    pub fn stale_variants(&self, results: &Results) -> Vec<TestId> {
        let Some(stress) = results.stress.as_ref().filter(|stress| !stress.partial) else { return Vec::new() };
        let tests: HashSet<&str> = results.tests.iter().map(|result| &*result.id).collect();
        let admitted: HashSet<&TestId> = stress.tests.iter().map(|result| &result.id).collect();
        let is_stale = |id: &&TestId| id.form().is_some() && tests.contains(id.file()) && !admitted.contains(id);
        self.entries.keys().filter(is_stale).cloned().collect()
    }

    /// The lines that seem to be notes without a `#`. They do no harm, and are never removed.
    pub fn notes(&self) -> impl Iterator<Item = &str> {
        let is_note =
            |entry: &&Entry| !entry.is_certain && !names_a_test(&entry.name) && !self.base.join(&entry.name).exists();
        self.entries.values().filter(is_note).map(|entry| &*entry.name)
    }

    /// Makes the file true of these results, and removes the `stale` entries. It is read afresh for that, so that
    /// what others have written to it during the run stays.
    pub fn update<'a>(&self, results: impl IntoIterator<Item = &'a TestResult>, stale: &[TestId]) -> Result<Changes> {
        writer::update(&self.path, |bytes| {
            let (mut now, mut changes) =
                (Self::parse(&self.path, &self.project, bytes.unwrap_or_default())?, Changes::default());
            results.into_iter().for_each(|result| now.record(result, &mut changes));
            stale.iter().for_each(|id| now.remove(id, &mut changes));
            Ok((now.text.write(now.entries.values()), changes))
        })
    }

    fn record(&mut self, result: &TestResult, changes: &mut Changes) {
        let failures = if result.is_failure() { std::slice::from_ref(result) } else { &result.flaky };
        let (standing, name) = (Self::standing_in(Some(self), result), self.name(&result.id));
        if standing == Standing::UnexpectedPass {
            return self.remove(&result.id, changes);
        } else if failures.is_empty() {
            return;
        }
        let is_new = !self.entries.contains_key(&result.id);
        let entry = self.entries.entry(result.id.clone()).or_insert_with(|| Entry { name, ..Entry::default() });
        let before = entry.words.clone();
        if standing == Standing::ChangedFailure && !before.contains(FLAKY) {
            entry.words.clear();
        }
        entry.words.extend(failures.iter().map(way).filter(|_| !before.contains(ANY)));
        entry.words.extend((!result.flaky.is_empty()).then_some(FLAKY));
        entry.is_certain = true;
        changes.added += usize::from(is_new);
        changes.changed += usize::from(!is_new && entry.words != before);
    }

    fn remove(&mut self, id: &TestId, changes: &mut Changes) {
        let Some(Entry { above, .. }) = self.entries.remove(id) else { return };
        // A comment above an entry may head a group, so it passes to the next entry.
        let next = self.entries.range_mut(id..).next().map(|(_, entry)| &mut entry.above);
        next.unwrap_or(&mut self.text.footer).splice(..0, above);
        changes.removed += 1;
    }
}

/// The folder from which the most entries lead to files. So a baseline means the same from any working directory,
/// and in a copy of the project that has no `.git`.
fn base(path: &Path, project: &Project, is_format_1: bool, entries: &[Entry]) -> PathBuf {
    let (file, here) = (files::resolve(path), files::resolve(Path::new(".")));
    let folder = file.parent().unwrap_or(&file);
    let usual = if !project.is_marked && project.tests_folder.starts_with(folder) && folder.parent().is_some() {
        folder
    } else {
        &project.root
    };
    let first = (is_format_1 && !entries.is_empty()).then_some(&*here);
    let mut candidates: Vec<&Path> =
        first.into_iter().chain([usual]).chain(folder.ancestors()).chain([&*here]).collect();
    candidates.dedup();
    let found = |base: &&Path| entries.iter().filter(|entry| base.join(TestId::split(&entry.name).0).exists()).count();
    candidates.into_iter().rev().max_by_key(found).unwrap_or(usual).to_owned()
}

fn lies_in(file: &Path, folder: &str) -> bool {
    // Every path starts with the empty one, which here means the project's root.
    file.strip_prefix(folder).is_ok_and(|rest| rest.is_relative() && !rest.starts_with(".."))
}
