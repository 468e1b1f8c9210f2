//! Which tests of the embedded suite are soaked when none is named.
//!
//! Soaking them all takes a quarter of an hour, and most would only repeat the calls of a shorter one. So each rule is
//! soaked by its shortest test, and by as many more as it takes to call each method of its topic that its tests call.
//! The choice looks at the whole suite, so it is the same in every shard.

use std::collections::{HashMap, HashSet};
use std::sync::{LazyLock, OnceLock};

use super::admit;
use crate::footprint::{Footprint, Thing};
use crate::model::rules::topic_of;
use crate::model::{Form, Place, Test, TestId};

/// The tests that cite one rule first.
#[derive(Default)]
struct Peers {
    tests: Vec<Test>,
    passed_over: OnceLock<HashSet<TestId>>,
}

static BY_RULE: LazyLock<HashMap<&str, Peers>> = LazyLock::new(|| {
    let mut by_rule = HashMap::<_, Peers>::new();
    for test in wren_test_suite::files().map(Test::embedded).filter(can_be_passed_over) {
        let Some(rule) = test.rules().next() else { continue };
        by_rule.entry(rule.id).or_default().tests.push(test);
    }
    by_rule
});

/// Whether shorter tests soak all that this one is about.
pub(super) fn is_passed_over(test: &Test) -> bool {
    let Some(rule) = test.rules().next().filter(|_| can_be_passed_over(test)) else { return false };
    let peers = &BY_RULE[rule.id];
    peers.passed_over.get_or_init(|| passed_over(rule.id, &peers.tests)).contains(&test.id)
}

/// A test of the embedding API can be soaked only if it was written for that.
fn can_be_passed_over(test: &Test) -> bool {
    let has_the_form = admit::meaningful(test, &[Form::Soak]).next().is_some();
    matches!(test.place, Place::Embedded(_)) && test.is_runnable() && has_the_form && !admit::drives_a_vm(test)
}

fn passed_over(rule: &str, tests: &[Test]) -> HashSet<TestId> {
    // Each further rule is another reason for which an implementation might skip the test, or fail it.
    let mut tests = Vec::from_iter(tests);
    tests.sort_by_key(|test| (test.annotations.rules.len(), test.source.len(), &test.id));
    let is_of_topic = |thing: &Thing| thing.method().is_some_and(|method| topic_of(method.rule) == topic_of(rule));
    let (mut soaked, mut passed_over) = (None::<HashSet<Thing>>, HashSet::new());
    for test in tests {
        let methods: HashSet<Thing> = Footprint::of(test).direct().filter(is_of_topic).collect();
        if soaked.as_ref().is_some_and(|soaked| methods.is_subset(soaked)) {
            passed_over.insert(test.id.clone());
        } else if is_soaked_everywhere(test) {
            soaked.get_or_insert_default().extend(methods);
        }
    }
    passed_over
}

fn is_soaked_everywhere(test: &Test) -> bool {
    admit::variants(test, &[Form::Soak]).iter().any(|(_, it)| it.as_ref().is_ok_and(|it| it.hazards.is_empty()))
}
