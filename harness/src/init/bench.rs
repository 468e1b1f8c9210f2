//! Runs probes on a host.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::probes::Probe;
use super::sample::Sample;
use crate::implementation::Command;
use crate::implementation::profile::{Profile, Words};
use crate::model::{Bounds, Place, Test, TestId};
use crate::reference::PathStyle;
use crate::support::error::Result;
use crate::support::signals;
use crate::support::writer::Temporary;
use crate::system::parallel;

/// A command that is yet to be understood.
pub(crate) struct Host {
    pub words: Vec<OsString>,
    pub timeout: Duration,
    pub jobs: usize,
}

/// Where probes are run.
pub(super) struct Bench<'a> {
    pub host: &'a Host,
    pub folder: Temporary,
}

impl Bench<'_> {
    /// The name of the probes' folder, which is in the working directory.
    pub(super) fn name(&self) -> &Path {
        self.folder.path().file_name().unwrap_or_default().as_ref()
    }

    /// The way to the probes from the working directory.
    pub(super) fn path(&self) -> PathBuf {
        Path::new(".").join(self.name())
    }

    pub(super) fn sample(&self, style: PathStyle, probes: Vec<Probe>) -> Result<Vec<Sample>> {
        self.sample_by(&self.path(), style, probes)
    }

    /// `folder` is one way to spell the path of the probes' folder.
    pub(super) fn sample_by(&self, folder: &Path, path: PathStyle, probes: Vec<Probe>) -> Result<Vec<Sample>> {
        let profile = Profile { command: Words(self.host.words.clone()), path, ..Profile::default() };
        let command = Command::new(profile, Path::new("."))?;
        let run = |probe: &Probe| {
            probe.files().try_for_each(|(name, source)| self.folder.add(name, source))?;
            let place = Place::File(folder.join(&*probe.test.id));
            let test = Test { place, id: TestId::default(), ..probe.test.clone() };
            let captured = command.capture(&test, Bounds::new(&test, self.host.timeout))?;
            signals::check()?;
            Ok(captured.relative_to(self.folder.path()).relative_to(&self.path()).relative_to(self.name()))
        };
        let captured = parallel::in_order(&probes, self.host.jobs, run, |_| false)?;
        Ok(probes.into_iter().zip(captured).map(|(probe, captured)| Sample::new(probe, captured)).collect())
    }
}
