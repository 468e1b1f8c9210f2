//! Annotations and the job summary, for runs in GitHub Actions.

use std::collections::HashMap;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::{Reporter, stress, summary};
use crate::grade::Conclusion;
use crate::grade::scores::{Score, Scoreboard};
use crate::judge::failure;
use crate::model::{Counts, Graded, Level, Results, Standing, TestId, name_of};
use crate::support::error::Result;
use crate::support::escape::markdown;
use crate::support::text::counted;
use crate::support::{files, warn, writer};

/// GitHub keeps this many annotations of each severity from one step.
const MOST_ANNOTATIONS: usize = 10;
/// It refuses a summary above 1 MiB.
const MOST_ROWS: usize = 50;

#[derive(Default)]
pub(crate) struct GitHub {
    surprises: Vec<Notice>,
    flaky: Vec<Notice>,
}

struct Notice {
    id: TestId,
    place: String,
    headline: String,
    /// The workflow command, from after its severity.
    command: String,
}

impl GitHub {
    pub(crate) fn if_in_actions() -> Option<Self> {
        std::env::var_os("GITHUB_ACTIONS").filter(|value| value == "true").map(|_| Self::default())
    }

    fn summary(&self, run: &Conclusion) -> String {
        let results = &run.results;
        let Counts { passed, failed, skipped } = results.totals();
        let shard = results.shard.map(|shard| format!(", shard {shard}")).unwrap_or_default();
        let mut text = format!("### Wren conformance: {}{shard}\n\n", markdown(&results.implementation.name));
        text += &format!("{passed} passed, {failed} failed, {skipped} skipped\n");
        text += &scores(results);

        let known = run.count(Standing::KnownFailure);
        let known = (known > 0).then(|| format!("The baseline lists {known} of the failures."));
        let partial =
            (results.partial && run.stop.is_none()).then(|| "The run is partial: tests were left out.".into());
        text.extend(
            summary::caveats(run)
                .into_iter()
                .chain(stress::lines(results))
                .chain(partial)
                .chain(known)
                .chain(run.account().gaps().iter().map(|gap| format!("Error: {gap}.")))
                .map(|line| format!("\n{}\n", markdown(&line))),
        );

        let causes = results.causes.iter().map(|cause| {
            let rule = cause.rule.as_deref().unwrap_or_default();
            [cause.count.to_string(), summary::sentence(cause), cause.example.to_string(), rule.to_owned()]
        });
        text += &table(["Tests", "Cause", "Smallest test", "Rule"], causes);
        let notices =
            self.surprises.iter().chain(&self.flaky).map(|notice| [notice.place.clone(), notice.headline.clone()]);
        text + &table(["Test", "What happened"], notices) + "\n"
    }
}

impl Reporter for GitHub {
    fn test_ended(&mut self, _out: &mut dyn Write, graded: &Graded) -> io::Result<()> {
        let Graded { test, result, .. } = graded;
        let (notices, shown) = match result.flaky.first() {
            _ if graded.standing.is_surprise() => (&mut self.surprises, result),
            Some(attempt) => (&mut self.flaky, attempt),
            None => return Ok(()),
        };
        let file = failure::blamed(test, shown).path().map(|path| property(&in_workspace(path)));
        let file = file.map(|file| format!("file={file},line={},", shown.line.unwrap_or(1))).unwrap_or_default();
        let command = format!("{file}title={}::{}", property(&result.id), data(failure::plain_news(graded).trim_end()));
        notices.push(Notice { id: result.id.clone(), place: shown.place(), headline: failure::news(graded), command });
        Ok(())
    }

    fn run_ended(&mut self, out: &mut dyn Write, run: &Conclusion) -> Result<()> {
        // The summary is a courtesy, so its loss does not change the verdict.
        if let Some(path) = std::env::var_os("GITHUB_STEP_SUMMARY").filter(|path| !path.is_empty())
            && let Err(error) = writer::append(Path::new(&path), self.summary(run).as_bytes())
        {
            warn(error.to_string());
        }
        // One example of each cause tells more than ten failures with one cause.
        let ranks: HashMap<&TestId, usize> = run.new_causes.iter().map(|cause| &cause.example).zip(0..).collect();
        self.surprises.sort_by_key(|notice| ranks.get(&notice.id).copied().unwrap_or(usize::MAX));
        for (severity, notices, noun) in
            [("error", &self.surprises, "surprise"), ("warning", &self.flaky, "flaky test")]
        {
            notices
                .iter()
                .take(MOST_ANNOTATIONS)
                .try_for_each(|notice| writeln!(out, "::{severity} {}", notice.command))?;
            if let left @ 1.. = notices.len().saturating_sub(MOST_ANNOTATIONS) {
                let left = counted(left, &format!("more {noun}"));
                writeln!(
                    out,
                    "::notice title=wren-conform::{left} left out, since GitHub keeps {MOST_ANNOTATIONS} annotations"
                )?;
            }
        }
        Ok(())
    }
}

/// The scores that the run covers whole, as a report shows them. A shard has only its counts.
fn scores(results: &Results) -> String {
    let column = Scoreboard::of_run(results);
    let extras = column.extras.iter().map(|(extra, score)| (extra.title(), score));
    let whole = [("Plain", &column.score)].into_iter().chain(extras).filter(|(_, score)| score.is_complete());
    let row = |(title, score): (&str, &Score)| {
        let [outcome, text, line, message] = Level::ALL.map(|level| score.in_full(level));
        [title.to_owned(), outcome, text, line, message]
    };
    let counts = summary::passes_by_level(results).filter(|_| !column.score.is_complete());
    table(["Score", "Outcome", "Text", "Line", "Message"], whole.map(row))
        + &counts.map(|line| format!("\n{line}\n")).unwrap_or_default()
}

fn table<const N: usize>(titles: [&str; N], rows: impl Iterator<Item = [String; N]>) -> String {
    let mut rows = rows.map(|cells| format!("| {} |\n", cells.map(|cell| markdown(&cell)).join(" | ")));
    let listed: String = rows.by_ref().take(MOST_ROWS).collect();
    let more = Some(rows.count()).filter(|&more| more > 0).map(|more| format!("\nAnd {more} more.\n"));
    match listed.is_empty() {
        true => listed,
        false => format!("\n| {} |\n{}|\n{listed}{}", titles.join(" | "), "|---".repeat(N), more.unwrap_or_default()),
    }
}

/// GitHub takes paths from the repository's root, wherever the step runs.
fn in_workspace(path: &Path) -> String {
    let workspace = std::env::var_os("GITHUB_WORKSPACE").map(PathBuf::from).map(|folder| files::resolve(&folder));
    let relative = workspace.and_then(|folder| files::resolve(path).strip_prefix(folder).ok().map(name_of));
    relative.unwrap_or_else(|| name_of(path))
}

fn data(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
