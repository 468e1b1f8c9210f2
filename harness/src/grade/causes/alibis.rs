//! What the tests that pass say for each suspect.

use std::collections::{HashMap, HashSet};

use super::suspects::{Failing, Suspect};
use super::symptom::{ErrorKind, Symptom};
use super::words;
use crate::grade::evidence::Traits;
use crate::model::FaultKind;

/// How many tests speak for each suspect: those that meet it and pass, or that could have shown its symptom and do not.
#[derive(Default)]
pub(super) struct Alibis<'a> {
    /// The number of all the tests that pass.
    pub all: usize,
    met: HashMap<Suspect, usize>,
    /// The passing tests that expect each kind of error.
    errors: HashMap<ErrorKind, usize>,
    /// By each word of their expected output and messages.
    words: HashMap<&'a str, usize>,
}

impl<'a> Alibis<'a> {
    pub(super) fn of(passes: &[&'a Traits], failures: &[Failing]) -> Self {
        let mut alibis = Alibis { all: passes.len(), ..Self::default() };
        for traits in passes {
            // What fails to compile for any reason passes such a test, so it speaks for no construct.
            let kind = ErrorKind::of(&traits.ending);
            for suspect in Suspect::met_by(traits).filter(|it| kind != Some(ErrorKind::Compile) || it.thing().is_none())
            {
                *alibis.met.entry(suspect).or_default() += 1;
            }
            kind.into_iter().for_each(|kind| *alibis.errors.entry(kind).or_default() += 1);
            for word in HashSet::<&str>::from_iter(words::split(&traits.expected_text)) {
                *alibis.words.entry(word).or_default() += 1;
            }
        }
        // An error that has the wrong line or message has come all the same.
        let raised =
            failures.iter().filter_map(|it| it.result.failure.as_deref()).filter(|it| it.fault != FaultKind::Ending);
        for ending in raised.map(|it| &it.expected.ending).chain(passes.iter().map(|it| &it.ending)) {
            for symptom in Symptom::missing_error(ending).iter().flat_map(Symptom::generalized) {
                *alibis.met.entry(Suspect::Symptom(symptom)).or_default() += 1;
            }
        }
        alibis
    }

    pub(super) fn of_suspect(&self, suspect: &Suspect) -> usize {
        let errors = |kind| self.errors.get(&kind).copied().unwrap_or(0);
        let Suspect::Symptom(symptom) = suspect else {
            return self.met.get(&suspect.in_any_way()).copied().unwrap_or(0);
        };
        match symptom {
            Symptom::Digits | Symptom::CrashAt(_) => 0,
            Symptom::MissingError(..) => self.met.get(suspect).copied().unwrap_or(0),
            Symptom::Line(kind, _) => errors(*kind),
            Symptom::LateError => errors(ErrorKind::Compile),
            Symptom::NoMessage => errors(ErrorKind::Runtime),
            Symptom::Text(change) => {
                let lost = change.iter().flat_map(|(old, _)| words::split(old));
                lost.map(|word| self.words.get(word).copied().unwrap_or(0)).min().unwrap_or(errors(ErrorKind::Runtime))
            }
            _ => self.all,
        }
    }
}
