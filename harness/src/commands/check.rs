//! `wren-conform check`.

use std::collections::HashSet;
use std::io::{self, Write};
use std::path::PathBuf;

use wren_spec::{Rule, spec};

use super::options::Forks;
use crate::discover::discover;
use crate::judge::account::{Account, Fate};
use crate::lint::{self, Problem};
use crate::model::Test;
use crate::reference::try_out;
use crate::support::error::{Error, Result};
use crate::support::style::{BAD, GOOD, STRONG};
use crate::support::text::counted;

const EXAMPLES: &str = "\
Examples:
  wren-conform check           The embedded suite, in which every rule must have a basis and a test
  wren-conform check tests     Your own tests
  wren-conform check --impl mine    A fork's own tests, which must cover its own rules";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// Test files, or folders to search for them [default: the embedded suite]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    forks: Forks,
}

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Account> {
    let own_tests = args.forks.adopt()?;
    let is_fork = args.paths.is_empty() && args.forks.choice.is_some();
    if is_fork && own_tests.is_empty() {
        return Err(Error::Usage("that profile has no `tests` to check".into()));
    }
    let paths = if is_fork { &own_tests } else { &args.paths };
    let found = discover(paths, try_out)?;
    let (description, files) = (found.description(), found.tests);
    if files.is_empty() {
        return Err(Error::Usage("found no tests to check".into()));
    }
    let mut account = Account::new(files.len(), "file");
    let mut problems = Vec::new();
    let is_our_suite = is_our_suite(paths);
    for (file, mut own) in files.iter().zip(lint::problems(&files)) {
        own.extend(is_our_suite.then(|| lint::overstated_basis(file)).flatten());
        account.enter(if own.is_empty() { Fate::AsExpected } else { Fate::Surprise });
        problems.extend(own);
    }
    problems.sort();
    let mut coverage = lint::coverage(&files);
    if is_our_suite {
        coverage.retain(|(rule, _)| spec().rule(rule.id).is_some());
    } else if is_fork {
        let untested = coverage.iter().filter(|(rule, is_tested)| !is_tested && spec().rule(rule.id).is_none());
        untested.for_each(|(rule, _)| account.object(format!("the rule `{}` has no test", rule.id)));
    }
    // Only our own suite promises to cover the whole specification.
    if is_our_suite {
        let untested =
            coverage.iter().filter(|(_, is_tested)| !is_tested).map(|(rule, _)| fault_of(rule, "has no test"));
        let baseless =
            spec().rules().iter().filter(|rule| rule.basis.is_none()).map(|rule| fault_of(rule, "has no basis"));
        let of_rules = Vec::from_iter(untested.chain(baseless));
        if !of_rules.is_empty() {
            account.object("every rule of the specification must have a basis and a test");
        }
        problems.extend(of_rules);
    }
    write_coverage(out, &files, &coverage)?;
    for Problem { file, line, message } in &problems {
        writeln!(out, "{STRONG}{file}:{line}{STRONG:#}: {message}")?;
    }
    writeln!(out, "Checked {description}.")?;
    let style = if problems.is_empty() { GOOD } else { BAD };
    writeln!(out, "{style}{} checked, {}{style:#}", counted(files.len(), "file"), counted(problems.len(), "problem"))?;
    Ok(account)
}

/// The embedded suite, or a folder that holds most of it: its source, or an export.
fn is_our_suite(paths: &[PathBuf]) -> bool {
    let files = wren_test_suite::files();
    match paths {
        [] => true,
        [folder] => files.clone().filter(|file| folder.join(file.path).exists()).count() * 2 > files.len(),
        _ => false,
    }
}

fn fault_of(rule: &Rule, fault: &str) -> Problem {
    let chapter = spec().chapters().iter().find(|chapter| chapter.id == rule.chapter);
    Problem {
        file: format!("spec/chapters/{}", chapter.map_or(rule.chapter, |chapter| chapter.file_name)),
        line: rule.line as u32,
        message: format!("the rule `{}` {fault}", rule.id),
    }
}

fn write_coverage(out: &mut dyn Write, files: &[Test], coverage: &[(&Rule, bool)]) -> io::Result<()> {
    let tests_of = |is_wanted: &dyn Fn(&str) -> bool| {
        let cites = |test: &&Test| test.rules().any(|rule| is_wanted(rule.chapter));
        files.iter().filter(|test| !test.annotations.is_module).filter(cites).count()
    };
    let row = |out: &mut dyn Write, title: &str, is_wanted: &dyn Fn(&str) -> bool| {
        let rules = coverage.iter().filter(|(rule, _)| is_wanted(rule.chapter));
        let (tested, all) = (rules.clone().filter(|(_, is_tested)| *is_tested).count(), rules.count());
        writeln!(out, "{title:<14}{:>12}{:>8}", format!("{tested}/{all}"), tests_of(is_wanted))
    };
    writeln!(out, "{STRONG}{:<14}{:>12}{:>8}{STRONG:#}", "Chapter", "Rules tested", "Tests")?;
    let mut seen = HashSet::new();
    let chapters = coverage.iter().map(|(rule, _)| rule.chapter).filter(|&chapter| seen.insert(chapter));
    for chapter in chapters.filter(|&chapter| tests_of(&|id| id == chapter) > 0) {
        row(out, chapter, &|id| id == chapter)?;
    }
    row(out, "all", &|_| true)?;
    writeln!(out)
}
