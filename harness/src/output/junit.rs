//! The results as JUnit XML, which CI services display.

use std::io::{self, Write};

use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::{describe, failure};
use crate::discover::Test;
use crate::grade::baseline::{Baseline, Standing};
use crate::model::results::{Results, Status, TestResult};
use crate::support::text::visible;

/// The report fails exactly where the run does: a known failure is skipped, and an unexpected pass is a failure.
pub fn write(out: &mut dyn Write, tests: &[Test], results: &Results, baseline: &Baseline) -> io::Result<()> {
    let mut suite = TestSuite::new(visible(&results.implementation.name));
    suite.add_property(("suite", &*results.suite.version)).add_property(("match", &*results.level.to_string()));
    for (test, result) in tests.iter().zip(&results.tests) {
        let mut case = TestCase::new(&result.path, status(test, result, baseline.standing(result)));
        case.set_classname(result.path.rsplit_once('/').map_or(".", |(folder, _)| folder));
        suite.add_test_case(case);
    }
    let mut report = Report::new("wren-conform");
    report.add_test_suite(suite);
    out.write_all(report.to_string().map_err(io::Error::other)?.as_bytes())
}

fn status(test: &Test, result: &TestResult, standing: Standing) -> TestCaseStatus {
    let (mut status, message) = match (standing, result.status) {
        (Standing::Fine, Status::Pass) => return TestCaseStatus::success(),
        (Standing::Fine, _) => (TestCaseStatus::skipped(), describe::headline(result)),
        (Standing::KnownFailure, _) => {
            (TestCaseStatus::skipped(), format!("known failure: {}", describe::headline(result)))
        }
        (Standing::UnexpectedPass, _) => {
            (TestCaseStatus::non_success(NonSuccessKind::Failure), describe::UNEXPECTED_PASS.into())
        }
        (Standing::NewFailure, _) => {
            let mut status = TestCaseStatus::non_success(NonSuccessKind::Failure);
            status.set_type(result.status.to_string()).set_description(failure::plain(test, result));
            (status, describe::headline(result))
        }
    };
    status.set_message(message);
    status
}
