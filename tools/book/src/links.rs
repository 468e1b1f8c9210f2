//! The addresses of rules and tests in the site.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use wren_conform::book::Difference;
use wren_spec::Rule;
use wren_test_suite::File;

use crate::report::Report;

/// Where a rule stands today. Its permanent link leads there.
pub(crate) fn address(rule: &Rule) -> String {
    format!("{}.html#{}", rule.chapter, rule.id)
}

/// The report's list of the tests that a fork's difference costs.
pub(crate) fn waived_tests(difference: &Difference) -> String {
    format!("report/index.html#/waiver/{}/{}", encoded(&difference.fork), encoded(&difference.name))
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

    pub(crate) fn results(self, test: File) -> Option<String> {
        self.report.has(test).then(|| format!("report/index.html#/test/{}", encoded(test.path)))
    }
}

pub(crate) fn encoded(text: &str) -> String {
    const UNSAFE: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'/');
    utf8_percent_encode(text, UNSAFE).to_string()
}
