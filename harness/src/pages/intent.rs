//! Which error a `//!` means, as far as the code shows it. The words of its prose decide nothing.
//!
//! Any error satisfies prose, so one that its author did not mean, such as a mistyped name, would pass without checking
//! anything.

use super::outline::{Kind, Use};
use super::probe::Prober;
use super::snippet::{ErrorClaim, ErrorKind, Snippet};
use crate::syntax::lexer::tokenize;

/// A claim, with the snippet that it is in.
#[derive(Clone, Copy)]
pub(super) struct Intent<'a>(pub &'a Snippet, pub &'a ErrorClaim);

impl Intent<'_> {
    /// Whether it must be a compile error: its author says so, or its statement has no call or operator that could fail.
    fn is_compile_error(self) -> bool {
        let is_inert = |statement: usize| {
            let code = self.0.text_of(statement);
            let tokens = tokenize(code.strip_prefix("System.print").unwrap_or(code).as_bytes());
            let is_word = |text: &[u8]| text[0].is_ascii_alphanumeric() || b"\"_".contains(&text[0]);
            self.0.outline.statements[statement].kind != Kind::Import
                && !tokens.windows(2).any(|pair| pair[0].is(".") && pair[1].is_name())
                && tokens.iter().all(|token| is_word(token.text) || token.is_any(&["(", ")", "=", "."]))
        };
        match self.1.kind {
            ErrorKind::Any => self.1.site.statement.is_some_and(is_inert),
            _ => self.1.kind == ErrorKind::Compile,
        }
    }

    /// Whether the error may be that the snippet uses this variable of its own too early, or outside its scope. One of
    /// the same name from earlier on the page would spoil that.
    pub(super) fn is_about_scope_of(self, used: &Use) -> bool {
        let Some(statement) = self.1.site.statement.map(|own| &self.0.outline.statements[own]) else { return false };
        let is_used_here = statement.span.contains(&used.at) && self.0.outline.declares(&used.name);
        (is_used_here || statement.declares.contains(&used.name)) && self.is_compile_error()
    }

    /// Whether prose can only mean a runtime error, since its statement would compile in the right surroundings: with
    /// names that the page does not give it, inside a class, a method or a loop, or with its `...` filled in.
    pub(super) fn is_on_fragment(self, is_given: impl Fn(&str) -> bool, prober: Prober) -> bool {
        let (outline, is_open) = (&self.0.outline, self.1.kind == ErrorKind::Any && !self.is_compile_error());
        let Some(top) = self.1.site.statement.filter(|_| is_open).map(|own| outline.statements[own].top) else {
            return false;
        };
        let (code, names) = (self.0.text_of(top), || outline.uses_in(top).iter().map(|used| &used.name));
        let compiles_in = |before: &str, after: &str| prober.compiles(&format!("{before}\n{code}\n{after}"), names());
        // In a block, its declarations cannot clash with the names that it is given.
        if compiles_in("{", "}") {
            return names().any(|name| !is_given(name) && !outline.declares(name));
        }
        code.contains("...")
            || code.contains('…')
            || compiles_in("class Outer_ {", "}")
            || compiles_in("class Outer_ {\nmethod() {\nwhile (true) {", "}\n}\n}")
    }
}
