//! Makes a test's variants, and keeps those on which the reference gives the expected result.
//!
//! All bounds here are on work and size, never on time, and the reference has a fixed seed and clock. So every machine admits the same variants.

use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::Arc;

use wren_ref::TracedCall;
use wren_spec::{Feature, Kind};

use super::forms::{self, Candidate, End, Subject};
use super::program::Program;
use super::spell;
use crate::judge::verdict::judge;
use crate::model::{Ending, ExpectedEnding, Form, LeftOut, Module, Modules, Observation, Origin, Place, Test};
use crate::reference;
use crate::syntax::{self, Edited, Node, TokenKind, Tree};

/// The most fuel that a test may take to be run hundreds of times, and to have any variant at all.
const LIGHT_FUEL: u64 = 20_000;
const TEST_FUEL: u64 = 200_000;
const VARIANT_FUEL: u64 = 10_000_000;
/// The depth that `limits.depth.calls` requires.
const CALL_DEPTH: usize = 2_000;
/// A larger test, with what is added to it, could need a longer jump than `limits.jumps.accepted` requires.
const MOST_TOKENS: usize = 3_000;
/// With more names, a function could come to capture more variables than `limits.captured.accepted` allows.
const MOST_NAMES: usize = 240;

/// A test in another form. It is an ordinary test, whose lines lead back to those of the original.
pub(super) struct Variant {
    pub test: Test,
    /// How many times it prints the original's output.
    pub runs: usize,
}

/// Those of the forms that can tell anything about the test. Code that does not compile never runs.
pub(super) fn meaningful<'a>(test: &Test, forms: &'a [Form]) -> impl Iterator<Item = Form> + 'a {
    let runs = !matches!(test.annotations.expectation.ending, ExpectedEnding::CompileError { .. });
    forms.iter().copied().filter(move |form| runs || matches!(form, Form::NestedFunction | Form::NestedMethod))
}

/// The test's variant in each meaningful form, or why it has none.
pub(super) fn variants(test: &Test, forms: &[Form]) -> Vec<(Form, Result<Variant, LeftOut>)> {
    let (name, mut loader) = reference::surroundings(test);
    let program = Program::gather(&name, &test.source, &mut loader);
    let original = Original::examine(test, &program);
    let variant = |form| original.as_ref().map_err(|&reason| reason)?.variant(form);
    meaningful(test, forms).map(|form| (form, variant(form))).collect()
}

/// A test that the reference passes, and what that run showed.
struct Original<'a> {
    test: &'a Test,
    subject: Subject<'a>,
    /// As the test expects, but with an error of either kind narrowed to the kind that it is.
    ending: ExpectedEnding,
    /// Why it must not be run hundreds of times, if it must not.
    unrepeatable: Option<LeftOut>,
    /// Each run of it is another chance to fail.
    is_lucky: bool,
}

impl<'a> Original<'a> {
    fn examine(test: &'a Test, program: &'a Program) -> Result<Self, LeftOut> {
        let tree = syntax::parse(&program.code);
        if !can_be_moved(test) || assigns_to_core_class(&tree) {
            return Err(LeftOut::Unsuitable);
        } else if is_too_large(&tree) {
            return Err(LeftOut::Heavy);
        }
        let place = Place::Memory { modules: as_modules(&program.modules), origin: None };
        let moved = Test::new(test.id.clone(), place, program.code.clone());
        let light = run(&moved, LIGHT_FUEL);
        let is_light = light.is_some();
        let observed = light.or_else(|| run(&moved, TEST_FUEL)).ok_or(LeftOut::Heavy)?;
        judge(&test.annotations.expectation, &observed).map_err(|_| LeftOut::Unconfirmed)?;

        let (end, ending) = match (&observed.ending, test.annotations.expectation.ending.clone()) {
            (&Ending::CompileError { line: Some(line) }, _) => {
                (End::CompileError, ExpectedEnding::CompileError { line })
            }
            (_, ExpectedEnding::AnyError { line }) => {
                (End::RuntimeError, ExpectedEnding::RuntimeError { line, message: None })
            }
            (_, ExpectedEnding::Success) => (End::Success, ExpectedEnding::Success),
            (_, ending) => (End::RuntimeError, ending),
        };
        let unrepeatable = match is_light {
            true => compiles_again(test, program).then_some(LeftOut::Unsuitable),
            false => Some(LeftOut::Heavy),
        };
        let is_lucky = rests_on_chance(&moved, program);
        let leaves_line_open = observed.output.last().is_some_and(|&last| last != b'\n');
        Ok(Original { test, subject: Subject { program, tree, end, leaves_line_open }, ending, unrepeatable, is_lucky })
    }

