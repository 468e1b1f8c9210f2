//! Finds the faults behind a run's failures, so that an author knows what to fix first.
//!
//! Each failure has a `symptom`, and with its footprint that gives its `suspects`. `blame` has `cover` choose those that the
//! failing tests meet and that have no `alibis`. `sequels` folds in those that only follow from others, with the help of
//! `foundations`, and `wording` says what is left.

mod alibis;
mod blame;
mod cover;
mod foundations;
mod sequels;
mod suspects;
mod symptom;
#[cfg(test)]
mod tests;
mod wording;
mod words;

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashSet};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use wren_spec::spec;

use self::alibis::Alibis;
use self::suspects::{Failing, Suspect};
use self::wording::Group;
use super::evidence::Evidence;
use crate::footprint::Thing;
use crate::model::{Cause, Level, Standing, Status, TestId, TestResult};

/// So many of C Wren's own failures, and no other, show that it is C Wren which ran.
const ENOUGH_TO_KNOW_C_WREN: usize = 5;

/// The failures that the user did not expect.
pub(crate) fn news<'a>(results: &'a [TestResult], standings: &[Standing]) -> HashSet<&'a TestId> {
    let surprises =
        results.iter().zip(standings).filter(|(result, standing)| result.is_failure() && standing.is_surprise());
    surprises.map(|(result, _)| &result.id).collect()
}

/// What each failure of one implementation is blamed on.
pub(crate) struct Diagnosis<'a> {
    failures: Vec<Failing<'a>>,
    /// The suspect of each failure.
    blame: Vec<Suspect>,
    alibis: Alibis<'a>,
    is_c_wren: bool,
}

impl<'a> Diagnosis<'a> {
    /// `results` has the passes too. For variants, `plain` has the causes among the tests themselves.
    pub(crate) fn new(
        implementation: &str,
        results: impl IntoIterator<Item = &'a TestResult>,
        level: Level,
        evidence: &'a Evidence,
        plain: &[Cause],
    ) -> Self {
        let ran = results.into_iter().filter(|result| result.status != Status::Skip);
        let (passes, failures): (Vec<_>, Vec<_>) = ran.partition(|result| result.satisfies(level));
        let failures = Failing::all(&failures, evidence);
        let passes: Vec<_> = passes.iter().filter_map(|result| evidence.of(&result.id)).collect();
        let known = plain.iter().filter_map(|cause| Thing::named(cause.thing.as_ref()?)).collect();
        let letters: String = implementation.to_lowercase().chars().filter(char::is_ascii_alphabetic).collect();
        let has_only_its_bugs = failures.iter().all(|it| spec().c_wren_fails(&it.result.id));
        let is_c_wren = letters.starts_with("cwren") || (has_only_its_bugs && failures.len() >= ENOUGH_TO_KNOW_C_WREN);
        let alibis = Alibis::of(&passes, &failures);
        Diagnosis { blame: blame::blame(&failures, &alibis, &known), failures, alibis, is_c_wren }
    }

    /// The causes of these failures, from the one that costs the most tests down. Each failure has exactly one.
    pub(crate) fn causes(&self, is_wanted: impl Fn(&TestResult) -> bool) -> Vec<Cause> {
        let mut groups: BTreeMap<Suspect, Group> = BTreeMap::new();
        for (failing, suspect) in self.failures.iter().zip(&self.blame) {
            let empty =
                || Group { suspect: suspect.clone(), alibis: &self.alibis, members: Vec::new(), sequels: Vec::new() };
            let group = groups.entry(Self::key(suspect)).or_insert_with(empty);
            // Of the suspects that a method may be, the group stands for the widest.
            let is_another_oddity = matches!((suspect, &group.suspect), (Suspect::Odd(..), Suspect::Odd(..)));
            group.suspect = match is_another_oddity && *suspect != group.suspect {
                true => Self::key(suspect),
                false => suspect.max(&group.suspect).clone(),
            };
            group.members.push(failing);
        }
        sequels::absorb(&mut groups);
        let is_total = |suspect: &&Suspect| groups.get(&Self::key(suspect)).is_some_and(Group::is_total);
        let obstacles: HashSet<Suspect> = self.blame.iter().filter(is_total).map(Suspect::in_any_way).collect();
        let cause = |(key, group): (&Suspect, &Group)| {
            let [members, sequels] = [&group.members, &group.sequels]
                .map(|all| Vec::from_iter(all.iter().copied().filter(|it| is_wanted(it.result))));
            let wanted = [&members[..], &sequels].concat();
            let has_no_other_obstacle = |it: &&&Failing| {
                let mut met = it.traits.into_iter().flat_map(Suspect::met_by);
                !met.any(|suspect| obstacles.contains(&suspect) && Self::key(&suspect) != key.in_any_way())
            };
            // An example with a second obstacle could mislead.
            let plain: Vec<_> = members.iter().filter(has_no_other_obstacle).copied().collect();
            let example = wording::clearest([&plain, &members, &sequels].into_iter().find(|it| !it.is_empty())?);
            let mut tests: Vec<_> = wanted.iter().map(|it| it.result.id.clone()).collect();
            tests.sort();
            Some(Cause {
                count: wanted.len(),
                wins: Some(wanted.iter().filter(has_no_other_obstacle).count()),
                summary: group.sentence(),
                thing: group.thing().map(|thing| thing.name().to_owned()),
                rule: group.rule(),
                c_wren_fails: tests.iter().filter(|id| !self.is_c_wren && spec().c_wren_fails(id)).count(),
                example: example.result.id.clone(),
                tests,
            })
        };
        let mut causes: Vec<Cause> = groups.iter().filter_map(cause).collect();
        // Of equally costly causes, one that names a thing is the easier to act on, and one that C Wren shares can wait.
        let rank = |it: &Cause| (Reverse(it.count), it.c_wren_fails, it.thing.is_none(), it.example.clone());
        causes.sort_by_cached_key(rank);
        causes
    }

    /// A method is one cause, whether the tests call it, with whatever values, or only reach it.
    fn key(suspect: &Suspect) -> Suspect {
        suspect.thing().map_or_else(|| suspect.clone(), Suspect::Thing)
    }
}

/// A number that failures share if they look alike, whatever the other tests do.
pub(crate) fn key(failure: &TestResult) -> u64 {
    BuildHasherDefault::<DefaultHasher>::new().hash_one(symptom::Symptom::of(failure))
}
