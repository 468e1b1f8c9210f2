//! Finds the differences between implementations that no test anticipates.
//!
//! `generate` writes a `program` from a seed. Programs on which implementations disagree are sorted by `symptom`, and
//! `isolate` has `shrink` reduce some of each sort to a `finding`, which becomes a `test_file`. Where every
//! implementation has the embedding API, some seeds give a sequence of its `calls` instead.

mod calls;
mod finding;
mod generate;
mod isolate;
mod program;
mod shrink;
mod symptom;
mod test_file;

use std::collections::BTreeMap;
use std::mem::take;

use calls::Calls;
pub(crate) use finding::Finding;
use generate::{Dialect, Generator};
use symptom::Symptom;
pub(crate) use test_file::save;
use wren_spec::{Feature, Kind, spec};

use crate::footprint::Thing;
use crate::implementation::Runner;
use crate::judge::account::{Account, Fate};
use crate::judge::life::Life;
use crate::model::{Ending, Observation, Test};
use crate::output::progress::Progress;
use crate::support::error::{Error, Result};
use crate::support::text::output_lines;
use crate::system::parallel::stream;

/// The distance between the seeds of successive programs. It is large, so that runs with nearby seeds share none.
const SEED_STRIDE: u64 = 0x9e37_79b9_7f4a_7c15;
/// How many programs are in hand at once, which bounds the memory of a long run.
const BATCH: usize = 500;
/// Each time-out takes as long as a thousand programs, so a search ends after this many.
const MOST_TIMEOUTS: usize = 5;
/// How many programs with one symptom may be shrunk, and after how many in a row with no new cause that stops.
const MOST_SHRUNK: usize = 16;
const PATIENCE: usize = 3;
/// How many programs are handed back whole, when an interrupt has kept them from being shrunk.
const MOST_UNSHRUNK: usize = 10;

/// Compares the first of some implementations with each of the others.
pub(crate) struct Fuzzer<'a> {
    implementations: &'a [Runner],
    generator: Generator,
    pub compares_lines: bool,
    /// Whether some seeds give calls of the embedding API.
    pub has_api: bool,
    jobs: usize,
}

/// What running the programs showed.
pub(crate) struct Search {
    pub programs: usize,
    pub differing: usize,
    /// How many did not differ, but showed too little for that to be agreement.
    pub uncompared: usize,
    /// How many were not run, since they use something that is waived.
    pub waived: usize,
    pub account: Account,
    /// How many ran to their end on the first implementation, and the lines that it printed in all.
    pub completed: usize,
    pub lines_printed: usize,
    /// One program for each cause of the differences.
    pub findings: Vec<Finding>,
    pub is_interrupted: bool,
    timeouts: usize,
    groups: BTreeMap<Symptom, Group>,
}

/// The programs that share a symptom, and what the first of them did.
struct Group {
    suspects: Vec<Suspect>,
    runs: Vec<Observation>,
}

/// A program, and the implementation that departs from the first on it.
#[derive(Clone, Copy)]
struct Suspect {
    seed: u64,
    other: usize,
}

impl Search {
    fn new(account: Account) -> Self {
        let (programs, differing, uncompared, completed, lines_printed, timeouts) = Default::default();
        let (findings, is_interrupted, groups) = Default::default();
        Search {
            programs,
            differing,
            uncompared,
            waived: 0,
            account,
            completed,
            lines_printed,
            findings,
            is_interrupted,
            timeouts,
            groups,
        }
    }
}

impl<'a> Fuzzer<'a> {
    pub(crate) fn new(implementations: &'a [Runner], jobs: usize) -> Self {
        let dialect = Dialect::new(|rule| {
            implementations
                .iter()
                .all(|runner| runner.abilities.unmet_need(rule).is_none() && !runner.fork.may_depart_from(rule))
        });
        let is_waived = |&thing: &Thing| implementations.iter().any(|runner| runner.fork.may_depart_in(thing));
        let dialect = dialect.avoiding(Thing::all().filter(is_waived).collect());
        let compares_lines = dialect.has("errors.line.last-token");
        let mut api_rules = spec().rules().iter().filter(|rule| rule.kind == Kind::Optional(Feature::Host));
        let has_api = api_rules.all(|rule| dialect.has(rule.id));
        Self { implementations, generator: Generator::new(dialect), compares_lines, has_api, jobs }
    }

    /// Runs `count` programs, or fewer if too many time out, and shrinks those that differ. After an interrupt, it
    /// gives what it has.
    pub(crate) fn search(&self, seed: u64, count: usize) -> Result<Search> {
        let mut search = Search::new(self.implementations[0].account(count, "program"));
        match self.try_programs(&mut search, seed, count).and_then(|()| self.shrink_groups(&mut search)) {
            Err(Error::Interrupted) => search.is_interrupted = true,
            other => other?,
        }
        if search.timeouts >= MOST_TIMEOUTS && search.programs < count {
            search.account.object("the search stopped because too many programs timed out");
        }
        self.implementations.iter().filter_map(Runner::finish).for_each(|objection| search.account.object(objection));
        search.findings = Finding::distinct(search.findings);
        for (symptom, Group { suspects, runs }) in take(&mut search.groups).into_iter().take(MOST_UNSHRUNK) {
            let seed = suspects[0].seed;
            let whole = match self.calls(seed) {
                Some(calls) => Finding::of_calls(seed, &calls, symptom, runs),
                None => Finding::new(seed, &self.generator.program(seed), symptom, runs),
            };
            search.findings.push(whole.unshrunk());
        }
        Ok(search)
    }

