//! A run as `run` prints it: failures as they come, then an example of each cause, then the summary.

use std::collections::HashMap;
use std::io::{self, IsTerminal, Write};

use super::progress::Progress;
use super::{Reporter, summary};
use crate::grade::Conclusion;
use crate::judge::failure;
use crate::model::{Graded, Status, Test, TestId};
use crate::support::error::Result;
use crate::support::style::{FAINT, STRONG};
use crate::support::text::counted;

// These and the summary add up to fewer than 250 lines.
/// While the run lasts, tests are shown in full within the first of these many lines, and by name within the second.
const LINES_IN_FULL: usize = 60;
const LINES_AS_THEY_COME: usize = 85;
const LINES_OF_EXAMPLES: usize = 95;

pub(crate) struct Terminal<'a> {
    /// Gives the command that runs one test again.
    repeat: &'a dyn Fn(&Test) -> String,
    /// The command that learns this implementation's conventions.
    init: String,
    shows_all: bool,
    progress: Option<Progress>,
    lines: usize,
    /// The failures that were not shown in full, in case they turn out to be a cause's example.
    held: HashMap<TestId, String>,
    /// The tests that were not shown at all, and which of them are the user's own.
    hidden: usize,
    own_hidden: Vec<String>,
}

impl<'a> Terminal<'a> {
    pub(crate) fn new(tests: usize, shows_all: bool, init: String, repeat: &'a dyn Fn(&Test) -> String) -> Self {
        let (progress, held) = (Some(Progress::new(tests, "failed")), HashMap::new());
        Terminal { repeat, init, shows_all, progress, lines: 0, held, hidden: 0, own_hidden: Vec::new() }
    }

    fn write_examples(&self, out: &mut dyn Write, run: &Conclusion) -> io::Result<()> {
        let mut lines = 0;
        for (number, cause) in (1..).zip(&run.new_causes) {
            let Some(example) = self.held.get(&cause.example) else { continue };
            lines += example.lines().count() + 1;
            if lines > LINES_OF_EXAMPLES {
                break;
            }
            let count = counted(cause.count, "test");
            write!(out, "{STRONG}Cause {number}, {count}: {}{STRONG:#}\n{example}", summary::sentence(cause))?;
        }
        Ok(())
    }
}

impl Reporter for Terminal<'_> {
    fn test_ended(&mut self, out: &mut dyn Write, graded @ Graded { test, result, .. }: &Graded) -> io::Result<()> {
        let Some(progress) = &self.progress else { return Ok(()) };
        progress.advance(result.is_failure());
        // Only tests that are not files of their own have reasons worth reading one by one.
        let is_skipped_example = result.status == Status::Skip && result.origin.is_some();
        if !graded.standing.is_surprise() && result.flaky.is_empty() && !is_skipped_example {
            return Ok(());
        }
        let (headline, shown) = (failure::headline(graded), result.flaky.first().unwrap_or(result));
        let mut text = headline.clone();
        if shown.is_failure() {
            text += &format!("{}  {FAINT}repeat:{FAINT:#} {}\n\n", failure::details(test, shown), (self.repeat)(test));
        }
        let fits = self.held.is_empty() && (self.lines == 0 || self.lines + text.lines().count() <= LINES_IN_FULL);
        if !self.shows_all && !fits {
            let full = std::mem::replace(&mut text, headline);
            self.held.extend(shown.is_failure().then(|| (result.id.clone(), full)));
        }
        if !self.shows_all && self.lines >= LINES_AS_THEY_COME {
            self.hidden += 1;
            self.own_hidden
                .extend((test.path().is_some() && graded.standing.is_surprise()).then(|| result.id.to_string()));
            return Ok(());
        }
        self.lines += text.lines().count();
        progress.around(|| out.write_all(text.as_bytes()).and_then(|()| out.flush()))
    }

    fn run_ended(&mut self, out: &mut dyn Write, run: &Conclusion) -> Result<()> {
        self.progress = None;
        // A log is searched for the name of one's own test, and cannot be asked for more afterwards.
        if !self.own_hidden.is_empty() && !io::stdout().is_terminal() {
            writeln!(out, "Also: {}", self.own_hidden.join(" "))?;
        }
        if self.hidden > 0 {
            writeln!(out, "… and {} more. --show-all shows every one in full.\n", self.hidden)?;
        } else if !self.held.is_empty() {
            writeln!(out, "Some are only named. --show-all shows every one in full.\n")?;
        }
        self.write_examples(out, run)?;
        Ok(summary::write(out, run, self.shows_all, &self.init)?)
    }
}
