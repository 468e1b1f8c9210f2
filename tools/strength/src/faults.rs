//! Measures suites by a sample of seeded faults.

use std::collections::HashMap;
use std::fs;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use anyhow::{Result, ensure};
use rayon::prelude::*;
use regex::Regex;

use crate::api::{self, ApiTests};
use crate::c_wren::{CWren, Seeded};
use crate::fault::Fault;
use crate::hunt::{Effort, Hunt};
use crate::journal::Journal;
use crate::suite::{CompileErrors, Suite};
use crate::support::{files_in, fingerprint, output_of};
use crate::survivors::{self, Outcome};
use crate::{Inputs, harmless};

/// Which faults to try, and how hard.
#[derive(clap::Args)]
pub(crate) struct Options {
    /// Chooses the sample
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// How many faults to try [default: all]
    #[arg(long, value_name = "N")]
    sample: Option<usize>,
    /// Leave out the faults that a sample of this size would take, to measure on unseen ones
    #[arg(long, value_name = "N", default_value_t = 0)]
    after: usize,
    /// Take only faults whose ids match
    #[arg(long, value_name = "REGEX")]
    only: Option<Regex>,
    /// The most stress variants to try on a fault that the plain tests miss
    #[arg(long, value_name = "N", default_value_t = 1000)]
    variants: usize,
    /// Leave out tests that take longer than this, except in the other suite
    #[arg(long, value_name = "MILLISECONDS")]
    slowest: Option<u64>,
}

/// Tries each fault of the sample on each suite, and prints the survivors. `work` keeps what can be used again.
pub(crate) fn measure(c_wren: &CWren, inputs: &Inputs, options: &Options, work: &Path) -> Result<()> {
    fs::create_dir_all(work)?;
    let seeded = c_wren.seed(work)?;
    let harmless = harmless::reasons(&seeded.faults)?;
    let sample = options.choose_from(&seeded.faults);
    ensure!(!sample.is_empty(), "no fault is chosen");
    println!("Trying {} of {} faults, with seed {}", sample.len(), seeded.faults.len(), options.seed);

    let trial =
        Trial { seeded: &seeded, harness: &inputs.harness, journal: Journal::open(&work.join("journal.jsonl"))? };
    let effort = Effort { tests: None, slowest: options.slowest.map(Duration::from_millis) };
    let mut plain = trial.catchers(&sample, &inputs.tests, CompileErrors::First, effort)?;
    let left = |catchers: &[&Catchers]| -> Vec<&Fault> {
        sample.iter().copied().filter(|fault| catchers.iter().all(|it| !it.contains_key(&fault.number))).collect()
    };
    let missed = left(&[&plain]);
    let mut variant = HashMap::new();
    if options.variants > 0 && !missed.is_empty() {
        let folder = work.join("variants");
        write_variants(inputs, &folder)?;
        variant = trial.catchers(
            &missed,
            &folder,
            CompileErrors::First,
            Effort { tests: Some(options.variants), ..effort },
        )?;
    }
    let mut other = match &inputs.other {
        Some(folder) => trial.catchers(&sample, folder, CompileErrors::All, Effort::default())?,
        None => HashMap::new(),
    };

    let chapters = api::CHAPTERS.iter().map(|name| inputs.tests.join(name)).filter(|folder| folder.is_dir());
    let mut api = trial.api_catchers(&left(&[&plain, &variant]), &seeded.host, chapters.collect())?;
    let folders = inputs.other.iter().map(|_| c_wren.api_tests()).collect();
    let mut other_api = trial.api_catchers(&left(&[&other]), &seeded.program, folders)?;

    let outcomes = sample.into_iter().map(|fault| Outcome {
        fault,
        plain: plain.remove(&fault.number),
        variant: variant.remove(&fault.number),
        api: api.remove(&fault.number),
        other: other.remove(&fault.number),
        other_api: other_api.remove(&fault.number),
    });
    survivors::print(&outcomes.collect::<Vec<_>>(), &harmless, inputs.other.is_some());
    Ok(())
}

/// The test that catches each fault, by the fault's number.
type Catchers = HashMap<usize, String>;

/// What is the same for every suite.
struct Trial<'a> {
    seeded: &'a Seeded,
    harness: &'a Path,
    journal: Journal,
}

impl Trial<'_> {
    /// Tries the tests in `folder`.
    fn catchers(
        &self,
        faults: &[&Fault],
        folder: &Path,
        compile_errors: CompileErrors,
        effort: Effort,
    ) -> Result<Catchers> {
        let suite = Suite::record(folder, compile_errors, &self.seeded.program)?;
        let setting = fingerprint(&(self.seeded.fingerprint, suite.fingerprint, effort));
        let hunt = Hunt::new(&suite, &self.seeded.program, self.harness);
        self.try_each(faults, setting, |fault| Ok(hunt.catcher(fault, effort)?.map(String::from)))
    }

    /// The same for tests of the embedding API, which `program` hosts.
    fn api_catchers(&self, faults: &[&Fault], program: &Path, folders: Vec<PathBuf>) -> Result<Catchers> {
        if folders.is_empty() || faults.is_empty() {
            return Ok(HashMap::new());
        }
        let mut sources = Vec::new();
        for folder in &folders {
            sources.extend(files_in(folder, "wren")?.iter().map(fs::read).collect::<io::Result<Vec<_>>>()?);
        }
        let setting = fingerprint(&(self.seeded.fingerprint, sources));
        let tests = ApiTests::new(self.harness, program, folders)?;
        self.try_each(faults, setting, |fault| tests.catcher(fault))
    }

    /// Calls `find` for each fault of which the journal has no result under this setting.
    fn try_each<'f>(
        &self,
        faults: &[&'f Fault],
        setting: u64,
        find: impl Fn(&'f Fault) -> Result<Option<String>> + Sync,
    ) -> Result<Catchers> {
        let tried = AtomicUsize::new(0);
        let catchers = faults.par_iter().map(|&fault| {
            if io::stderr().is_terminal() {
                eprint!("{} of {}\r", tried.fetch_add(1, Ordering::Relaxed), faults.len());
            }
            Ok(self.journal.catcher(setting, fault.id(), || find(fault))?.map(|test| (fault.number, test)))
        });
        catchers.filter_map(Result::transpose).collect()
    }
}

impl Options {
    /// The sample, in the order of the source. A larger one with the same seed contains a smaller.
    fn choose_from<'a>(&self, faults: &'a [Fault]) -> Vec<&'a Fault> {
        let is_wanted = |fault: &&Fault| self.only.as_ref().is_none_or(|only| only.is_match(&fault.id()));
        let mut sample: Vec<_> = faults.iter().filter(is_wanted).collect();
        fastrand::Rng::with_seed(self.seed).shuffle(&mut sample);
        sample.drain(..self.after.min(sample.len()));
        sample.truncate(self.sample.unwrap_or(usize::MAX));
        sample.sort_by_key(|fault| fault.number);
        sample
    }
}

/// Has the harness write the tests' stress variants into an empty `folder`.
fn write_variants(inputs: &Inputs, folder: &Path) -> Result<()> {
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    eprintln!("Writing the stress variants");
    output_of(
        Command::new(&inputs.harness).args(["run", "--stress", "--write-variants"]).arg(folder).arg(&inputs.tests),
    )?;
    Ok(())
}
