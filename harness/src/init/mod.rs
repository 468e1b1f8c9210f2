//! Learns how a host talks, by planting known lines, names and messages in scripts and seeing where they come back.
//!
//! `reach` finds how the host takes a script, and what it has. `probes` writes the scripts that plant things, `streams`
//! parts the host's own words from theirs, and `places` and `messages` propose patterns for those words, with the help of
//! `tokens` and `shape`. `reports` lets the probes choose among them. Then `text` writes the profile, and `check` tries
//! what was written on probes that had no part in it.

mod check;
mod messages;
mod own_name;
mod places;
mod probes;
mod reach;
mod reports;
mod shape;
mod streams;
#[cfg(test)]
mod tests;
mod text;
mod tokens;

use std::ffi::OsString;
use std::path::Path;
use std::time::Duration;

pub(crate) use check::Check;
pub(crate) use text::Setting;

use self::probes::Probe;
use crate::implementation::conventions::Conventions;
use crate::implementation::profile::{self, Profile, Words};
use crate::implementation::{Captured, Command};
use crate::model::{Bounds, Place, Test, TestId};
use crate::reference::PathStyle;
use crate::support::error::{Error, Result};
use crate::support::writer::Temporary;
use crate::support::{files, signals};
use crate::system::parallel;

/// A command that is yet to be understood.
pub(crate) struct Host {
    pub words: Vec<OsString>,
    pub timeout: Duration,
    pub jobs: usize,
}

/// A profile, and how far it can be trusted.
pub(crate) struct Learned {
    pub settings: Vec<Setting>,
    /// The table `[impl.NAME]`, with comments.
    pub table: String,
    pub check: Check,
}

/// A probe, and what the host did with it.
struct Sample {
    probe: Probe,
    captured: Captured,
}

/// Learns a profile for the file `config`. What a user chose in an `earlier` profile of that name is carried over.
pub(crate) fn learn(host: &Host, name: &str, config: &Path, earlier: Option<&Profile>) -> Result<Learned> {
    let here = Path::new(".");
    let folder = Temporary::folder_in(&files::resolve(here)).map_err(Error::file("make a folder in", here))?;
    let bench = Bench { host, folder };
    let reach = reach::find(&bench)?;
    let samples = bench.sample(reach.path, probes::all(0, &reach.abilities))?;
    let conventions = conventions(samples);

    let home = files::resolve(config.parent().unwrap_or(here));
    let settings = text::settings(host, &home, &reach, &conventions, earlier);
    let table = text::table(name, &settings);
    // What is checked is what will be read back, and not what was meant to be written.
    let written = profile::parse(config, table.as_bytes())?.remove(name).unwrap_or_default();
    let fresh = bench.sample(reach.path, probes::all(1, &reach.abilities))?;
    Ok(Learned { settings, table, check: check::check(&Command::new(written, &home)?.conventions, &fresh) })
}

fn conventions(mut samples: Vec<Sample>) -> Conventions {
    // The rest is learned as if the output were on stdout.
    let on_stderr = streams::is_output_on_stderr(&samples);
    for Sample { captured, .. } in samples.iter_mut().filter(|_| on_stderr) {
        std::mem::swap(&mut captured.stdout, &mut captured.stderr);
    }
    let (conventions, reports) = streams::learn(&samples);
    let mut conventions = reports::learn(conventions, &reports, &samples);
    conventions.output.on_stderr = on_stderr;
    conventions
}

/// Where probes are run.
struct Bench<'a> {
    host: &'a Host,
    folder: Temporary,
}

impl Bench<'_> {
    /// The way to the probes from the working directory.
    fn path(&self) -> std::path::PathBuf {
        Path::new(".").join(self.folder.path().file_name().unwrap_or_default())
    }

    fn sample(&self, style: PathStyle, probes: Vec<Probe>) -> Result<Vec<Sample>> {
        self.sample_by(&self.path(), style, probes)
    }

    /// `folder` is one way to spell the path of the probes' folder.
    fn sample_by(&self, folder: &Path, path: PathStyle, probes: Vec<Probe>) -> Result<Vec<Sample>> {
        let profile = Profile { command: Words(self.host.words.clone()), path, ..Profile::default() };
        let command = Command::new(profile, Path::new("."))?;
        let run = |probe: &Probe| {
            probe.files().try_for_each(|(name, source)| self.folder.add(name, source))?;
            let place = Place::File(folder.join(&*probe.test.id));
            let test = Test { place, id: TestId::default(), ..probe.test.clone() };
            let captured = command.capture(&test, Bounds::new(&test, self.host.timeout))?;
            signals::check().map(|()| captured.relative_to(self.folder.path()).relative_to(&self.path()))
        };
        let captured = parallel::in_order(&probes, self.host.jobs, run, |_| false)?;
        Ok(probes.into_iter().zip(captured).map(|(probe, captured)| Sample { probe, captured }).collect())
    }
}
