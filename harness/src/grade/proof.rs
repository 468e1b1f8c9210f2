//! A refusal for the wrong reason proves nothing: what lacks a feature refuses its misuses along with all the rest.

use std::collections::HashMap;

use crate::model::rules::topic_of;
use crate::model::{Expects, Level, TestResult};

/// What a test is about, and what it expects.
#[derive(Clone, Debug)]
pub(crate) struct Claim {
    /// Its topic, its chapter, and the whole run.
    scopes: [String; 3],
    expects: Option<Expects>,
}

impl Claim {
    pub(crate) fn of(result: &TestResult) -> Self {
        let topic = topic(result);
        let chapter = if result.rules.is_empty() { topic.rsplit_once('/') } else { topic.split_once('.') };
        let scopes = [topic, chapter.map_or(topic, |(chapter, _)| chapter), ""];
        // A fork's own tests prove nothing of the suite's.
        let side = if result.is_own { "own " } else { "" };
        Claim { scopes: scopes.map(|scope| format!("{side}{scope}")), expects: result.expects }
    }
}

/// For each scope that has a valid test, whether one passes.
///
/// A valid test counts only if it prints, since doing nothing at all would pass the others. One that was skipped or
/// has no result counts as not passed, or else leaving it out would prove its neighbors.
pub(crate) struct Evidence<'a>(HashMap<&'a str, bool>);

impl<'a> Evidence<'a> {
    pub(crate) fn of<'r>(tests: impl IntoIterator<Item = (&'a Claim, Option<&'r TestResult>)>) -> Self {
        let mut has_valid_pass = HashMap::new();
        for (claim, result) in tests.into_iter().filter(|(claim, _)| claim.expects == Some(Expects::Output)) {
            for scope in &claim.scopes {
                *has_valid_pass.entry(&**scope).or_default() |= result.is_some_and(|it| it.passes(Level::Outcome));
            }
        }
        Evidence(has_valid_pass)
    }

    /// Whether the result is an expected error where no valid program passes. The narrowest scope that has one decides.
    pub(crate) fn doubts(&self, claim: &Claim, result: &TestResult) -> bool {
        let is_refusal = claim.expects.is_some_and(Expects::is_error) && result.passes(Level::Outcome);
        is_refusal && claim.scopes.iter().find_map(|scope| self.0.get(&**scope)) == Some(&false)
    }
}

/// Marks the passes of error tests in each topic of which no valid program passes.
pub(crate) fn mark_unproven(tests: &mut [TestResult]) {
    mark_unproven_variants(&[], tests);
}

/// The same among variants, which are also never better proven than the plain `tests` are.
pub(crate) fn mark_unproven_variants(tests: &[TestResult], variants: &mut [TestResult]) {
    let [plain, claims] = [tests, &*variants].map(|results| results.iter().map(Claim::of).collect::<Vec<_>>());
    let evidence = [(&plain, tests), (&claims, &*variants)]
        .map(|(claims, results)| Evidence::of(claims.iter().zip(results.iter().map(Some))));
    for (variant, claim) in variants.iter_mut().zip(&claims) {
        variant.unproven = evidence.iter().any(|evidence| evidence.doubts(claim, variant));
    }
}

/// The topic that a test is about: that of its first rule, or else its folder or page.
pub(crate) fn topic(result: &TestResult) -> &str {
    let of_rule = result.rules.first().map(|id| topic_of(id));
    of_rule.unwrap_or(if result.origin.is_some() { result.id.file() } else { result.id.folder() })
}
