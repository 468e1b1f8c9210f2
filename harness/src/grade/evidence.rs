//! What the tests of a run use and expect. Causes and stages are found from this and the results.

use std::borrow::Borrow;
use std::collections::HashMap;

use bstr::ByteSlice;
use rayon::prelude::*;

use crate::footprint::{Footprint, Stage};
use crate::model::{ExpectedEnding, Test, TestId};
use crate::support::text::clip;

const KEPT_TEXT_BYTES: usize = 2048;

/// It takes a run of each test on the reference, so it is gathered only when something fails.
#[derive(Debug, Default)]
pub(crate) struct Evidence(HashMap<String, Traits>);

#[derive(Debug)]
pub(crate) struct Traits {
    pub footprint: Footprint,
    pub rules: Vec<String>,
    /// The length of its source.
    pub size: usize,
    pub ending: ExpectedEnding,
    /// Its expected message, and the start of its expected output.
    pub expected_text: String,
}

impl Evidence {
    pub(crate) fn gather(tests: impl IntoParallelIterator<Item: Borrow<Test>>) -> Self {
        Evidence(tests.into_par_iter().map(|test| (test.borrow().id.0.clone(), Traits::of(test.borrow()))).collect())
    }

    /// A variant has those of its test.
    pub(crate) fn of(&self, id: &TestId) -> Option<&Traits> {
        self.0.get(if id.form().is_some() { id.file() } else { id })
    }

    pub(crate) fn stage_of(&self, id: &TestId) -> Option<Stage> {
        Some(self.of(id)?.footprint.stage())
    }
}

impl Traits {
    fn of(test: &Test) -> Self {
        let expectation = &test.annotations.expectation;
        let message = expectation.ending.message().map_or(&[][..], |message| message);
        let text = clip(&[message, b"\n", &expectation.output_text()].concat(), KEPT_TEXT_BYTES);
        Traits {
            footprint: Footprint::of(test),
            rules: test.annotations.rules.clone(),
            size: test.source.len(),
            ending: expectation.ending.clone(),
            expected_text: text.to_str_lossy().into_owned(),
        }
    }
}
