//! One rule as the book shows it: its text, its basis, its tests, and the verdicts on those.

use std::collections::{BTreeMap, HashMap};

use askama::Template;
use wren_conform::book::{Difference, Stage, Verdict};
use wren_spec::{BasisKind, Citation, Kind, Rule, Version};
use wren_test_suite::File;

use crate::links::{Links, encoded};
use crate::markdown::Renderer;
use crate::report::Report;

const WREN_DOCS: &str = "https://wren.io";
/// At the commit that the specification's README names.
const WREN_TESTS: &str = "https://github.com/wren-lang/wren/blob/77aeb12a/test";

/// The suite's tests, and which of them cite each rule.
pub(crate) struct Citations {
    tests: Vec<File>,
    by_rule: HashMap<&'static str, Vec<File>>,
}

impl Citations {
    pub(crate) fn of_suite() -> Self {
        let mut citations = Citations { tests: Vec::new(), by_rule: HashMap::new() };
        for file in wren_test_suite::files() {
            let Some(rules) = wren_conform::book::cited_rules(file) else { continue };
            citations.tests.push(file);
            for rule in rules {
                let tests = citations.by_rule.entry(rule.id).or_default();
                // A test may cite a rule by two of its names.
                if tests.last() != Some(&file) {
                    tests.push(file);
                }
            }
        }
        citations
    }

    pub(crate) fn tests(&self) -> impl Iterator<Item = File> {
        self.tests.iter().copied()
    }
}

#[derive(Template)]
#[template(path = "rule.html")]
pub(crate) struct RuleView<'a> {
    rule: &'static Rule,
    stage: Stage,
    /// Those that cost any of its tests.
    differences: Vec<&'a Difference>,
    /// Each with its look in the style sheet.
    tags: Vec<(&'static str, String)>,
    /// HTML.
    text: String,
    /// HTML, for a rule that was decided.
    reason: Option<String>,
    sources: Vec<Source>,
    tallies: Vec<Chip>,
    tests: Vec<TestView>,
}

/// A place in the Wren project that a rule rests on.
struct Source {
    link: String,
    label: String,
}

struct TestView {
    path: &'static str,
    link: Option<String>,
    /// Only those that say something against an implementation.
    faults: Vec<Chip>,
}

/// An implementation's verdict.
struct Chip {
    name: String,
    /// For several tests, the worst.
    verdict: Verdict,
    /// Such as "1 failed, 4 passed".
    words: String,
    link: String,
}

impl<'a> RuleView<'a> {
    pub(crate) fn new(rule: &'static Rule, citations: &Citations, links: Links<'a>, renderer: &mut Renderer) -> Self {
        let tests = citations.by_rule.get(rule.id).map_or(&[][..], Vec::as_slice);
        let basis = rule.basis.as_ref();
        let since = (rule.since != Version::OLDEST).then(|| ("since", format!("since {}", rule.since)));
        let kind = match rule.kind {
            Kind::Required => None,
            Kind::Unspecified => Some("unspecified"),
            Kind::Optional(_) => Some("optional"),
        };
        let columns = 0..if tests.is_empty() { 0 } else { links.report.data.columns.len() };
        let costs_one = |difference: &&Difference| tests.iter().any(|test| difference.tests.contains(test.path));
        RuleView {
            rule,
            stage: Stage::of_rule(rule),
            differences: links.report.data.differences.iter().filter(costs_one).collect(),
            tags: since.into_iter().chain(kind.map(|class| (class, rule.kind.to_string()))).collect(),
            text: renderer.blocks(rule.text),
            reason: basis.and_then(|basis| basis.reason.as_ref()).map(|reason| renderer.inline(reason)),
            sources: basis.iter().flat_map(|basis| &basis.citations).filter_map(source).collect(),
            tallies: columns.map(|column| tally(rule, tests, links.report, column)).collect(),
            tests: tests.iter().map(|&test| test_view(test, links)).collect(),
        }
    }
}

fn source(citation: &Citation) -> Option<Source> {
    Some(match citation {
        Citation::Section { page, heading } => {
            Source { link: format!("{WREN_DOCS}/{page}.html"), label: format!("{page}, “{heading}”") }
        }
        Citation::Test { file } => Source { link: format!("{WREN_TESTS}/{file}"), label: file.clone() },
        _ => return None,
    })
}

fn tally(rule: &Rule, tests: &[File], report: &Report, column: usize) -> Chip {
    let mut counts = BTreeMap::<Verdict, usize>::new();
    tests.iter().for_each(|&test| *counts.entry(report.verdict(test, column)).or_default() += 1);
    let name = report.data.columns[column].clone();
    let verdict = counts.keys().last().copied().unwrap_or(Verdict::NotRun);
    let words = match counts.len() {
        1 if verdict != Verdict::Fail => wording(verdict).0.to_owned(),
        _ => {
            counts.iter().rev().map(|(&it, count)| format!("{count} {}", wording(it).0)).collect::<Vec<_>>().join(", ")
        }
    };
    let filter = if verdict == Verdict::Fail { format!("?failing={}", encoded(&name)) } else { String::new() };
    Chip { name, verdict, words, link: format!("report/index.html#/rule/{}{filter}", rule.id) }
}

fn test_view(test: File, links: Links) -> TestView {
    let fault = |(column, name): (usize, &String)| {
        let verdict = Some(links.report.verdict(test, column)).filter(|&verdict| verdict > Verdict::NotRun)?;
        Some(Chip { name: name.clone(), verdict, words: wording(verdict).0.to_owned(), link: links.results(test)? })
    };
    let faults = links.report.data.columns.iter().enumerate().filter_map(fault).collect();
    TestView { path: test.path, link: links.source(test), faults }
}

/// A verdict in words, and its look in the style sheet.
fn wording(verdict: Verdict) -> (&'static str, &'static str) {
    match verdict {
        Verdict::Pass => ("passed", "pass"),
        Verdict::Skipped => ("skipped", "unknown"),
        Verdict::NotRun => ("not run", "unknown"),
        Verdict::Waived => ("waived", "waived"),
        Verdict::Flaky => ("flaky", "doubt"),
        Verdict::Unproven => ("unproven", "doubt"),
        Verdict::Fail => ("failed", "fail"),
    }
}
