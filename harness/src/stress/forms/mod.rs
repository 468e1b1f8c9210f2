//! The transformations. Each is a pure function of a test's code and of how it ends.

mod api;
mod deep;
mod gc;
mod hot;
mod nested;
mod probes;
pub(super) mod soak;

use super::enclose::{Classes, Enclosed, Variables, enclose};
use super::places;
use super::program::Program;
use crate::model::Form;
use crate::syntax::{Edited, Edits, Kind, Tree};

/// A test, as the transformations see it.
pub(super) struct Subject<'a> {
    pub program: &'a Program,
    pub tree: Tree<'a>,
    pub end: End,
    /// Its output stops in the middle of a line.
    pub leaves_line_open: bool,
    /// The form is to keep its shape and leave out its strain: the collections, the depth and most of the runs.
    pub is_calm: bool,
}

/// How a test ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum End {
    Success,
    RuntimeError,
    CompileError,
}

/// A variant, but for its annotations.
pub(super) struct Candidate {
    pub script: Edited,
    /// As in [`Program::modules`].
    pub modules: Vec<(String, Vec<u8>)>,
    /// How many times it prints the test's output.
    pub runs: usize,
}

/// The ways to put a test into a form, best first.
pub(super) fn candidates<'a>(form: Form, subject: &'a Subject) -> impl Iterator<Item = Candidate> + 'a {
    use Classes::{Hoisted, HoistedIfStateless, Local};
    // Classes are hoisted by choice, so that an implementation with faulty local classes fails few forms for it.
    let placements: &[Classes] = match form {
        Form::GcSteps => &[Hoisted],
        // These two have a first and a second way of their own.
        Form::GcCompile | Form::GcApi => &[Local, Local],
        _ if subject.class_count() == 0 || subject.end == End::CompileError => &[Local],
        Form::Hot | Form::GcHot | Form::Soak => &[Hoisted, HoistedIfStateless],
        Form::NestedFunction => &[Local, Hoisted],
        _ => &[Hoisted, Local],
    };
    let candidate = move |(way, &classes)| match form {
        Form::Hot => hot::repeated(subject, classes, ""),
        Form::GcSteps => Some(gc::between_statements(subject)),
        Form::GcHot => gc::while_hot(subject, classes),
        Form::GcCompile if way == 0 => gc::while_compiling(subject),
        Form::GcCompile => Some(gc::while_importing(subject)),
        Form::GcApi => api::before_each_step(subject, way == 1),
        Form::Locale => None,
        Form::Soak => soak::repeated(subject, classes),
        Form::NestedFunction => Some(nested::in_function(subject, classes)),
        Form::NestedMethod => Some(nested::in_method(subject, classes)),
        Form::NestedFiber => Some(nested::in_fiber(subject, classes)),
        Form::DeepStack => Some(deep::under_calls(subject, classes)),
        Form::DeepMoving => Some(deep::on_moving_stack(subject, classes)),
        Form::DeepWide => Some(deep::with_wide_operands(subject, classes)),
    };
    placements.iter().enumerate().filter_map(candidate).map(|candidate| subject.holding_its_fiber(candidate))
}

impl Subject<'_> {
    fn enclose(&self, edits: Edits, classes: Classes, variables: Variables) -> Enclosed {
        let (edits, classes, variables) = match self.end {
            End::CompileError => (Edits::default(), Classes::Local, Variables::AsWritten),
            _ => (edits, classes, variables),
        };
        enclose(&self.tree, edits, classes, variables)
    }

    /// The edits that put this statement in each of the first so many gaps that are wanted.
    fn filling(&self, statement: &str, most: usize, is_wanted: impl Fn(&places::Gap) -> bool) -> Edits {
        let mut edits = Edits::default();
        for gap in places::gaps(&self.tree).into_iter().filter(is_wanted).take(most) {
            edits.insert(gap.at, format!("{statement}\n"));
        }
        edits
    }

    /// A form puts the test's variables on the main fiber's stack, and C Wren frees that once a transfer has left it.
    /// The suite has tests for that.
    fn holding_its_fiber(&self, candidate: Candidate) -> Candidate {
        let mut script = Edited::default();
        if self.end != End::CompileError && self.program.mentions("transfer") {
            script.add("var StressMain = Fiber.current");
        }
        script.append(&candidate.script);
        Candidate { script, ..candidate }
    }

    fn class_count(&self) -> usize {
        self.tree.nodes().filter(|node| node.kind() == Kind::Class).count()
    }

    /// What must follow a run of the test, for the next run's output to start a line.
    fn end_of_line(&self) -> &'static str {
        if self.leaves_line_open { "System.print()" } else { "" }
    }

    /// A candidate that runs the test once, with its own modules.
    fn once(&self, script: Edited) -> Candidate {
        Candidate { script, modules: self.program.modules.clone(), runs: 1 }
    }
}
