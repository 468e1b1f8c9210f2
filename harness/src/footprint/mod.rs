//! What a test uses: the constructs that it is written with, and the built-in methods that it calls.
//!
//! The first come from the harness's parser, and the second from a traced run on the reference. Nothing is labelled by hand.

mod basis;
mod constructs;
mod stages;
#[cfg(test)]
mod tests;
mod thing;
mod vocabulary;

use std::cell::LazyCell;

pub use wren_ref::Oddity;
use wren_ref::{Caller, Case, TracedCall};

pub use basis::message_basis;
pub use stages::Stage;
pub use thing::Thing;

use crate::model::{ExpectedEnding, Test};
use crate::reference::{Setup, imported_modules, surroundings};
use crate::syntax;

/// The calls that a script first makes after this many steps are not seen.
const FUEL: u64 = 1_000_000;

/// The things that a test uses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Footprint {
    /// In order, and each once.
    uses: Vec<Use>,
    stage: Stage,
}

/// One thing, in one place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Use {
    pub thing: Thing,
    /// The test asks for it. Otherwise the reference's core library called it, and another Wren's need not.
    pub is_direct: bool,
    /// The line of the test's own file that led to it. There is none in an imported module.
    pub line: Option<u32>,
    /// What is odd about the receiver, and about the first argument, where the test decides them.
    pub oddities: [Option<Oddity>; 2],
}

impl Use {
    fn written(thing: Thing, line: Option<u32>) -> Self {
        Use { thing, is_direct: true, line, oddities: [None; 2] }
    }
}

impl Footprint {
    /// This runs the test on the reference, so it is best done once, and only when needed.
    pub fn of(test: &Test) -> Self {
        let mut uses: Vec<Use> = test.parts().flat_map(|part| uses_of(part, std::ptr::eq(part, test))).collect();
        uses.sort_unstable();
        uses.dedup();
        uses.shrink_to_fit();
        let mut footprint = Footprint { uses, stage: Stage::FIRST };
        let stages = footprint.direct().map(Stage::of_thing).chain(test.rules().map(Stage::of_rule));
        let named = test.parts().flat_map(|part| syntax::scan(&part.source)).filter(|token| token.is_name());
        footprint.stage =
            stages.chain(named.filter_map(|token| Stage::of_class(token.text))).max().unwrap_or(Stage::FIRST);
        footprint
    }

    /// The constructs that a piece of source is written with, in order and each once. It is not run.
    pub fn constructs_in(source: &[u8]) -> Vec<Thing> {
        let mut things: Vec<Thing> = constructs::find(source).into_iter().map(|(thing, _)| thing).collect();
        things.sort_unstable();
        things.dedup();
        things
    }

    pub fn uses(&self) -> &[Use] {
        &self.uses
    }

    /// What any Wren needs in order to pass the test: its constructs, the methods that it calls by name, the `iterate(_)`
    /// and `iteratorValue(_)` of its loops, and the `toString` of each value that it turns into text.
    pub fn direct(&self) -> impl Iterator<Item = Thing> {
        self.by_thing().filter(|uses| uses.iter().any(|it| it.is_direct)).map(|uses| uses[0].thing)
    }

    /// The methods that only the reference's core library calls.
    pub fn indirect(&self) -> impl Iterator<Item = Thing> {
        self.by_thing().filter(|uses| !uses.iter().any(|it| it.is_direct)).map(|uses| uses[0].thing)
    }

    /// The uses of each thing together.
    pub fn by_thing(&self) -> impl Iterator<Item = &[Use]> {
        self.uses.chunk_by(|one, other| one.thing == other.thing)
    }

    /// Whether it uses this, directly or not.
    pub fn has(&self, thing: Thing) -> bool {
        self.uses.binary_search_by_key(&thing, |it| it.thing).is_ok()
    }

    /// The first stage that covers all that it uses directly, the core classes that it names, and the rules that it cites.
    pub fn stage(&self) -> Stage {
        self.stage
    }
}

fn uses_of(script: &Test, has_lines: bool) -> Vec<Use> {
    let place = |line| has_lines.then(|| script.original_line(line));
    let written =
        |source: &[u8], line| Footprint::constructs_in(source).into_iter().map(move |thing| Use::written(thing, line));
    // A compiler stops at the error that a test is about, and then nothing runs.
    let last_line = match script.annotations.expectation.ending {
        ExpectedEnding::CompileError { line } => Some(line),
        _ => None,
    };
    let own =
        constructs::find(&script.source).into_iter().filter(|&(_, line)| last_line.is_none_or(|last| line <= last));
    let mut uses: Vec<Use> = own.map(|(thing, line)| Use::written(thing, place(line))).collect();
    if last_line.is_some() {
        return uses;
    }
    uses.extend(imported_modules(script).iter().flat_map(|module| written(&module.source, None)));

    let module = surroundings(script).0;
    let setup = Setup { has_host: true, ..Setup::repeatable(FUEL) };
    let (calls, observed) = setup.trace(script);
    // No one call shows whether a finished fiber's result matters, so the script is run again without any.
    let needs_fiber_result = LazyCell::new(|| {
        let without = Setup { drops_fiber_results: true, ..setup };
        observed.is_some() && without.observe(script) != observed
    });
    for call in calls {
        let line = place(call.line).filter(|_| call.module == module);
        uses.extend(call.compiled.iter().flat_map(|source| written(source, line)));
        let name = format!("{}.{}", call.class, call.signature.trim_start_matches("static "));
        let is_direct = is_direct(&call);
        // Any library walks the sequence that it is given, but its other values are of its own choosing.
        let [receiver, argument] = call.oddities;
        let oddities =
            [receiver.filter(|_| is_direct || call.signature == "iterate(_)"), argument.filter(|_| is_direct)];
        uses.extend(Thing::named(&name).map(|thing| Use { thing, is_direct, line, oddities }));
        let runs_fiber = name.starts_with("Fiber.call(") || name.starts_with("Fiber.try(");
        let case = case_of(&call, |name| uses.iter().any(|it| it.line == line && it.thing.name() == name))
            .or((runs_fiber && *needs_fiber_result).then_some("fiber-result"));
        uses.extend(case.and_then(Thing::named).map(|thing| Use { is_direct, ..Use::written(thing, line) }));
    }
    uses
}

/// The name of the case of a built-in method that a call needs, if it has a rule of its own.
fn case_of(call: &TracedCall, is_on_its_line: impl Fn(&str) -> bool) -> Option<&'static str> {
    Some(match call.case {
        Some(Case::SpecialNumberText) => "special-number-text",
        Some(Case::ExponentText) => "exponent-text",
        Some(Case::NonStringError) => "non-string-error",
        Some(Case::ZeroRepeat) => "zero-repeat",
        Some(Case::SliceAtEnd) => "slice-at-end",
        Some(Case::ZeroCondition) => "zero-condition",
        None if call.signature == "[_]=(_)" && is_on_its_line("subscript-assignment-value") => "store-value",
        // The docs give String a `count` of its own.
        None if call.class == "Sequence" && call.receiver == "String" && call.signature != "count" => {
            "string-as-sequence"
        }
        None => return None,
    })
}

fn is_direct(call: &TracedCall) -> bool {
    match call.caller {
        Caller::Script => true,
        Caller::Construct => call.signature.starts_with("iterat"),
        Caller::Library => call.signature == "toString",
    }
}
