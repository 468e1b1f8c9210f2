//! Which error a `//!` means, as far as the code shows it. The words of its prose decide nothing.
//!
//! Any error satisfies prose, so one that its author did not mean, such as a mistyped name, would pass without checking
//! anything.

use super::probe::Prober;
use super::snippet::{ErrorClaim, ErrorKind, Snippet, Use};
use crate::syntax::{Kind, Node};

/// A claim, with the snippet that it is in.
#[derive(Clone, Copy)]
pub(super) struct Intent<'a>(pub &'a Snippet<'a>, pub &'a ErrorClaim<'a>);

impl Intent<'_> {
    /// Whether it must be a compile error: its author says so, or its statement has no call or operator that could fail.
    fn is_compile_error(self) -> bool {
        let is_inert = |node: Node| match node.kind() {
            Kind::Call => node.is("print") && node.receiver().is_some_and(|receiver| receiver.is("System")),
            Kind::Variable | Kind::Field | Kind::This | Kind::Literal | Kind::Group | Kind::Arguments => true,
            Kind::ExpressionStatement | Kind::Var | Kind::Assignment | Kind::Break | Kind::Continue | Kind::Return => {
                true
            }
            _ => false,
        };
        match self.1.kind {
            ErrorKind::Any => self.1.site.statement.is_some_and(|statement| statement.descendants().all(is_inert)),
            _ => self.1.kind == ErrorKind::Compile,
        }
    }

    /// Whether the error may be that the snippet uses this variable of its own too early, or outside its scope. One of
    /// the same name from earlier on the page would spoil that.
    pub(super) fn is_about_scope_of(self, used: Use) -> bool {
        let Some(statement) = self.1.site.statement.filter(|_| self.is_compile_error()) else { return false };
        self.0.declared_by(statement).contains(&used.name)
            || (statement.contains(used.node) && self.0.declares(used.name))
    }

    /// Whether prose can only mean a runtime error, since its statement would compile in the right surroundings: with
    /// names that the page does not give it, inside a class, a method or a loop, or with its `...` filled in.
    pub(super) fn is_on_fragment(self, is_given: impl Fn(&str) -> bool, prober: Prober) -> bool {
        let Intent(snippet, claim) = self;
        let own = claim.site.statement.filter(|_| claim.kind == ErrorKind::Any && !self.is_compile_error());
        let Some(top) = own.and_then(|own| snippet.top_level().find(|top| top.contains(own))) else { return false };
        let (code, names) = (snippet.text_of(top), || snippet.uses_in(top).map(|used| used.name));
        let compiles_in = |before: &str, after: &str| prober.compiles(&format!("{before}\n{code}\n{after}"), names());
        // In a block, its declarations cannot clash with the names that it is given.
        if compiles_in("{", "}") {
            return names().any(|name| !is_given(name) && !snippet.declares(name));
        }
        code.contains("...")
            || code.contains('…')
            || compiles_in("class Outer_ {", "}")
            || compiles_in("class Outer_ {\nmethod() {\nwhile (true) {", "}\n}\n}")
    }
}
