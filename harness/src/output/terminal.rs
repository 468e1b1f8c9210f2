//! A run as `run` prints it: the stage of a young port, an example of each of the first causes, and the summary.
//!
//! Which failures are worth reading is known only at the end. So only a short run shows them as they come.

use std::collections::HashMap;
use std::io::{self, IsTerminal, Write};

use super::progress::Progress;
use super::{Reporter, summary};
use crate::grade::Conclusion;
use crate::judge::failure;
use crate::model::{Cause, Counts, Graded, Status, Test, TestId};
use crate::support::error::Result;
use crate::support::style::{FAINT, STRONG};
use crate::support::text::counted;

/// A run of more tests than this holds its failures back.
const LONGEST_SHORT_RUN: usize = 40;
// These and the summary add up to fewer than 250 lines.
/// Tests are shown in full within the first of these many lines, and by name within the second.
const LINES_IN_FULL: usize = 60;
const LINES_BY_NAME: usize = 85;
const LINES_OF_EXAMPLES: usize = 95;

type Advice<'a> = dyn Fn(&Test) -> Vec<(&'static str, String)> + 'a;

pub(crate) struct Terminal<'a> {
    /// Gives the commands that help with a failure, each with its label.
    advice: &'a Advice<'a>,
    shows_all: bool,
    progress: Option<Progress>,
    is_short: bool,
    lines: usize,
    /// The tests that need attention and have not been shown in full, in order.
    held: Vec<Held>,
}

struct Held {
    id: TestId,
    headline: String,
    /// Empty, unless it failed.
    details: String,
    /// It is a surprise, in a file of the user's.
    is_own: bool,
}

impl<'a> Terminal<'a> {
    pub(crate) fn new(tests: usize, shows_all: bool, advice: &'a Advice<'a>) -> Self {
        let (progress, is_short) = (Some(Progress::new(tests, "failed")), tests <= LONGEST_SHORT_RUN);
        Terminal { advice, shows_all, progress, is_short, lines: 0, held: Vec::new() }
    }

    /// Shows all that was held back in full if there is room, and otherwise the examples of these causes.
    fn write_held(&self, out: &mut dyn Write, causes: &[Cause], names_embedded: bool) -> io::Result<()> {
        let length = |held: &Held| 1 + held.details.lines().count();
        if self.lines + self.held.iter().map(length).sum::<usize>() <= LINES_IN_FULL
            || (self.lines, self.held.len()) == (0, 1)
        {
            return self.held.iter().try_for_each(|held| write!(out, "{}{}", held.headline, held.details));
        }
        let room = LINES_BY_NAME.saturating_sub(self.lines);
        let is_named = |(index, held): &(usize, &Held)| *index < room && (names_embedded || held.is_own);
        let (named, hidden): (Vec<_>, Vec<_>) = self.held.iter().enumerate().partition(is_named);
        named.iter().try_for_each(|(_, held)| out.write_all(held.headline.as_bytes()))?;
        // A log is searched for the name of one's own test, and cannot be asked for more afterwards.
        let own: Vec<String> =
            hidden.iter().filter(|(_, held)| held.is_own).map(|(_, held)| held.id.to_string()).collect();
        if !own.is_empty() && !io::stdout().is_terminal() {
            writeln!(out, "Also: {}", own.join(" "))?;
        }
        match (named.len() + self.lines, hidden.len()) {
            (0, _) => {
                writeln!(out, "These are examples of the first causes. --show-all shows every failure in full.\n")?
            }
            (_, 0) => writeln!(out, "Some are only named. --show-all shows every one in full.\n")?,
            (_, more) => writeln!(out, "… and {more} more. --show-all shows every one in full.\n")?,
        }
        let (by_id, mut lines): (HashMap<_, _>, _) = (self.held.iter().map(|held| (&held.id, held)).collect(), 0);
        for (number, cause) in (1..).zip(causes) {
            let Some(example) = by_id.get(&cause.example) else { continue };
            lines += length(example) + 1;
            if lines > LINES_OF_EXAMPLES {
                break;
            }
            let (count, sentence) = (counted(cause.count, "test"), summary::sentence(cause));
            write!(
                out,
                "{STRONG}Cause {number}, {count}: {sentence}{STRONG:#}\n{}{}",
                example.headline, example.details
            )?;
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
        let details = match shown.is_failure() {
            true => {
                let line = |(label, command)| format!("  {FAINT}{label}:{FAINT:#} {command}\n");
                failure::details(test, shown) + &String::from_iter((self.advice)(test).into_iter().map(line)) + "\n"
            }
            false => String::new(),
        };
        let lines = self.lines + 1 + details.lines().count();
        if self.shows_all || (self.is_short && self.held.is_empty() && (self.lines == 0 || lines <= LINES_IN_FULL)) {
            self.lines = lines;
            return progress.around(|| write!(out, "{headline}{details}").and_then(|()| out.flush()));
        }
        let is_own = test.path().is_some() && graded.standing.is_surprise();
        self.held.push(Held { id: result.id.clone(), headline, details, is_own });
        Ok(())
    }

    fn run_ended(&mut self, out: &mut dyn Write, run: &Conclusion) -> Result<()> {
        self.progress = None;
        let young = run.next_stage.as_ref().filter(|next| next.is_young);
        young.iter().try_for_each(|next| summary::write_stage(out, run, next, self.shows_all))?;
        // With most of the language still to come, the largest causes are not the next to work on.
        let Counts { passed, failed, .. } = run.results.totals();
        let first = young.filter(|_| failed > passed).map_or(&run.new_causes, |next| &next.needs);
        // Names say nothing where whole features are missing, and nor do the first few of thousands.
        let are_few = young.is_none() && self.held.len() <= LINES_BY_NAME;
        self.write_held(out, first, are_few || !run.results.suite.embedded)?;
        Ok(summary::write(out, run, self.shows_all)?)
    }
}
