//! Finds the differences between implementations that no test anticipates.
//!
//! `generate` writes a `program` from a seed. Programs on which implementations disagree are sorted by `symptom`, and
//! `isolate` has `shrink` reduce some of each sort to a `finding`, which becomes a `test_file`.

mod finding;
mod generate;
mod isolate;
mod program;
mod shrink;
mod symptom;
mod test_file;

use std::collections::BTreeMap;

pub use finding::Finding;
use generate::{Dialect, Generator};
use symptom::Symptom;
pub use test_file::{can_expect, test_file};

use crate::implementation::Runner;
use crate::model::Test;
use crate::model::{Ending, Observation};
use crate::output::progress::Progress;
use crate::support::error::Result;
use crate::support::parallel::in_order;
use crate::support::text::output_lines;

/// The distance between the seeds of successive programs. It is large, so that runs with nearby seeds share none.
const SEED_STRIDE: u64 = 0x9e37_79b9_7f4a_7c15;
/// How many programs are in hand at once, which bounds the memory of a long run.
const BATCH: usize = 500;
/// Each time-out takes as long as a thousand programs, so a search ends after this many.
const MOST_TIMEOUTS: usize = 5;
/// How many programs with one symptom may be shrunk, and after how many in a row with no new cause that stops.
const MOST_SHRUNK: usize = 16;
const PATIENCE: usize = 3;

/// Compares the first of some implementations with each of the others.
pub struct Fuzzer<'a> {
    implementations: &'a [Runner],
    generator: Generator,
    compares_lines: bool,
    jobs: usize,
}

/// What running the programs showed.
#[derive(Default)]
pub struct Search {
    pub programs: usize,
    pub differing: usize,
    /// How many ran to their end on the first implementation, and the lines that it printed in all.
    pub completed: usize,
    pub lines_printed: usize,
    timeouts: usize,
    suspects: BTreeMap<Symptom, Vec<Suspect>>,
}

/// A program, and the implementation that departs from the first on it.
#[derive(Clone, Copy)]
struct Suspect {
    seed: u64,
    other: usize,
}

/// What one program showed.
struct Trial {
    differences: Vec<(Symptom, Suspect)>,
    is_complete: bool,
    has_timed_out: bool,
    lines_printed: usize,
}

impl<'a> Fuzzer<'a> {
    pub fn new(implementations: &'a [Runner], jobs: usize) -> Self {
        let dialect = Dialect::new(|rule| {
            implementations.iter().all(|implementation| implementation.abilities.unmet_need(rule).is_none())
        });
        let compares_lines = dialect.has("errors.line.last-token");
        Self { implementations, generator: Generator::new(dialect), compares_lines, jobs }
    }

    /// Runs `count` programs, or fewer if too many time out.
    pub fn search(&self, seed: u64, count: usize) -> Result<Search> {
        let progress = Progress::new(count, "differed");
        let mut search = Search::default();
        while search.programs < count && search.timeouts < MOST_TIMEOUTS {
            let indexes = (search.programs..count).take(BATCH);
            let seeds = Vec::from_iter(indexes.map(|index| seed.wrapping_add(SEED_STRIDE.wrapping_mul(index as u64))));
            let try_seed =
                |&seed: &u64| self.trial(seed).inspect(|trial| progress.advance(!trial.differences.is_empty()));
            for trial in in_order(&seeds, self.jobs, try_seed, |trial| trial.has_timed_out)? {
                search.record(trial);
            }
        }
        Ok(search)
    }

    /// One shrunk program for each cause of the differences that a search met.
    pub fn findings(&self, search: &Search) -> Result<Vec<Finding>> {
        let progress = Progress::new(search.suspects.len(), "shrunk");
        let investigate = |&(symptom, suspects): &(&Symptom, &Vec<Suspect>)| {
            self.investigate(symptom, suspects).inspect(|_| progress.advance(true))
        };
        let findings = in_order(&Vec::from_iter(&search.suspects), self.jobs, investigate, |_| false)?;
        Ok(Finding::distinct(findings.into_iter().flatten().collect()))
    }

    /// Whether these runs of one program count as different.
    pub fn differ(&self, first: &Observation, other: &Observation) -> bool {
        Symptom::between(first, other, self.compares_lines).is_some()
    }

    fn observe_all(&self, source: &str) -> Result<Vec<Observation>> {
        self.implementations.iter().map(|implementation| observe(implementation, source)).collect()
    }

    fn trial(&self, seed: u64) -> Result<Trial> {
        let runs = self.observe_all(&self.generator.program(seed).source())?;
        let difference = |other| {
            Symptom::between(&runs[0], &runs[other], self.compares_lines)
                .map(|symptom| (symptom, Suspect { seed, other }))
        };
        Ok(Trial {
            differences: (1..runs.len()).filter_map(difference).collect(),
            is_complete: runs[0].ending == Ending::Success,
            has_timed_out: runs.iter().any(|run| run.ending == Ending::Timeout),
            lines_printed: output_lines(&runs[0].output).count(),
        })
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

impl Search {
    fn record(&mut self, trial: Trial) {
        self.programs += 1;
        self.differing += usize::from(!trial.differences.is_empty());
        self.completed += usize::from(trial.is_complete);
        self.timeouts += usize::from(trial.has_timed_out);
        self.lines_printed += trial.lines_printed;
        for (symptom, suspect) in trial.differences {
            let suspects = self.suspects.entry(symptom).or_default();
            suspects.extend((suspects.len() < MOST_SHRUNK).then_some(suspect));
        }
    }
}

/// Runs a program that has no file.
pub fn observe(implementation: &Runner, source: &str) -> Result<Observation> {
    implementation.observe(&Test::in_memory("a generated program", source))
}
