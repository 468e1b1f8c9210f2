//! Known faults that a form could make a test step on.
//!
//! Each is a use of freed memory in C Wren, and so in most of its forks. Whether a variant survives one changes from
//! run to run and from build to build. The suite has tests that show each fault every time, so a variant that is exposed
//! to one runs only on an implementation that passes those.

use super::program::Program;
use crate::model::{Form, Kind as Strain};
use crate::syntax::{self, Binding, Kind, Node};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Hazard {
    /// A collection while an attribute is compiled.
    Attribute,
    /// A collection just after a string that starts a source has been read. No file of a variant starts with one.
    FirstToken,
    /// A collection of a fiber while a function still refers to one of its variables.
    CapturedFiber,
}

impl Hazard {
    pub(super) const ALL: [Hazard; 3] = [Hazard::Attribute, Hazard::FirstToken, Hazard::CapturedFiber];

    /// The tests of the embedded suite that show it.
    pub(super) fn witnesses(self) -> &'static [&'static str] {
        match self {
            Hazard::Attribute => &["system/gc/attribute_survives_collection_while_it_is_compiled.wren"],
            Hazard::FirstToken => &["system/gc/first_token_survives_collection_while_second_is_read.wren"],
            Hazard::CapturedFiber => &[
                "functions/closure/keeps_local_of_collected_paused_fiber.wren",
                "functions/closure/keeps_local_of_collected_aborted_fiber.wren",
            ],
        }
    }

    /// Whether the program could meet it in this form. In doubt, it could.
    pub(super) fn threatens(self, program: &Program, form: Form) -> bool {
        let has =
            |is_exposed: fn(Node) -> bool| program.sources().any(|code| syntax::parse(code).nodes().any(is_exposed));
        // What a test compiles while it runs can meet any collection that a form brings on.
        let compiles = |is_exposed: fn(&[u8]) -> bool| {
            let mut strings = program.sources().flat_map(syntax::scan).filter_map(|token| token.string_value());
            matches!(form.kind(), Strain::Gc | Strain::Soak)
                && program.mentions("Meta")
                && strings.any(|it| is_exposed(&it))
        };
        match self {
            Hazard::Attribute => {
                (form == Form::GcCompile && has(|node| node.kind() == Kind::Attribute))
                    || compiles(|code| code.contains(&b'#'))
            }
            Hazard::FirstToken => compiles(|code| code.trim_ascii_start().starts_with(b"\"")),
            Hazard::CapturedFiber => {
                let collects =
                    matches!(form.kind(), Strain::Hot | Strain::Gc | Strain::Soak) || program.mentions(".gc(");
                collects && program.mentions("Fiber.new") && has(is_captured_from_a_call)
            }
        }
    }
}

/// The variables of the top level are on the main fiber, which every form keeps alive.
fn is_captured_from_a_call(node: Node) -> bool {
    let Some(Binding::Local { declared_at, is_captured: true }) = node.binding() else { return false };
    node.enclosing()
        .any(|outer| matches!(outer.kind(), Kind::Function | Kind::Method) && outer.span().contains(&declared_at))
}
