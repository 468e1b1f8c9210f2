//! Runs many scripts in one process, for runtimes that are slow to start.

mod host;
mod trust;

use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use self::host::{Answer, Host};
pub(crate) use self::trust::Doubt;
use self::trust::Trust;
use super::conventions::{ExitCodes, find_crash};
use super::process::{Exit, Finished};
use super::profile::Words;
use super::program::{Program, has_placeholder};
use crate::model::{Bounds, Ending, Observation, Test};
use crate::support::error::{Error, Result};
use crate::support::{signals, warn};

/// How long a host may take to exit at the end of its input.
const TIME_TO_EXIT: Duration = Duration::from_secs(5);
/// How long a host that writes between scripts is heard out.
const LAST_WORDS: Duration = Duration::from_millis(200);

/// A profile's `batch`.
#[derive(Debug)]
pub(super) struct Batch {
    program: Program,
    /// A job takes one or starts one, so there are never more than there are jobs.
    idle: Mutex<Vec<Host>>,
    trust: Mutex<Trust>,
    /// The first crash that is in no test's result.
    crash: Mutex<Option<String>>,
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
        Ok(Batch {
            program: Program::new(words, home)?,
            idle: Mutex::default(),
            trust: Mutex::default(),
            crash: Mutex::default(),
        })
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
            None => Host::start(self.program.command(Path::new(""), None).0)?.run(script, bounds).map(Some),
            Some(mut host) => match host.has_spoken_unasked()? {
                true => host.end(LAST_WORDS).map(|finished| self.note_report(&finished)).map(|()| None),
                false => host.run(script, bounds).map(Some),
            },
        };
        Ok(match answer().map_err(|source| self.program.cannot_start(source))? {
            Some(Answer::Given(finished, host)) => {
                locked(&self.idle).push(*host);
                Some(finished)
            }
            Some(Answer::BrokeDown(finished)) => Some(finished),
            // A panic or an uncaught exception exits with a code.
            Some(Answer::Garbled(finished))
                if find_crash([&finished.stderr, &finished.stdout], Some(test)).is_some() =>
            {
                Some(finished)
            }
            _ => {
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

    /// The host's result is not what a process of the script's own gives each time.
    pub(super) fn note_contradicted(&self, test: &Test, doubt: Doubt, in_batch: &Observation, alone: &Observation) {
        // Which of the hosts ran it is not known, and fresh ones cost little.
        self.end_hosts(Duration::ZERO).iter().for_each(|finished| self.note_report(finished));
        let report =
            find_crash([&in_batch.stderr, &in_batch.output], Some(test)).filter(|_| !alone.ending.is_abnormal());
        report.iter().for_each(|crash| self.note_crash(format!("{crash} during or just before {}", test.id)));
        let what = if in_batch.ending.is_abnormal() { in_batch.ending.to_string() } else { "did otherwise".into() };
        self.note_miss(doubt, || {
            format!(
                "the batch host keeps state from one script to the next, or is not the build that `command` runs: there \
                 {} {what}, but the result that counts is that of a process of its own",
                test.id
            )
        });
    }

    /// A sanitizer's finding or a panic is a fault of the implementation, even where no test can be blamed for it.
    fn note_report(&self, Finished { stdout, stderr, .. }: &Finished) {
        find_crash([stderr, stdout], None)
            .iter()
            .for_each(|crash| self.note_crash(format!("{crash} outside any script")));
    }

    fn note_crash(&self, words: String) {
        locked(&self.crash).get_or_insert(words);
    }

    fn note_miss(&self, doubt: Doubt, words: impl FnOnce() -> String) {
        match locked(&self.trust).note_miss(doubt) {
            (_, true) => warn(words() + ". The remaining scripts go to `command`"),
            (true, false) => warn(words()),
            (false, false) => {}
        }
    }

    /// Ends the hosts, and tells of the first crash that is in no test's result. `codes` are the profile's.
    pub(super) fn finish(&self, codes: &ExitCodes) -> Option<String> {
        let has_meaning =
            |code| [&codes.success, &codes.compile_error, &codes.runtime_error].iter().any(|all| all.contains(&code));
        for finished in self.end_hosts(TIME_TO_EXIT) {
            self.note_report(&finished);
            match finished.exit {
                Exit::Crash(cause) => self.note_crash(format!("{} as it exited", Ending::crash(cause))),
                Exit::Code(code) if code != 0 && !has_meaning(code) => {
                    self.note_crash(format!("{} at the end of its input", Ending::UnknownExit { code }));
                }
                _ => {}
            }
        }
        locked(&self.crash).take()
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
