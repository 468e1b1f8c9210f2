//! Remembers what failed on an implementation, for `run --failed`. The record lies in the user's cache folder.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use etcetera::BaseStrategy;
use serde::{Deserialize, Serialize};

use super::{Found, Selection, Wanted};
use crate::load::Project;
use crate::model::{Form, Results, Status, Test, TestId};
use crate::support::error::{Error, Result};
use crate::support::input::Input;
use crate::support::{files, text, writer};

/// Each test or variant that failed when it last ran, with its file unless it is embedded.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct Failures(BTreeMap<TestId, Option<PathBuf>>);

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
            let Failures(mut failures) = old.and_then(|json| serde_json::from_slice(json).ok()).unwrap_or_default();
            failures.retain(|id, path| still_exists(id, path.as_deref(), found));
            // A variant that is no longer admitted has no result, and must not stay for ever.
            let finished = wanted.iter().filter(|_| !results.unfinished).flat_map(|wanted| &wanted.tests);
            let failing: HashSet<_> =
                HashSet::from_iter(results.tests.iter().filter(|test| test.is_failure()).map(|test| &test.id));
            for (test, forms) in finished.filter(|(test, _)| !failing.contains(&test.id)) {
                forms.iter().for_each(|&form| drop(failures.remove(&test.id.in_form(form))));
            }
            for result in results.tests.iter().chain(results.variants()) {
                if result.is_failure() {
                    failures.insert(result.id.clone(), places.get(result.id.file()).cloned());
                } else if result.status == Status::Pass || result.id.form().is_none() {
                    failures.remove(&result.id);
                }
            }
            let left = failures.len();
            let json = serde_json::to_vec(&Failures(failures));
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
    /// The selection that takes in all of these, unless the user's own names some paths.
    pub(crate) fn widen(&self, selection: &Selection) -> Selection {
        let here = files::resolve(Path::new("."));
        let mut files = Vec::from_iter(
            self.0.values().flatten().filter(|path| path.exists()).map(|path| files::relative(path, &here)),
        );
        files.dedup();
        match (&selection.paths[..], self.0.values().any(Option::is_none)) {
            ([], true) => Selection { beside_suite: files, ..selection.clone() },
            ([], false) => Selection { paths: files, ..selection.clone() },
            _ => selection.clone(),
        }
    }

    /// Those whose files have gone.
    pub(crate) fn gone(&self) -> impl Iterator<Item = &TestId> {
        self.0.iter().filter(|(_, path)| path.as_ref().is_some_and(|path| !path.exists())).map(|(id, _)| id)
    }

    /// The forms of the variants among them, as values of `--stress`.
    pub(crate) fn forms(&self) -> Vec<String> {
        let forms = BTreeSet::from_iter(self.0.keys().filter_map(TestId::form));
        forms.into_iter().map(|form| Form::name(form).to_owned()).collect()
    }

    /// Leaves only these among the tests and variants. Further variants stay too if the user asked for `stress`.
    pub(crate) fn narrow(&self, found: &mut Found, wanted: &mut Option<Wanted>, stress: bool) {
        let before = found.tests.len();
        found.tests.retain(|test| self.0.contains_key(&test.id));
        found.unselected += before - found.tests.len();
        (found.is_partial, found.has_whole_stages) = (true, false);
        if let Some(Wanted { tests, is_partial, .. }) = wanted {
            for (test, forms) in tests.iter_mut() {
                forms.retain(|&form| {
                    self.0.contains_key(&test.id.in_form(form)) || (stress && self.0.contains_key(&test.id))
                });
            }
            tests.retain(|(_, forms)| !forms.is_empty());
            *is_partial = true;
        }
        wanted.take_if(|wanted| wanted.tests.is_empty());
    }
}
