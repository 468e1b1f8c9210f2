//! Measures the harness's causes: whether they are the faults that were planted.

use std::collections::HashSet;
use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;

use crate::c_wren::CWren;
use crate::planted::{self, Planted};

const LEAST_SHARE: f64 = 0.95;
const MOST_CAUSES_PER_FAULT: f64 = 1.5;
/// This many causes must name every fault but one.
const FIRST: usize = 15;

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Each seed is one trial, with faults of its own
    #[arg(long = "seed", value_name = "N", value_delimiter = ',', default_value = "1")]
    seeds: Vec<u64>,
    /// How many faults a trial plants at once
    #[arg(long, value_name = "N", default_value_t = 12)]
    faults: usize,
}

#[derive(Deserialize)]
struct Results {
    #[serde(default)]
    causes: Vec<Cause>,
}

#[derive(Deserialize)]
struct Cause {
    summary: String,
    thing: Option<String>,
    tests: Vec<String>,
}

impl Results {
    fn failures(&self) -> HashSet<&String> {
        self.causes.iter().flat_map(|cause| &cause.tests).collect()
    }
}

/// Fails if any trial falls short. The results of the runs stay in `work`.
pub(crate) fn measure(c_wren: &CWren, harness: &Path, options: &Options, work: &Path) -> Result<()> {
    let program = c_wren.build_for_planting(&work.join("planted"))?;
    let run = |name: String, faults: &[Planted], tests: &HashSet<&String>| -> Result<Results> {
        let json = work.join(format!("planted/{name}.json"));
        let _ = fs::remove_file(&json);
        let mut command = Command::new(harness);
        command.arg("run").args(tests).arg("--json").arg(&json).arg("--").arg(&program);
        let errors = command.envs(planted::environment(faults)).current_dir(work).output()?.stderr;
        let stored = fs::read(&json)
            .with_context(|| format!("the harness wrote no results:\n{}", String::from_utf8_lossy(&errors)))?;
        Ok(serde_json::from_slice(&stored)?)
    };
    let sound = run("sound".into(), &[], &HashSet::new())?;
    let mut holds = true;
    for &seed in &options.seeds {
        let faults = planted::draw(seed, options.faults);
        let together = run(format!("{seed}"), &faults, &HashSet::new())?;
        let failures = &together.failures() - &sound.failures();
        let alone = |index| run(format!("{seed}-{index}"), &faults[index..=index], &failures);
        let alone: Vec<Results> = (0..faults.len()).map(alone).collect::<Result<_>>()?;
        let broken: Vec<_> = faults.iter().zip(&alone).map(|(fault, results)| (fault, results.failures())).collect();
        println!("Seed {seed}");
        holds &= score(&together.causes, &failures, &broken);
    }
    ensure!(holds, "the causes fall short");
    Ok(())
}

/// Prints each fault's causes, and tells whether they are good enough. `broken` has the tests that each fault breaks alone.
fn score(causes: &[Cause], failures: &HashSet<&String>, broken: &[(&Planted, HashSet<&String>)]) -> bool {
    let names = |cause: &Cause, fault: &Planted| cause.thing.as_ref().is_some_and(|thing| fault.is_named_by(thing));
    // A fault whose every test another breaks too may stay hidden until that one is fixed.
    let is_own = |id: &&String| broken.iter().filter(|(_, tests)| tests.contains(id)).count() == 1;
    let shows = |fault, tests: &HashSet<&String>| tests.iter().any(is_own) || causes.iter().any(|it| names(it, fault));
    let broken: Vec<_> = broken.iter().filter(|(fault, tests)| shows(fault, tests)).collect();
    let shared = |cause: &Cause, tests: &HashSet<&String>| cause.tests.iter().filter(|id| tests.contains(id)).count();
    // A cause is that of the fault which it names, or else of the one that breaks most of its tests.
    let owner = |cause: &Cause| {
        (0..broken.len()).max_by_key(|&index| (names(cause, broken[index].0), shared(cause, &broken[index].1)))
    };
    let ranked: Vec<_> = (1..).zip(causes).filter(|(_, cause)| shared(cause, failures) > 0).collect();
    let (mut placed, mut named) = (0, 0);
    for (index, (fault, tests)) in broken.iter().enumerate() {
        println!("  {fault}, which breaks {} alone", tests.len());
        for (rank, cause) in ranked.iter().filter(|(_, cause)| owner(cause) == Some(index)) {
            println!("    cause {rank}, {} of its {}: {}", shared(cause, tests), cause.tests.len(), cause.summary);
            placed += shared(cause, tests);
        }
        named += usize::from(causes.iter().take(FIRST).any(|cause| names(cause, fault)));
    }
    let (share, ratio) = (placed as f64 / failures.len() as f64, ranked.len() as f64 / broken.len() as f64);
    println!(
        "  {:.1}% of {} failures lie under their own fault, in {ratio:.2} causes for each, and the first {FIRST} name {named} of {}",
        100.0 * share,
        failures.len(),
        broken.len()
    );
    share >= LEAST_SHARE && ratio <= MOST_CAUSES_PER_FAULT && named + 1 >= broken.len()
}
