//! One rule as the book shows it: its text, its basis, its tests, and the verdicts on those.

use std::collections::{BTreeMap, HashMap};

use askama::Template;
use wren_spec::{BasisKind, Citation, Kind, Rule, Version};
use wren_test_suite::File;

use crate::markdown::Renderer;
use crate::verdicts::{Report, Verdict};

const WREN_DOCS: &str = "https://wren.io";
/// At the commit that the specification's README names.
const WREN_TESTS: &str = "https://github.com/wren-lang/wren/blob/77aeb12a/test";

/// Where a rule stands today. Its permanent link leads there.
pub(crate) fn address(rule: &Rule) -> String {
    format!("{}.html#{}", rule.chapter, rule.id)
}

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

/// Knows where a test can be seen.
#[derive(Clone, Copy)]
pub(crate) struct Links<'a> {
    pub has_engine: bool,
    pub report: &'a Report,
}

impl Links<'_> {
    pub(crate) fn source(self, test: File) -> Option<String> {
        if self.has_engine { Some(format!("playground.html#test={}", encoded(test.path))) } else { self.results(test) }
    }

    fn results(self, test: File) -> Option<String> {
        self.report.has(test).then(|| format!("report/index.html#/test/{}", encoded(test.path)))
    }
}

#[derive(Template)]
#[template(path = "rule.html")]
pub(crate) struct RuleView {
    rule: &'static Rule,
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

impl RuleView {
    pub(crate) fn new(rule: &'static Rule, citations: &Citations, links: Links, renderer: &mut Renderer) -> Self {
        let tests = citations.by_rule.get(rule.id).map_or(&[][..], Vec::as_slice);
        let basis = rule.basis.as_ref();
        let since = (rule.since != Version::OLDEST).then(|| ("since", format!("since {}", rule.since)));
        let kind = match rule.kind {
            Kind::Required => None,
            Kind::Unspecified => Some("unspecified"),
            Kind::Optional(_) => Some("optional"),
        };
        let columns = 0..if tests.is_empty() { 0 } else { links.report.columns.len() };
        RuleView {
            rule,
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
    let name = report.columns[column].clone();
    let verdict = counts.keys().last().copied().unwrap_or(Verdict::NotRun);
    let words = match counts.len() {
        1 if verdict != Verdict::Fail => verdict.to_string(),
        _ => counts.iter().rev().map(|(verdict, count)| format!("{count} {verdict}")).collect::<Vec<_>>().join(", "),
    };
    let filter = if verdict == Verdict::Fail { format!("?failing={}", encoded(&name)) } else { String::new() };
    Chip { name, verdict, words, link: format!("report/index.html#/rule/{}{filter}", rule.id) }
}

fn test_view(test: File, links: Links) -> TestView {
    let fault = |(column, name): (usize, &String)| {
        let verdict = Some(links.report.verdict(test, column)).filter(|&verdict| verdict > Verdict::NotRun)?;
        Some(Chip { name: name.clone(), verdict, words: verdict.to_string(), link: links.results(test)? })
    };
    let faults = links.report.columns.iter().enumerate().filter_map(fault).collect();
    TestView { path: test.path, link: links.source(test), faults }
}

fn encoded(text: &str) -> String {
    let spelled = |byte: u8| match byte.is_ascii_alphanumeric() || b"-._/".contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("%{byte:02X}"),
    };
    text.bytes().map(spelled).collect()
}
