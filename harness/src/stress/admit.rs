//! Makes a test's variants, and keeps those whose failure would prove something.
//!
//! The reference checks each one. All bounds here are on work and size, never on time, and the reference has a fixed
//! seed and clock, so every machine admits the same variants.

use std::path::PathBuf;
use std::sync::Arc;

use bstr::ByteSlice;

use super::forms::soak::{FEWEST, LAST_LINES, ROUNDS};
use super::forms::{self, Candidate, End, Subject};
use super::hazards::Hazard;
use super::program::Program;
use super::{spell, suitability};
use crate::judge::verdict::judge;
use crate::model::{Ending, ExpectedEnding, Form, Kind, LeftOut, Module, Modules, Observation, Origin, Place, Test};
use crate::reference::{self, Setup};
use crate::syntax::{self, Edited};

/// The most fuel that a test may take to be run hundreds of times, and to have any variant at all.
const LIGHT_FUEL: u64 = 20_000;
const TEST_FUEL: u64 = 200_000;
const VARIANT_FUEL: u64 = 10_000_000;
/// The depth that `limits.depth.calls` requires.
const CALL_DEPTH: usize = 2_000;
/// A test is soaked only if the reference holds no more after the second of these numbers of rounds than the first.
const LEVEL_ROUNDS: [usize; 2] = [250, 1_000];
/// A test of the embedding API that cites this rule ends with a loop that keeps nothing.
const LEVEL_RULE: &str = "embedding.memory.level";

/// A test in another form. It is an ordinary test, whose lines lead back to those of the original.
pub(super) struct Variant {
    pub test: Test,
    /// How many times it prints the original's output.
    pub runs: usize,
    /// For a test that the reference cannot judge: the same form without its strain. An implementation that passes this
    /// has shown that the rewriting kept the test's meaning.
    pub twin: Option<Test>,
    pub hazards: Vec<Hazard>,
}

/// Those of the forms that can tell anything about the test. Code that does not compile never runs.
pub(super) fn meaningful<'a>(test: &Test, forms: &'a [Form]) -> impl Iterator<Item = Form> + 'a {
    let runs = !matches!(test.annotations.expectation.ending, ExpectedEnding::CompileError { .. });
    let (drives_a_vm, stays_level) = (drives_a_vm(test), test.rules().any(|rule| rule.id == LEVEL_RULE));
    forms.iter().copied().filter(move |form| match form {
        Form::GcApi => runs && drives_a_vm,
        Form::Locale => runs,
        Form::Soak if drives_a_vm => runs && stays_level,
        Form::NestedFunction | Form::NestedMethod => !drives_a_vm,
        _ => runs && !drives_a_vm,
    })
}

/// The test's variant in each meaningful form, or why it has none.
pub(super) fn variants(test: &Test, forms: &[Form]) -> Vec<(Form, Result<Variant, LeftOut>)> {
    let (name, mut loader) = reference::surroundings(test);
    let program = Program::gather(&name, &test.source, &mut loader);
    let original = std::cell::LazyCell::new(|| Original::examine(test, &program));
    let variant = |form| match form {
        // Nothing is rewritten, so there is nothing to check.
        Form::Locale if suitability::can_be_run_again(test) => {
            let test = Test { id: test.id.in_form(form), ..test.clone() };
            Ok(Variant { test, runs: 1, twin: None, hazards: Vec::new() })
        }
        Form::Soak if drives_a_vm(test) && test.origin().is_none() => {
            let original = Original::confirmed(test, &program);
            let candidate = forms::soak::prolonged(&original.subject);
            let test = candidate.and_then(|it| original.as_test(form, &it)).ok_or(LeftOut::Unsuitable)?;
            weigh(&test, 1).map(|_| Variant { test, runs: 1, twin: None, hazards: Vec::new() })
        }
        _ => original.as_ref().map_err(|&reason| reason)?.variant(form),
    };
    meaningful(test, forms).map(|form| (form, variant(form))).collect()
}

/// A script of our own, which succeeds, in the form `soak`.
pub(super) fn unchecked_soak(code: &str) -> Test {
    let (test, program) = (Test::in_memory("soak.wren", code), Program { code: code.into(), modules: Vec::new() });
    let original = Original::confirmed(&test, &program);
    let candidate = forms::candidates(Form::Soak, &original.subject).next();
    candidate.and_then(|candidate| original.as_test(Form::Soak, &candidate)).expect("our own script suits the form")
}

/// A variant in the form `soak`, with another number of rounds.
pub(super) fn with_rounds(variant: &Test, rounds: usize) -> Test {
    let source = variant.source.replacen(format!("{ROUNDS}{FEWEST}"), format!("{ROUNDS}{rounds}"), 1);
    Test { source: source.into(), ..variant.clone() }
}

