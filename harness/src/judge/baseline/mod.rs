//! A baseline: the text file that lists an implementation's known failures, how each fails, and what it skips.

mod entry;
mod idle;
mod text;

use std::collections::BTreeMap;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use bstr::ByteSlice;

use self::entry::{ANY, Entry, FLAKY};
pub use self::entry::{is_excused, way};
pub use self::idle::IdleLine;
use self::text::Text;
pub use self::text::is_baseline;
use crate::load::Project;
use crate::model::{Aliases, Standing, Status, Test, TestId, TestResult, name_of};
use crate::support::error::{Error, Result};
use crate::support::input::Input;
use crate::support::{escape, files, writer};

#[derive(Debug)]
pub struct Baseline {
    pub path: PathBuf,
    project: Project,
    /// The folder from which the paths in the file start.
    base: PathBuf,
    text: Text,
    entries: BTreeMap<TestId, Entry>,
    /// The examples of pages that are to run. An entry may know one by another name.
    examples: BTreeMap<TestId, Aliases>,
}

/// What a run was of.
#[derive(Debug, Default)]
pub struct Subject {
    /// The implementation's name. One that the adapter runs has none.
    pub name: Option<String>,
    /// The user named no implementation, and so may have forgotten to.
    pub is_default: bool,
    /// Whether the tests of the feature `host` ran, if the selection has any.
    pub has_host: Option<bool>,
    /// The names that its profile waives. The adapter has no profile.
    pub waivers: Option<Vec<String>>,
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
        let base = base(path, project, text.format == 1, &entries);
        let mut baseline = Baseline {
            path: path.into(),
            project: project.clone(),
            base,
            text,
            entries: BTreeMap::new(),
            examples: BTreeMap::new(),
        };
        for mut entry in entries {
            let id = baseline.id(&entry.name);
            // Of an entry that is there twice, both comments are kept.
            if let Some(earlier) = baseline.entries.remove(&id) {
                let comment = earlier.comment.find("#").map(|at| earlier.comment[at..].to_vec());
                entry.above.splice(..0, earlier.above.into_iter().chain(comment));
                entry.widened_by = (earlier.words != entry.words).then_some(earlier.number).or(earlier.widened_by);
                entry.words.extend(earlier.words);
            }
            baseline.entries.insert(id, entry);
        }
        Ok(baseline)
    }

    /// Lets it know the examples among these tests by any of their names.
    pub fn knowing(self, tests: &[Test]) -> Self {
        self.with_examples(tests.iter().filter_map(|test| Some((test.id.clone(), *test.aliases.clone()?))).collect())
    }

    fn with_examples(mut self, examples: BTreeMap<TestId, Aliases>) -> Self {
        let moved =
            Aliases::resolve(self.entries.keys(), examples.iter()).into_iter().filter(|(stored, id)| stored != id);
        for (entry, id) in Vec::from_iter(moved.filter_map(|(stored, id)| Some((self.entries.remove(&stored)?, id)))) {
            let name = self.name(&examples[&id].lasting_id(&id));
            self.entries.insert(id, Entry { name, ..entry });
        }
        Baseline { examples, ..self }
    }

    fn id(&self, name: &str) -> TestId {
        let (file, rest) = TestId::split(name);
        let file = &*with_slashes(&self.base, file);
        let (on_disk, plain) = (self.base.join(file), name_of(&path_clean::clean(file)));
        let is_embedded = wren_test_suite::file(&plain).is_some() && (self.project.is_embedded || !on_disk.exists());
        TestId(if is_embedded { plain } else { self.project.id(&on_disk).0 } + rest)
    }

    fn name(&self, id: &TestId) -> String {
        let (file, rest) = TestId::split(id);
        let on_disk = path_clean::clean(self.project.root.join(file));
        let is_embedded = self.project.is_embedded || (wren_test_suite::file(file).is_some() && !on_disk.exists());
        if is_embedded { id.0.clone() } else { name_of(&files::relative(&on_disk, &self.base)) + rest }
    }

    /// Whether it lists every skip. The formats before 3 list none.
    pub fn knows_skips(&self) -> bool {
        self.text.format >= 3
    }

    /// Refuses a run that is surely not of the implementation that the baseline is about. The user may hold any
    /// implementation to it by naming that one, but only its own may change it.
    pub fn check_subject(&self, subject: &Subject, is_updating: bool) -> Result<()> {
        let path = self.path.display();
        match (&self.text.implementation, subject.name.as_ref().map(escape::visible)) {
            (Some(own), Some(other)) if *own != other.trim() && (subject.is_default || is_updating) => {
                Err(Error::Usage(format!(
                    "{path} is the baseline of `{own}`, and this run is of `{other}`; name the implementation with \
                     --impl or `--`, or if it has a new name, change that at the top of the file"
                )))
            }
            _ => Ok(()),
        }
    }

    /// The ways in which the run was asked for less than the baseline was. No entry need show them: the tests of a
    /// feature that is off are not even skipped, and a waiver may cover only variants.
    pub fn narrowings(&self, subject: &Subject) -> Vec<String> {
        let host = (self.text.has_host && subject.has_host == Some(false))
            .then(|| "the baseline includes the tests of the feature `host`, which is now off".to_owned());
        let waivers = subject.waivers.iter().flatten().filter(|name| !self.text.waivers.contains(name));
        let waivers = waivers.map(|name| format!("the baseline does not know of the waiver of `{name}`"));
        host.into_iter().chain(waivers).map(|narrowing| narrowing + "; an update accepts that").collect()
    }

    /// Without a baseline, every failure is news, and no skip is.
    pub fn standing_in(baseline: Option<&Self>, result: &TestResult) -> Standing {
        match (result.status, baseline.and_then(|baseline| baseline.entries.get(&result.id))) {
            (Status::Skip, _) if is_excused(result) || baseline.is_none() => Standing::Fine,
            // No baseline of an earlier format was written under a waiver.
            (Status::Skip, _) if !baseline.is_some_and(Self::knows_skips) && result.waiver.is_none() => Standing::Fine,
            (Status::Skip, Some(entry)) if entry.accepts(result) => Standing::Fine,
            (Status::Skip, _) => Standing::NewSkip,
            (Status::Pass, None) => Standing::Fine,
            (Status::Pass, Some(entry)) if entry.words.contains(FLAKY) => Standing::Fine,
            (Status::Pass, Some(entry)) if entry.lists_a_failure() && !result.flaky.is_empty() => Standing::Fine,
            (Status::Pass, Some(entry)) if entry.lists_an_unjudged_fault_of(result) => Standing::Fine,
            (Status::Pass, Some(_)) => Standing::UnexpectedPass,
            (_, Some(entry)) if entry.accepts(result) => Standing::KnownFailure,
            (_, Some(entry)) if entry.lists_a_failure() => Standing::ChangedFailure,
            (_, _) => Standing::NewFailure,
        }
    }

    /// Makes the file true of these results, and removes the `stale` entries. It is read afresh for that, so that
    /// what others have written to it during the run stays.
    pub fn update<'a>(
        &self,
        subject: &Subject,
        results: impl IntoIterator<Item = &'a TestResult>,
        stale: &[TestId],
    ) -> Result<Changes> {
        writer::update(&self.path, |bytes| {
            let now = Self::parse(&self.path, &self.project, bytes.unwrap_or_default())?;
            let mut now = now.with_examples(self.examples.clone());
            now.check_subject(subject, true)?;
            let may_be_anothers = subject.is_default && now.text.implementation.is_none() && !now.entries.is_empty();
            let mut changes = Changes::default();
            results.into_iter().for_each(|result| now.record(result, &mut changes));
            if may_be_anothers && changes.removed > 0 {
                return Err(Error::Usage(format!(
                    "{} does not say whose failures it lists, and the reference passes some of them; name the \
                     implementation with --impl, even if it is `reference`",
                    self.path.display()
                )));
            }
            stale.iter().for_each(|id| now.remove(id, &mut changes));
            let name = subject.name.as_ref().filter(|_| !may_be_anothers).map(escape::visible);
            now.text.implementation = name.or(now.text.implementation);
            now.text.waivers = subject.waivers.clone().unwrap_or(now.text.waivers);
            now.text.has_host = subject.has_host.unwrap_or(now.text.has_host);
            Ok((now.text.write(now.entries.values()), changes))
        })
    }

    fn record(&mut self, result: &TestResult, changes: &mut Changes) {
        let misses = if result.status == Status::Pass { &result.flaky } else { std::slice::from_ref(result) };
        if Self::standing_in(Some(self), result) == Standing::UnexpectedPass {
            self.remove(&result.id, changes);
        }
        if misses.is_empty() || is_excused(result) {
            return;
        }
        let unsteady = wren_spec::spec().tests_of_same_undefined_behavior(&result.id);
        if !unsteady.is_empty() && result.is_failure() {
            return unsteady.into_iter().for_each(|test| self.excuse(TestId(test.into()), changes));
        }
        let (is_new, name) = (!self.entries.contains_key(&result.id), self.name(&result.lasting_id()));
        let entry = self.entries.entry(result.id.clone()).or_insert_with(|| Entry { name, ..Entry::default() });
        let before = entry.words.clone();
        if result.status != Status::Pass && !entry.accepts(result) && !before.contains(FLAKY) {
            entry.words.clear();
        }
        let accepts_any = entry.words.contains(ANY);
        entry.words.extend(misses.iter().filter(|miss| !accepts_any || !miss.is_failure()).map(way));
        entry.words.extend((!result.flaky.is_empty()).then_some(FLAKY));
        entry.is_certain = true;
        changes.added += usize::from(is_new);
        changes.changed += usize::from(!is_new && entry.words != before);
    }

    /// Lets a test fail in any way or pass, as undefined behavior can make it do from one run or build to the next.
    fn excuse(&mut self, id: TestId, changes: &mut Changes) {
        let (is_new, name, words) = (!self.entries.contains_key(&id), self.name(&id), [ANY, FLAKY].into());
        let entry = self.entries.entry(id).or_insert_with(|| Entry { name, ..Entry::default() });
        changes.added += usize::from(is_new);
        changes.changed += usize::from(!is_new && entry.words != words);
        (entry.words, entry.is_certain) = (words, true);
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
    let leads_to_a_file =
        |base: &Path, entry: &Entry| base.join(with_slashes(base, TestId::split(&entry.name).0)).exists();
    let found = |base: &&Path| entries.iter().filter(|entry| leads_to_a_file(base, entry)).count();
    candidates.into_iter().rev().max_by_key(found).unwrap_or(usual).to_owned()
}

/// A backslash parts folders, as on Windows, if that leads to a file. Otherwise it starts an escape in a file's name.
fn with_slashes(base: &Path, file: &str) -> String {
    let slashed = file.replace('\\', "/");
    let is_embedded = || wren_test_suite::file(slashed.trim_start_matches("./")).is_some();
    if slashed != file && (is_embedded() || base.join(&slashed).exists()) { slashed } else { file.to_owned() }
}
