//! Runs many scripts in one process, for runtimes that are slow to start.

mod host;
mod trust;

use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use self::host::{Answer, Host};
pub(crate) use self::trust::Doubt;
use self::trust::Trust;
use super::conventions::find_crash;
use super::process::{Exit, Finished};
use super::profile::Words;
use super::program::{Program, has_placeholder};
use crate::model::{Bounds, Ending, Test};
use crate::support::error::{Error, Result};
use crate::support::{signals, warn};

/// How long a host may take to exit at the end of its input.
const TIME_TO_EXIT: Duration = Duration::from_secs(5);

/// A profile's `batch`.
#[derive(Debug)]
pub(super) struct Batch {
    program: Program,
    /// A job takes one or starts one, so there are never more than there are jobs.
    idle: Mutex<Vec<Host>>,
    trust: Mutex<Trust>,
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Batch {
    pub(super) fn new(Words(words): &Words, home: &Path) -> Result<Self> {
        if has_placeholder(words) {
            return Err(Error::Usage(
                "`batch` takes no `{}`, since it reads scripts' paths from standard input".into(),
            ));
        }
        Ok(Batch { program: Program::new(words, home)?, idle: Mutex::default(), trust: Mutex::default() })
    }

    /// The words that may name files.
    pub(super) fn files(&self) -> impl Iterator<Item = PathBuf> {
        self.program.files()
    }

    /// Nothing, if the script must have a process of its own instead.
    pub(super) fn run(&self, test: &Test, script: &[u8], bounds: Bounds) -> Result<Option<Finished>> {
        if script.iter().any(|byte| b"\r\n".contains(byte)) || !locked(&self.trust).admits_script() {
            return Ok(None);
        }
        let idle = locked(&self.idle).pop();
        let answer = || match idle {
            None => Host::start(self.program.command(Path::new(""), None).0)?.run(script, bounds),
            Some(mut host) => match host.has_spoken_unasked()? {
                true => host.end(Duration::ZERO).map(|_| Answer::Garbled),
                false => host.run(script, bounds),
            },
        };
        let answer = answer().map_err(|source| self.program.cannot_start(source))?;
        Ok(match answer {
            Answer::Given(finished, host) => {
                locked(&self.idle).push(*host);
                Some(finished)
            }
            Answer::BrokeDown(finished) => Some(finished),
            Answer::Garbled => {
                signals::check()?;
                self.note_miss(Doubt::Always, || {
                    format!(
                        "the batch host did not end {} with $WREN_CONFORM_END and an exit code, on both streams and \
                         with nothing after them, so `command` ran it instead",
                        test.id
                    )
                });
                None
            }
        })
    }

    pub(super) fn needs_confirming(&self, doubt: Doubt) -> bool {
        locked(&self.trust).needs_confirming(doubt)
    }

    pub(super) fn note_confirmed(&self, doubt: Doubt) {
        locked(&self.trust).note_confirmed(doubt);
    }

    /// The script did otherwise in a process of its own, where it does the same each time.
    pub(super) fn note_contradicted(&self, test: &Test, doubt: Doubt) {
        // Which of the hosts ran it is not known, and fresh ones cost little.
        self.end_hosts(Duration::ZERO);
        self.note_miss(doubt, || {
            format!(
                "the batch host keeps state from one script to the next, or is not the build that `command` runs: {} \
                 did otherwise there than in a process of its own, whose result counts",
                test.id
            )
        });
    }

    fn note_miss(&self, doubt: Doubt, words: impl FnOnce() -> String) {
        match locked(&self.trust).note_miss(doubt) {
            (_, true) => warn(words() + ". The remaining scripts go to `command`"),
            (true, false) => warn(words()),
            (false, false) => {}
        }
    }

    /// Ends the hosts, and gives the crash of any that has one as it exits, such as a sanitizer's report of leaks.
    pub(super) fn finish(&self) -> Option<Ending> {
        self.end_hosts(TIME_TO_EXIT).into_iter().find_map(|Finished { exit, stdout, stderr, .. }| {
            let signal = if let Exit::Crash(cause) = exit { Some(Ending::crash(cause)) } else { None };
            find_crash([&stderr, &stdout], None).or(signal)
        })
    }

    fn end_hosts(&self, time: Duration) -> Vec<Finished> {
        let mut hosts = std::mem::take(&mut *locked(&self.idle));
        hosts.iter_mut().for_each(Host::close_input);
        hosts.into_iter().filter_map(|host| host.end(time).ok()).collect()
    }
}

impl Drop for Batch {
    fn drop(&mut self) {
        self.end_hosts(Duration::ZERO);
    }
}
