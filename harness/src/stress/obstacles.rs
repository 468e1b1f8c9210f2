//! What keeps an implementation from being tried on a variant, because the result would say nothing about its test.

use std::sync::OnceLock;

use super::admit::{self, Variant};
use super::hazards::Hazard;
use crate::discover::Wanted;
use crate::grade::Grader;
use crate::model::{EMPTY_TESTS, Expects, Form, Status, Test, TestResult};
use crate::support::error::Result;

pub(super) struct Obstacles<'a> {
    /// With no baseline and no retries.
    plain: Grader<'a>,
    /// The variants of empty tests that have failed.
    wrappers: Vec<TestResult>,
    /// For each hazard, a test of it that does not pass, once a variant has asked.
    witnesses: [OnceLock<Option<&'static str>>; Hazard::ALL.len()],
}

/// Each empty test, with the wanted forms that some test of its sort is to take.
pub(super) fn empty_tests(wanted: &Wanted) -> Vec<(Test, Vec<Form>)> {
    let with_forms = |empty: Test| {
        let is_like = |(test, _): &&(Test, Vec<Form>)| !expects_error(&empty) || expects_error(test);
        let is_needed = |form: &Form| {
            wanted
                .tests
                .iter()
                .filter(is_like)
                .any(|(test, forms)| admit::meaningful(test, forms).any(|it| it == *form))
        };
        // That form wraps nothing.
        let forms = admit::meaningful(&empty, &Form::ALL).filter(|&form| form != Form::Locale).filter(is_needed);
        let forms: Vec<_> = forms.collect();
        (!forms.is_empty()).then_some((empty, forms))
    };
    EMPTY_TESTS.into_iter().map(embedded).filter_map(with_forms).collect()
}

impl<'a> Obstacles<'a> {
    pub(super) fn new(grader: &Grader<'a>) -> Self {
        let plain = Grader { level: grader.level, ..Grader::new(grader.runner) };
        Obstacles { plain, wrappers: Vec::new(), witnesses: Default::default() }
    }

    pub(super) fn add_wrapper(&mut self, result: &TestResult) {
        self.wrappers.extend(result.is_failure().then(|| result.clone()));
    }

    /// Why the variant is not to run, if it is not.
    pub(super) fn to(&self, form: Form, variant: &Variant) -> Result<Option<String>> {
        let wraps_it = |wrapper: &&TestResult| {
            wrapper.id.form() == Some(form) && (wrapper.expects != Some(Expects::Error) || expects_error(&variant.test))
        };
        if self.wrappers.iter().any(|wrapper| wraps_it(&wrapper)) {
            return Ok(Some("the form fails even around an empty test".into()));
        }
        for &hazard in &variant.hazards {
            if let Some(witness) = self.witness_of(hazard)? {
                return Ok(Some(format!("it could step on the fault that {witness} is about")));
            }
        }
        let Some(twin) = &variant.twin else { return Ok(None) };
        let is_kept = Grader { patience: 10, ..self.plain }.grade(twin)?.result.status == Status::Pass;
        Ok((!is_kept).then(|| "the reference cannot check the rewritten test, and it fails with no strain".into()))
    }

    fn witness_of(&self, hazard: Hazard) -> Result<Option<&'static str>> {
        let known = &self.witnesses[hazard as usize];
        for &witness in hazard.witnesses().iter().take_while(|_| known.get().is_none()) {
            if self.plain.grade(&embedded(witness))?.result.status != Status::Pass {
                known.get_or_init(|| Some(witness));
            }
        }
        Ok(*known.get_or_init(|| None))
    }
}

fn expects_error(test: &Test) -> bool {
    Expects::of(&test.annotations.expectation) == Expects::Error
}

fn embedded(path: &str) -> Test {
    Test::embedded(wren_test_suite::file(path).expect("the suite has this test"))
}