    fn try_programs(&self, search: &mut Search, seed: u64, count: usize) -> Result<()> {
        let progress = Progress::new(count, "differed");
        while search.programs < count && search.timeouts < MOST_TIMEOUTS {
            let indexes = (search.programs..count).take(BATCH);
            let seeds = Vec::from_iter(indexes.map(|index| seed.wrapping_add(SEED_STRIDE.wrapping_mul(index as u64))));
            let run = |&seed: &u64| {
                let source = self.source(seed);
                Ok((seed, if self.generator.strays(&source) { Vec::new() } else { self.observe_all(&source)? }))
            };
            let is_last = |(_, runs): &(u64, Vec<Observation>)| has_timed_out(runs);
            stream(&seeds, self.jobs, run, is_last, |(seed, runs)| {
                progress.advance(self.record(search, seed, &runs));
                Ok(())
            })?;
        }
        Ok(())
    }

    /// Takes note of what one program did, and says whether it differed. One that meets a waiver has no runs.
    fn record(&self, search: &mut Search, seed: u64, runs: &[Observation]) -> bool {
        search.programs += 1;
        if runs.is_empty() {
            search.waived += 1;
            search.account.enter(Fate::Skipped);
            return false;
        }
        let mut differs = false;
        for (other, run) in runs.iter().enumerate().skip(1) {
            let Some(symptom) = Symptom::between(&runs[0], run, self.compares_lines) else { continue };
            let group =
                search.groups.entry(symptom).or_insert_with(|| Group { suspects: Vec::new(), runs: runs.into() });
            group.suspects.extend((group.suspects.len() < MOST_SHRUNK).then_some(Suspect { seed, other }));
            differs = true;
        }
        let shows_enough = match &runs[0].ending {
            Ending::Success => true,
            // Every program compiles, so with no message either it was refused, or its error could not be read.
            ending => ending.message().is_some() && (ending.line().is_some() || !self.compares_lines),
        };
        search.account.witness(Life::of_program(&runs[0]));
        search.account.enter(match (differs, shows_enough) {
            (true, _) => Fate::Surprise,
            (false, true) => Fate::AsExpected,
            (false, false) => Fate::NotChecked("nothing could be compared; `wren-conform run` shows why".into()),
        });
        search.differing += usize::from(differs);
        search.uncompared += usize::from(!differs && !shows_enough);
        search.completed += usize::from(runs[0].ending == Ending::Success);
        search.timeouts += usize::from(has_timed_out(runs));
        search.lines_printed += output_lines(&runs[0].output).count();
        differs
    }

    /// Turns each group into findings.
    fn shrink_groups(&self, search: &mut Search) -> Result<()> {
        let progress = Progress::new(search.groups.len(), "shrunk");
        let groups =
            Vec::from_iter(search.groups.iter().map(|(symptom, group)| (symptom.clone(), group.suspects.clone())));
        let investigate =
            |(symptom, suspects): &(Symptom, Vec<_>)| Ok((symptom.clone(), self.investigate(symptom, suspects)?));
        stream(
            &groups,
            self.jobs,
            investigate,
            |_| false,
            |(symptom, findings)| {
                progress.advance(true);
                search.groups.remove(&symptom);
                search.findings.extend(findings);
                Ok(())
            },
        )
    }

    /// Whether these runs of one program count as different.
    pub(crate) fn differ(&self, first: &Observation, other: &Observation) -> bool {
        Symptom::between(first, other, self.compares_lines).is_some()
    }

    /// The calls of the embedding API that this seed stands for, if it does not stand for a program.
    fn calls(&self, seed: u64) -> Option<Calls> {
        Calls::from_seed(seed).filter(|_| self.has_api)
    }

    fn source(&self, seed: u64) -> String {
        self.calls(seed).map_or_else(|| self.generator.program(seed).source(), |calls| calls.source())
    }

    fn observe_all(&self, source: &str) -> Result<Vec<Observation>> {
        let (runners, test) =
            (Vec::from_iter(self.implementations.iter()), Test::in_memory("a generated program", source));
        Runner::observe_all(&runners, &test, |first, other| !self.differ(first, other))
    }

    /// Shrinks programs that share a symptom, for as long as that turns up new causes.
    fn investigate(&self, symptom: &Symptom, suspects: &[Suspect]) -> Result<Vec<Finding>> {
        let mut findings: Vec<Finding> = Vec::new();
        let mut repeats = 0;
        for &suspect in suspects {
            let finding = self.isolate(symptom, suspect)?;
            repeats = if findings.iter().any(|known| known.explains(&finding)) { repeats + 1 } else { 0 };
            findings.push(finding);
            if symptom.is_telling() || symptom.is_timeout() || repeats == PATIENCE {
                break;
            }
        }
        Ok(findings)
    }
}

fn has_timed_out(runs: &[Observation]) -> bool {
    runs.iter().any(|run| run.ending == Ending::Timeout)
}

/// Runs a program that has no file.
fn observe(implementation: &Runner, source: &str) -> Result<Observation> {
    implementation.observe(&Test::in_memory("a generated program", source))
}
