//! Learns how a host talks, by planting known lines, names and messages in scripts and seeing where they come back.
//!
//! `probes` writes the scripts, and `bench` runs each to a `sample`. `reach` finds how the host takes a script, and what
//! it has. `exits` learns its codes, and `streams` and `noise` part the host's own words from the script's. `places` and
//! `messages` propose patterns for those words, with the help of `tokens` and `shape`, and `reports` lets the probes
//! choose among them. Then `text` writes the profile. `check` tries it on probes that had no part in it, and `trial` on
//! the suite, where `misreadings` picks out what was not understood.
//!
//! A fault must never pass for a convention. So nothing is learned from a probe that breaks down, or from what only a
//! few probes do, and a key that forgives something needs a probe that shows the host doing it.

mod bench;
mod check;
mod exits;
mod messages;
mod misreadings;
mod noise;
mod own_name;
mod places;
mod probes;
mod reach;
mod reports;
mod sample;
mod shape;
mod streams;
#[cfg(test)]
mod tests;
mod text;
mod tokens;
mod trial;

use std::path::Path;

pub(crate) use bench::Host;
pub(crate) use check::Check;
pub(crate) use misreadings::hints;
pub(crate) use text::Setting;
pub(crate) use trial::Trial;

use self::bench::Bench;
use self::sample::Sample;
use crate::implementation::conventions::Conventions;
use crate::implementation::profile::{self, Profile};
use crate::implementation::{Command, Runner};
use crate::support::error::{Error, Result};
use crate::support::files;
use crate::support::writer::Temporary;

/// A profile, and how far it can be trusted.
pub(crate) struct Learned {
    pub settings: Vec<Setting>,
    /// The table `[impl.NAME]`, with comments.
    pub table: String,
    /// A sentence for each matter on which the probes disagree.
    pub doubts: Vec<String>,
    pub check: Check,
    /// Absent if the host cannot be judged.
    pub trial: Option<Trial>,
}

/// Learns a profile for the file `config`. What a user chose in an `earlier` profile of that name is carried over.
pub(crate) fn learn(host: &Host, name: &str, config: &Path, earlier: Option<&Profile>) -> Result<Learned> {
    let here = Path::new(".");
    let folder = Temporary::folder_in(&files::resolve(here)).map_err(Error::file("make a folder in", here))?;
    let (bench, mut doubts) = (Bench { host, folder }, Vec::new());
    let reach = reach::find(&bench, &mut doubts)?;
    let conventions = conventions(bench.sample(reach.path, probes::all(0, &reach.abilities))?, &mut doubts);

    let home = files::resolve(config.parent().unwrap_or(here));
    let settings = text::settings(host, &home, &reach, &conventions, earlier);
    let table = text::table(name, &settings);
    // What is checked is what will be read back, and not what was meant to be written.
    let written = profile::parse(config, table.as_bytes())?.remove(name).unwrap_or_default();
    let fresh = bench.sample(reach.path, probes::all(1, &reach.abilities))?;
    let check = check::check(&Command::new(written.clone(), &home)?.conventions, &fresh);
    let runner = Runner::from_profile(name, written, &home)?;
    let trial = check.level.as_ref().ok().map(|&level| trial::run(&runner, level, host.jobs)).transpose()?;
    Ok(Learned { settings, table, doubts, check, trial })
}

fn conventions(mut samples: Vec<Sample>, doubts: &mut Vec<String>) -> Conventions {
    // The rest is learned as if the output were on stdout.
    let on_stderr = streams::is_output_on_stderr(&samples);
    for Sample { captured, .. } in samples.iter_mut().filter(|_| on_stderr) {
        std::mem::swap(&mut captured.stdout, &mut captured.stderr);
    }
    let exit = exits::learn(&samples, doubts);
    samples.retain(|sample| {
        let codes = match sample.probe.kind {
            _ if sample.probe.lines.is_empty() => &exit.success,
            probes::Kind::CompileError => &exit.compile_error,
            _ => &exit.runtime_error,
        };
        let is_bad_import = sample.probe.kind == probes::Kind::BadImport;
        sample.has_ended_as_meant() && (is_bad_import || sample.code().is_some_and(|code| codes.contains(&code)))
    });
    let (conventions, reports) = streams::learn(&samples, exit, doubts);
    let mut conventions = reports::learn(conventions, &reports, &samples, doubts);
    conventions.output.on_stderr = on_stderr;
    conventions
}