    fn variant(&self, form: Form) -> Result<Variant, LeftOut> {
        if let Some(reason) = self.unrepeatable.filter(|_| matches!(form, Form::Hot | Form::GcHot)) {
            return Err(reason);
        }
        let mut reason = LeftOut::Unsuitable;
        for candidate in forms::candidates(form, &self.subject).filter(|it| it.runs == 1 || !self.is_lucky) {
            let Some(test) = self.as_test(form, &candidate) else { continue };
            reason = match run(&test, VARIANT_FUEL).map(|observed| judge(&test.annotations.expectation, &observed)) {
                Some(Ok(())) => return Ok(Variant { test, runs: candidate.runs }),
                Some(Err(_)) => LeftOut::Changed,
                None => LeftOut::Heavy,
            };
        }
        Err(reason)
    }

    /// The expectation is read back from the script, so a variant that is written out is the one that was judged.
    fn as_test(&self, form: Form, candidate: &Candidate) -> Option<Test> {
        let Edited { text, origins } = spell::annotated(candidate, &self.test.annotations, &self.ending)?;
        // A line that was added stands for the test's line before it.
        let mut latest = 1;
        let line = |origin: Option<u32>| {
            latest = origin.unwrap_or(latest);
            latest
        };
        let lines = origins.into_iter().map(line).collect();
        let origin = Origin { id: self.test.id.clone(), path: PathBuf::new(), text: Arc::default(), line: 1, lines };
        let place = Place::Memory { modules: as_modules(&candidate.modules), origin: Some(Box::new(origin)) };
        Some(Test::new(self.test.id.in_form(form), place, text)).filter(|test| test.annotations.mistakes.is_empty())
    }
}

fn run(test: &Test, fuel: u64) -> Option<Observation> {
    let mut setup = reference::Setup::repeatable(fuel);
    setup.limits.call_depth = CALL_DEPTH;
    setup.observe(test)
}

fn as_modules(modules: &[(String, Vec<u8>)]) -> Modules {
    let module = |code: &[u8]| Module { source: [b"//@ module\n", code].concat(), original: PathBuf::new() };
    Modules(Arc::new(modules.iter().map(|(file, code)| (format!("{file}.wren"), module(code))).collect()))
}

/// Whether it is one file that stands for itself, and asks nothing of the host but its own modules.
fn can_be_moved(test: &Test) -> bool {
    let annotations = &test.annotations;
    let is_whole = test.origin().is_none() && test.also.is_empty() && annotations.after.is_none();
    // Its mistake may be the very way in which it ends.
    let is_cut_short =
        matches!(annotations.expectation.ending, ExpectedEnding::CompileError { .. }) && !test.source.ends_with(b"\n");
    let needs_host = test.imports.iter().any(|name| !name.starts_with('.') && !["meta", "random"].contains(&&**name))
        || test.rules().any(|rule| rule.kind == Kind::Optional(Feature::Host));
    is_whole && !is_cut_short && !needs_host && annotations.skip.is_none() && annotations.mistakes.is_empty()
}

/// After that, `variables.module.core-assign-literals` leaves open what the code that we add would do.
fn assigns_to_core_class(tree: &Tree) -> bool {
    let is_core = |target: Node| [&b"List"[..], b"Map", b"Object", b"ClassAttributes"].contains(&target.text());
    tree.nodes().any(|node| node.kind() == syntax::Kind::Assignment && node.children().next().is_some_and(is_core))
}

fn is_too_large(tree: &Tree) -> bool {
    use TokenKind::{Field, Keyword, Name, StaticField};
    let words = tree.tokens().iter().filter(|token| matches!(token.kind, Name | Keyword | Field | StaticField));
    tree.is_too_deep()
        || tree.tokens().len() > MOST_TOKENS
        || words.map(|token| token.text).collect::<HashSet<_>>().len() > MOST_NAMES
}

/// Whether it reads the clock, or a generator that has no seed.
fn rests_on_chance(test: &Test, program: &Program) -> bool {
    let is_chance = |call: &TracedCall| {
        matches!((&*call.class, &*call.signature), ("Random", "static new()") | ("System", "static clock"))
    };
    (program.mentions("random") || program.mentions("clock"))
        && reference::Setup::repeatable(TEST_FUEL).trace(test).0.iter().any(is_chance)
}

/// Whether a second run would meet what the first one's compiling left behind, much of which is unspecified.
fn compiles_again(test: &Test, program: &Program) -> bool {
    let is_broken = |code: &Vec<u8>| {
        run(&Test::in_memory("module", code.clone()), LIGHT_FUEL)
            .is_some_and(|run| matches!(run.ending, Ending::CompileError { .. }))
    };
    test.imports.iter().any(|name| name == "meta") || program.modules.iter().any(|(_, code)| is_broken(code))
}