/// A test, and what a run of it on the reference showed.
struct Original<'a> {
    test: &'a Test,
    subject: Subject<'a>,
    /// As the test expects, but with an error of either kind narrowed to the kind that it is.
    ending: ExpectedEnding,
    /// The reference passes it.
    is_confirmed: bool,
    is_light: bool,
    /// Each run of it is another chance to fail.
    is_lucky: bool,
}

impl<'a> Original<'a> {
    fn new(test: &'a Test, program: &'a Program, ending: ExpectedEnding) -> Self {
        let end = match ending {
            ExpectedEnding::Success => End::Success,
            ExpectedEnding::CompileError { .. } => End::CompileError,
            _ => End::RuntimeError,
        };
        let subject =
            Subject { program, tree: syntax::parse(&program.code), end, leaves_line_open: false, is_calm: false };
        Original { test, subject, ending, is_confirmed: false, is_light: true, is_lucky: false }
    }

    /// For a script that is known to succeed.
    fn confirmed(test: &'a Test, program: &'a Program) -> Self {
        Original { is_confirmed: true, ..Original::new(test, program, ExpectedEnding::Success) }
    }

    fn examine(test: &'a Test, program: &'a Program) -> Result<Self, LeftOut> {
        let expectation = &test.annotations.expectation;
        let mut original = Original::new(test, program, expectation.ending.clone());
        suitability::check_rewritable(test, &original.subject.tree)?;
        let place = Place::Memory { modules: as_modules(&program.modules), origin: None };
        let moved = Test::new(test.id.clone(), place, program.code.clone());
        let light = run(&moved, LIGHT_FUEL);
        let is_light = light.is_some();
        let observed = light.or_else(|| run(&moved, TEST_FUEL)).ok_or(LeftOut::Heavy)?;
        if judge(expectation, &observed).is_err() {
            // It may be a test of something that the reference lacks, unless it is only the move that it minds.
            let is_foreign = !matches!(test.place, Place::Embedded(_))
                && !drives_a_vm(test)
                && run(test, TEST_FUEL).is_none_or(|observed| judge(expectation, &observed).is_err());
            let is_lucky = program.mentions("Random.new()") || program.mentions("System.clock");
            let has_plain_end =
                matches!(original.ending, ExpectedEnding::Success | ExpectedEnding::RuntimeError { .. });
            return (is_foreign && has_plain_end)
                .then_some(Original { is_lucky, ..original })
                .ok_or(LeftOut::Unconfirmed);
        }

        match (&observed.ending, &original.ending) {
            (&Ending::CompileError { line: Some(line) }, _) => {
                (original.subject.end, original.ending) = (End::CompileError, ExpectedEnding::CompileError { line });
            }
            (_, &ExpectedEnding::AnyError { line }) => {
                original.ending = ExpectedEnding::RuntimeError { line, message: None }
            }
            _ => {}
        }
        original.subject.leaves_line_open = observed.output.last().is_some_and(|&last| last != b'\n');
        let is_lucky = suitability::rests_on_chance(&moved, program, &setup(&moved, TEST_FUEL));
        Ok(Original { is_confirmed: true, is_light, is_lucky, ..original })
    }

    fn variant(&self, form: Form) -> Result<Variant, LeftOut> {
        if matches!(form, Form::Hot | Form::GcHot | Form::Soak) {
            self.check_repeatable(form)?;
        }
        let mut reason = LeftOut::Unsuitable;
        let candidates = forms::candidates(form, &self.subject).enumerate();
        for (place, candidate) in candidates.filter(|(_, candidate)| candidate.runs == 1 || !self.is_lucky) {
            let Some(test) = self.as_test(form, &candidate) else { continue };
            let twin = match self.is_confirmed {
                true if form == Form::Soak => check_level(&test).map(|()| None),
                true => check(&test).map(|()| None),
                false => self.twin(form, place).map(Some).ok_or(LeftOut::Unconfirmed),
            };
            let threatens = |hazard: &Hazard| hazard.threatens(self.subject.program, form);
            match twin {
                Ok(twin) => {
                    let hazards = Hazard::ALL.into_iter().filter(threatens).collect();
                    return Ok(Variant { test, runs: candidate.runs, twin, hazards });
                }
                Err(why) => reason = why,
            }
        }
        Err(reason)
    }

