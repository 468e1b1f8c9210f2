//! Remembers what failed on an implementation, for `run --failed`. The record lies in the user's cache folder.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use etcetera::BaseStrategy;
use serde::{Deserialize, Serialize};

use super::{Found, Selection, Wanted};
use crate::load::Project;
use crate::model::{Counts, Form, Level, Results, Status, Test, TestId};
use crate::support::error::{Error, Result};
use crate::support::input::Input;
use crate::support::{files, text, writer};

/// What was wrong with an implementation when it last ran.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct Failures {
    tests: BTreeMap<TestId, Failure>,
    /// Those of the last run that ran anything.
    pub objections: Vec<String>,
}

/// A test or variant that failed.
#[derive(Debug, Serialize, Deserialize)]
struct Failure {
    /// Absent, if it is embedded.
    file: Option<PathBuf>,
    /// A pass at a looser level does not show that it is mended.
    level: Level,
}

/// Where the failures of one implementation, in the working directory's project, are kept.
pub(crate) struct Record(PathBuf);

impl Record {
    /// `implementation` is whatever tells it from others. Only a hash of that is kept.
    pub(crate) fn of(implementation: &[u8]) -> Result<Self> {
        let folders = etcetera::choose_base_strategy().map_err(|error| Error::Usage(error.to_string()))?;
        let key = [Project::around(&[]).root.as_os_str().as_encoded_bytes(), implementation].join(&0);
        Ok(Record(folders.cache_dir().join(format!("wren-conform/failed/{:016x}.json", text::stable_hash(&key)))))
    }

    pub(crate) fn exists(&self) -> bool {
        self.0.exists()
    }

    pub(crate) fn read(&self) -> Result<Failures> {
        match Input::Results.read(&self.0).map(|json| serde_json::from_slice(&json)) {
            Ok(Ok(failures)) => Ok(failures),
            Err(error) if error.kind() != ErrorKind::NotFound => Err(Error::file("read", &self.0)(error)),
            _ => Err(Error::Usage(
                "no run of this implementation is on record in this project; run it once without --failed".into(),
            )),
        }
    }

    /// Takes in a run, and returns how many failures are left. What it did not run stays as it was, so that repeating
    /// one test does not forget the others.
    pub(crate) fn update(&self, found: &Found, wanted: Option<&Wanted>, results: &Results) -> Result<usize> {
        let tests = found.tests.iter().chain(wanted.iter().flat_map(|wanted| &wanted.tests).map(|(test, _)| test));
        let place = |test: &Test| Some((test.id.file().to_owned(), files::absolute(test.path()?)));
        let places: BTreeMap<String, PathBuf> = tests.filter_map(place).collect();
        writer::update(&self.0, |old| {
            let mut record: Failures = old.and_then(|json| serde_json::from_slice(json).ok()).unwrap_or_default();
            let failures = &mut record.tests;
            failures.retain(|id, failure| still_exists(id, failure.file.as_deref(), found));
            // A variant that is no longer admitted has no result, and must not stay for ever.
            let admitted: HashSet<&TestId> = results.variants().iter().map(|variant| &variant.id).collect();
            for (test, forms) in wanted.iter().filter(|_| !results.unfinished).flat_map(|wanted| &wanted.tests) {
                let variants = forms.iter().map(|&form| test.id.in_form(form));
                variants.filter(|id| !admitted.contains(id)).for_each(|id| drop(failures.remove(&id)));
            }
            let mut loosely_passing = 0;
            for result in results.tests.iter().chain(results.variants()) {
                let file = places.get(result.id.file()).cloned();
                match (result.status, failures.get(&result.id)) {
                    _ if result.is_failure() => {
                        drop(failures.insert(result.id.clone(), Failure { file, level: results.level }))
                    }
                    (Status::Pass, Some(earlier)) if !result.passes(earlier.level) => loosely_passing += 1,
                    // It waits for its test to pass.
                    (Status::Skip, _)
                        if result.id.form().is_some() && failures.contains_key(&TestId(result.id.file().into())) => {}
                    _ => drop(failures.remove(&result.id)),
                }
            }
            let left = failures.len() - loosely_passing;
            if results.totals() != Counts::default() {
                record.objections.clone_from(&results.objections);
            }
            let json = serde_json::to_vec(&record);
            Ok((json.map_err(|error| Error::file("write", &self.0)(error.into()))?, left))
        })
    }
}

/// A test that has gone is forgotten. One that has been renamed fails anew in the next whole run.
fn still_exists(id: &TestId, path: Option<&Path>, found: &Found) -> bool {
    let test = if id.form().is_some() { TestId(id.file().to_owned()) } else { id.clone() };
    match path {
        None => wren_test_suite::file(id.file()).is_some(),
        Some(path) => {
            path.exists() && (found.all.contains(&test) || !found.searched.iter().any(|file| **file == *id.file()))
        }
    }
}

impl Failures {
    fn files(&self) -> impl Iterator<Item = Option<&PathBuf>> {
        self.tests.values().map(|failure| failure.file.as_ref())
    }

    /// The selection that takes in all of these, unless the user's own names some paths.
    pub(crate) fn widen(&self, selection: &Selection) -> Selection {
        let here = files::resolve(Path::new("."));
        let mut files = Vec::from_iter(
            self.files().flatten().filter(|path| path.exists()).map(|path| files::relative(path, &here)),
        );
        files.dedup();
        match (&selection.paths[..], self.files().any(|file| file.is_none())) {
            ([], true) => Selection { beside_suite: files, ..selection.clone() },
            ([], false) => Selection { paths: files, ..selection.clone() },
            _ => selection.clone(),
        }
    }

    /// Those whose files have gone.
    pub(crate) fn gone(&self) -> impl Iterator<Item = &TestId> {
        self.tests
            .iter()
            .filter(|(_, failure)| failure.file.as_ref().is_some_and(|path| !path.exists()))
            .map(|(id, _)| id)
    }

    /// The forms of the variants among them, as values of `--stress`.
    pub(crate) fn forms(&self) -> Vec<String> {
        let forms = BTreeSet::from_iter(self.tests.keys().filter_map(TestId::form));
        forms.into_iter().map(|form| Form::name(form).to_owned()).collect()
    }

    /// Leaves only these among the tests and variants. Further variants stay too if the user asked for `stress`.
    pub(crate) fn narrow(&self, found: &mut Found, wanted: &mut Option<Wanted>, stress: bool) {
        let before = found.tests.len();
        found.tests.retain(|test| self.tests.contains_key(&test.id));
        found.unselected += before - found.tests.len();
        (found.is_partial, found.has_whole_stages) = (true, false);
        if let Some(Wanted { tests, is_partial, is_whole_suite, owed }) = wanted {
            for (test, forms) in tests.iter_mut() {
                forms.retain(|&form| {
                    self.tests.contains_key(&test.id.in_form(form)) || (stress && self.tests.contains_key(&test.id))
                });
            }
            tests.retain(|(_, forms)| !forms.is_empty());
            (*is_partial, *is_whole_suite) = (true, false);
            owed.clear();
        }
        wanted.take_if(|wanted| wanted.tests.is_empty());
    }
}
