//! Which tests can be rewritten at all, and which can be repeated.

use std::collections::HashSet;

use wren_ref::TracedCall;
use wren_spec::spec;

use super::program::Program;
use crate::model::{ExpectedEnding, LeftOut, Test};
use crate::reference::Setup;
use crate::syntax::{Kind, Node, TokenKind, Tree};

/// A larger test, with what is added to it, could need a longer jump than `limits.jumps.accepted` requires.
const MOST_TOKENS: usize = 3_000;
/// With more names, a function could come to capture more variables than `limits.captured.accepted` allows.
const MOST_NAMES: usize = 240;

/// Whether it is one file that stands for itself, and whose result says something about the next run's.
pub(super) fn can_be_run_again(test: &Test) -> bool {
    let annotations = &test.annotations;
    let is_whole = test.origin().is_none() && test.also.is_empty() && annotations.after.is_none();
    let is_steady = spec().tests_of_same_undefined_behavior(&test.id).is_empty();
    is_whole && is_steady && annotations.skip.is_none() && annotations.mistakes.is_empty()
}

/// Refuses a test whose code, given as its `tree`, cannot have more added to it.
pub(super) fn check_rewritable(test: &Test, tree: &Tree) -> Result<(), LeftOut> {
    // Its mistake may be the very way in which it ends.
    let is_cut_short = matches!(test.annotations.expectation.ending, ExpectedEnding::CompileError { .. })
        && !test.source.ends_with(b"\n");
    if !can_be_run_again(test) || is_cut_short || assigns_to_core_class(tree) {
        Err(LeftOut::Unsuitable)
    } else if is_too_large(tree) {
        Err(LeftOut::Heavy)
    } else {
        Ok(())
    }
}

/// After that, `variables.module.core-assign-literals` leaves open what the code that we add would do.
fn assigns_to_core_class(tree: &Tree) -> bool {
    let is_core = |target: Node| [&b"List"[..], b"Map", b"Object", b"ClassAttributes"].contains(&target.text());
    tree.nodes().any(|node| node.kind() == Kind::Assignment && node.children().next().is_some_and(is_core))
}

fn is_too_large(tree: &Tree) -> bool {
    use TokenKind::{Field, Keyword, Name, StaticField};
    let words = tree.tokens().iter().filter(|token| matches!(token.kind, Name | Keyword | Field | StaticField));
    tree.is_too_deep()
        || tree.tokens().len() > MOST_TOKENS
        || words.map(|token| token.text).collect::<HashSet<_>>().len() > MOST_NAMES
}

/// Whether it reads the clock, or a generator that has no seed.
pub(super) fn rests_on_chance(test: &Test, program: &Program, setup: &Setup) -> bool {
    let is_chance = |call: &TracedCall| {
        matches!((&*call.class, &*call.signature), ("Random", "static new()") | ("System", "static clock"))
    };
    (program.mentions("random") || program.mentions("clock")) && setup.trace(test).0.iter().any(is_chance)
}