    /// A later run would meet what the first one's compiling left behind, much of which is unspecified. That can change
    /// its output, which `soak` does not judge.
    fn check_repeatable(&self, form: Form) -> Result<(), LeftOut> {
        let is_broken = |(_, code): &(String, Vec<u8>)| {
            run(&Test::in_memory("module", code.clone()), LIGHT_FUEL)
                .is_some_and(|run| matches!(run.ending, Ending::CompileError { .. }))
        };
        let compiles = form != Form::Soak && self.test.imports.iter().any(|name| name == "meta");
        if !self.is_light {
            Err(LeftOut::Heavy)
        } else if compiles || (self.is_confirmed && self.subject.program.modules.iter().any(is_broken)) {
            Err(LeftOut::Unsuitable)
        } else {
            Ok(())
        }
    }

    /// The calm twin of the candidate in this place. A form whose strain is its very shape has none.
    fn twin(&self, form: Form, place: usize) -> Option<Test> {
        let has_one = matches!(form.kind(), Kind::Hot | Kind::Gc) || matches!(form, Form::DeepStack | Form::DeepMoving);
        let calm = Subject { is_calm: true, tree: self.subject.tree.clone(), ..self.subject };
        let candidate = forms::candidates(form, &calm).nth(place).filter(|_| has_one)?;
        self.as_test(form, &candidate)
    }

    /// The expectation is read back from the script, so a variant that is written out is the one that was judged.
    fn as_test(&self, form: Form, candidate: &Candidate) -> Option<Test> {
        let Edited { text, origins } = match form {
            Form::Soak => spell::soaking(candidate, &self.test.annotations),
            _ => spell::annotated(candidate, &self.test.annotations, &self.ending)?,
        };
        // A line that was added stands for the test's line before it.
        let mut latest = 1;
        let line = |origin: Option<u32>| {
            latest = origin.unwrap_or(latest);
            latest
        };
        let lines = origins.into_iter().map(line).collect();
        let origin = Origin { id: self.test.id.clone(), path: PathBuf::new(), text: Arc::default(), line: 1, lines };
        // A fork may have another way to write functions. Any method that returns its block will do for ours.
        let may_lack_fn_new = !self.is_confirmed && !self.subject.program.mentions("Fn.new");
        let respell = |code: &[u8]| if may_lack_fn_new { code.replace("Fn.new {", "[].add {") } else { code.to_vec() };
        let modules: Vec<_> = candidate.modules.iter().map(|(file, code)| (file.clone(), respell(code))).collect();
        let place = Place::Memory { modules: as_modules(&modules), origin: Some(Box::new(origin)) };
        let mut test = Test::new(self.test.id.in_form(form), place, respell(&text));
        test.conditions.is_weighed = form == Form::Soak;
        test.annotations.is_message_excused = self.test.annotations.is_message_excused;
        Some(test).filter(|test| test.annotations.mistakes.is_empty())
    }
}

fn check(variant: &Test) -> Result<(), LeftOut> {
    let observed = run(variant, VARIANT_FUEL).ok_or(LeftOut::Heavy)?;
    judge(&variant.annotations.expectation, &observed).map_err(|_| LeftOut::Changed)
}

/// A test may rightly keep more with each round, as in a static field, or print more.
fn check_level(variant: &Test) -> Result<(), LeftOut> {
    let [(few, short), (many, long)] = [weigh(variant, LEVEL_ROUNDS[0])?, weigh(variant, LEVEL_ROUNDS[1])?];
    // A round prints one byte at most, and anything that it keeps takes more than that.
    (many < few + LEVEL_ROUNDS[1] as u64 && long < short + LEVEL_ROUNDS[1]).then_some(()).ok_or(LeftOut::Changed)
}

/// The bytes that the reference holds after so many rounds, and those that it has printed.
fn weigh(variant: &Test, rounds: usize) -> Result<(u64, usize), LeftOut> {
    let observed = run(&with_rounds(variant, rounds), VARIANT_FUEL).ok_or(LeftOut::Heavy)?;
    let has_ended = observed.ending == Ending::Success && observed.output.trim_end().ends_with_str(LAST_LINES[1]);
    observed.peak_memory.filter(|_| has_ended).map(|bytes| (bytes, observed.output.len())).ok_or(LeftOut::Changed)
}

fn run(test: &Test, fuel: u64) -> Option<Observation> {
    setup(test, fuel).observe(test)
}

fn setup(test: &Test, fuel: u64) -> Setup {
    let mut setup = Setup { has_host: drives_a_vm(test), ..Setup::repeatable(fuel) };
    setup.limits.call_depth = CALL_DEPTH;
    setup
}

/// Whether it is a test of the embedding API.
pub(super) fn drives_a_vm(test: &Test) -> bool {
    test.imports.iter().any(|name| name == "host")
}

fn as_modules(modules: &[(String, Vec<u8>)]) -> Modules {
    let module = |code: &[u8]| Module { source: [b"//@ module\n", code].concat(), original: PathBuf::new() };
    Modules(Arc::new(modules.iter().map(|(file, code)| (format!("{file}.wren"), module(code))).collect()))
}
