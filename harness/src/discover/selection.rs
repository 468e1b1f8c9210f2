//! Which of the tests that were found are to run.

use std::path::PathBuf;

use rayon::prelude::*;
use regex::Regex;
use wren_spec::BasisKind;

use super::Found;
use super::search::search;
use super::variants::matches;
use crate::footprint::{Footprint, Stage, message_basis};
use crate::model::{Shard, Test, TryOut, rules};
use crate::support::error::{Error, Result};
use crate::support::text;

/// The arguments that choose tests.
#[derive(Clone, Debug, Default, clap::Args)]
pub(crate) struct Selection {
    /// Test files, Markdown pages, folders to search for them, or names from an earlier run's output [default: the
    /// embedded suite]
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Only the tests whose path matches this regular expression
    #[arg(long, value_name = "REGEX")]
    pub filter: Option<Regex>,
    /// Leave out the tests whose path matches this regular expression (repeatable)
    #[arg(long = "skip", value_name = "REGEX")]
    pub skips: Vec<Regex>,
    /// Only the tests of this rule, or of the topic or chapter that its id starts with (repeatable)
    #[arg(long = "rule", value_name = "ID")]
    pub rules: Vec<String>,
    /// Only the tests that rest on one of these bases: documented, tested, observed, decided. A message with less
    /// authority is not demanded
    #[arg(long = "basis", value_name = "BASIS", value_delimiter = ',')]
    pub bases: Vec<BasisKind>,
    /// Only the tests of stages 1 to N, in the order in which one would build a Wren
    #[arg(long, value_name = "N")]
    pub stage: Option<Stage>,
    /// Only the I-th of N parts, counted from 1
    #[arg(long, value_name = "I/N")]
    pub shard: Option<Shard>,
    /// Paths that go with the embedded suite, where no other is named.
    #[arg(skip)]
    pub beside_suite: Vec<PathBuf>,
}

/// The chosen tests, of which there is at least one.
pub(crate) struct Selected {
    /// `is_partial` also says whether a filter left any test of the shard out.
    pub found: Found,
    /// Every file that was read, chosen or not.
    pub inputs: Vec<PathBuf>,
}

impl Selection {
    /// Chooses among the tests that the implementations ask for, which are all but those of features that are off.
    pub(crate) fn find(&self, try_out: TryOut, is_asked_for: impl Fn(&Test) -> bool) -> Result<Selected> {
        let with_suite = self.paths.is_empty();
        let mut found = search(if with_suite { &self.beside_suite } else { &self.paths }, with_suite, try_out)?;
        let files = |test: &Test| {
            let modules = test.modules().map(|(_, module)| module.original.clone());
            modules.chain(test.path().map(PathBuf::from)).collect::<Vec<_>>()
        };
        let inputs = found.tests.iter().flat_map(Test::parts).flat_map(files).collect();

        let tests = &mut found.tests;
        let places = self.paths.iter().map(|path| path.display().to_string()).collect::<Vec<_>>().join(", ");
        keep(tests, |_| true, format!("found no tests in {places}"))?;
        keep(tests, Test::is_runnable, format!("{places} holds only modules for tests to import"))?;
        let is_in_shard = |test: &Test| self.shard.is_none_or(|shard| shard.holds(&test.id));
        let unfiltered = tests.iter().filter(|test| is_in_shard(test) && is_asked_for(test)).count();
        if let Some(id) = self.rules.iter().find(|id| !tests.iter().any(|test| cites(test, id))) {
            let hint = text::suggestion(id, tests.iter().flat_map(|test| &test.annotations.rules).map(String::as_str));
            return Err(Error::Usage(format!("no test selected: none cites the rule `{id}`{hint}")));
        }
        tests.retain(|test| self.rules.is_empty() || is_invalid(test) || self.rules.iter().any(|id| cites(test, id)));
        if let Some(filter) = &self.filter {
            keep(tests, |test| matches(test, None, filter), format!("no path matches --filter `{filter}`"))?;
        }
        keep(tests, |test| !self.skips.iter().any(|skip| matches(test, None, skip)), "--skip leaves out all".into())?;
        if let Some(last) = self.stage {
            let is_within = |test: &Test| {
                let is_early = |rule| Stage::of_rule(rule) <= last;
                is_invalid(test) || (test.rules().all(is_early) && Footprint::of(test).stage() <= last)
            };
            *tests = std::mem::take(tests).into_par_iter().filter(is_within).collect();
            keep(tests, |_| true, format!("none belongs to stages 1 to {last}"))?;
        }
        found.left_out = tests.iter().filter(|test| is_in_shard(test) && !is_asked_for(test)).count();
        let advice = "all need the feature `host`; see `wren-conform help host`, or use `--impl reference+host`";
        if let Some(name) = found.name_of_only(|test| !is_asked_for(test)).filter(|_| !with_suite && found.left_out > 0)
        {
            return Err(Error::Usage(format!("no test selected in {name}: {advice}")));
        }
        let tests = &mut found.tests;
        keep(tests, is_asked_for, advice.into())?;
        if let Some(shard) = self.shard {
            keep(tests, is_in_shard, format!("shard {shard} is empty; use fewer shards"))?;
        }
        self.keep_bases(tests)?;
        found.is_partial |= tests.len() < unfiltered;
        found.unselected += unfiltered - tests.len();
        let cuts_stages = self.filter.is_some() || self.shard.is_some() || self.skips.len() + self.rules.len() > 0;
        found.has_whole_stages = self.paths.is_empty() && !cuts_stages;
        Ok(Selected { found, inputs })
    }

    /// This comes last, since a test's basis takes a run of it on the reference. A test that has none is kept.
    fn keep_bases(&self, tests: &mut Vec<Test>) -> Result<()> {
        let Some(&weakest) = self.bases.iter().max() else { return Ok(()) };
        let has_basis = |test: &Test| {
            is_invalid(test) || Footprint::of(test).basis(test).is_none_or(|(basis, _)| self.bases.contains(&basis))
        };
        *tests = std::mem::take(tests).into_par_iter().filter(has_basis).collect();
        keep(tests, |_| true, "none has that --basis".into())?;
        for test in tests {
            test.annotations.is_message_excused = message_basis(test) > weakest;
        }
        Ok(())
    }

    /// Whether any option but the paths is given.
    pub(crate) fn has_options(&self) -> bool {
        let lists = self.skips.len() + self.rules.len() + self.bases.len();
        self.filter.is_some() || self.shard.is_some() || self.stage.is_some() || lists > 0
    }
}

/// What such a test says of itself cannot be trusted, so it is no ground for leaving the test out.
fn is_invalid(test: &Test) -> bool {
    test.parts().any(|part| !part.annotations.mistakes.is_empty())
}

fn keep(tests: &mut Vec<Test>, is_wanted: impl Fn(&Test) -> bool, otherwise: String) -> Result<()> {
    tests.retain(is_wanted);
    if tests.is_empty() { Err(Error::Usage(format!("no test selected: {otherwise}"))) } else { Ok(()) }
}

fn cites(test: &Test, name: &str) -> bool {
    test.annotations.rules.iter().any(|id| rules::id_is_under(id, name))
        || test.rules().any(|rule| rules::is_under(rule, name))
}
