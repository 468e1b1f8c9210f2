//! Which error a `//!` in prose means, where the answer decides how its snippet is set up.
//!
//! Any error satisfies prose, so an error of our own making, such as a name that we did not provide, would pass
//! without checking anything. A phrase alone therefore never decides: the statement must also have no other way to
//! fail, or the prose must be about the very name.

use super::outline::{Kind, Use};
use super::snippet::{ErrorClaim, ErrorKind, Snippet};
use crate::model::Lack;
use crate::syntax::lexer::tokenize;

const UNDEFINED: &str = "undefined|undeclared|not defined|not declared|never defined|never declared|not yet defined|\
    not yet declared|not been defined|not been declared|exist|exists|scope|no such variable|unknown variable";
const REDECLARED: &str = "already|twice|redeclare|redeclared|redeclaration|redefine|redefined|redefinition|duplicate";

/// A claim, with the snippet that it is in.
#[derive(Clone, Copy)]
pub(super) struct Intent<'a>(pub &'a Snippet, pub &'a ErrorClaim);

impl Intent<'_> {
    /// The prose's words, in lower case. An error of a stated kind has none.
    fn words(self) -> Vec<String> {
        let prose = if self.1.kind == ErrorKind::Any { &*self.1.prose } else { "" };
        let prose = prose.replace("n't", " not").replace("n’t", " not");
        let words = prose.split(|letter: char| !letter.is_alphanumeric() && letter != '_');
        words.filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
    }

    /// Whether the prose has one of these phrases, which `|` parts, as whole words.
    fn says(self, phrases: &str) -> bool {
        let words = self.words();
        phrases
            .split('|')
            .map(|phrase| Vec::from_iter(phrase.split(' ')))
            .any(|phrase| words.windows(phrase.len()).any(|window| window == phrase))
    }

    /// Whether the prose's subject is this name, or just "the variable".
    fn is_about(self, name: &str) -> bool {
        const FILLERS: [&str; 8] = ["error", "fails", "because", "since", "the", "class", "name", "but"];
        const VERBS: [&str; 9] = ["is", "was", "has", "does", "did", "no", "not", "already", "only"];
        let words = self.words();
        let mut words = words.iter().map(String::as_str).skip_while(|word| FILLERS.contains(word));
        let is_subject =
            words.next() == Some(&name.to_lowercase()) && words.next().is_some_and(|word| VERBS.contains(&word));
        is_subject || self.says("variable")
    }

    /// Whether the statement does no more than declare, assign or print names and literals.
    fn has_no_other_cause(self) -> bool {
        let Some(statement) = self.1.site.statement else { return false };
        let code = self.0.text_of(statement);
        let tokens = tokenize(code.strip_prefix("System.print").unwrap_or(code).as_bytes());
        let is_literal = |text: &[u8]| text[0].is_ascii_alphanumeric() || text[0] == b'"';
        let has_call = tokens.windows(2).any(|pair| pair[0].is(".") && pair[1].is_name());
        !has_call && tokens.iter().all(|token| is_literal(token.text) || token.is_any(&["(", ")", "=", "."]))
    }

    fn kind(self) -> Option<Kind> {
        Some(self.0.outline.statements[self.1.site.statement?].kind)
    }

    fn declared(self) -> Vec<String> {
        self.1.site.statement.map(|own| self.0.outline.statements[own].declares.clone()).unwrap_or_default()
    }

    fn holds(self, used: &Use) -> bool {
        self.1.site.statement.is_some_and(|statement| self.0.outline.statements[statement].span.contains(&used.at))
    }

    fn is_compile_error(self) -> bool {
        self.1.kind == ErrorKind::Compile
    }

    fn says_undefined(self, name: &str) -> bool {
        self.is_compile_error() || (self.says(UNDEFINED) && (self.has_no_other_cause() || self.is_about(name)))
    }

    /// Whether the error is that this name, which nothing provides, is undefined.
    pub(super) fn is_undefined(self, used: &Use) -> bool {
        let is_declared = self.0.outline.statements.iter().any(|statement| statement.declares.contains(&used.name));
        let is_meant = self.says_undefined(&used.name) || (is_declared && self.1.kind == ErrorKind::Any);
        (is_meant && self.holds(used)) || self.is_out_of_scope(used)
    }

    /// Whether the error is that the snippet's own variable is used outside its scope. A variable of the same name
    /// from earlier on the page would spoil that.
    pub(super) fn is_out_of_scope(self, used: &Use) -> bool {
        let (outline, name) = (&self.0.outline, &used.name);
        let mut declarations = outline.statements.iter().enumerate().filter(|(_, found)| found.declares.contains(name));
        let is_meant = if self.says_undefined(name) || self.says("out of scope|not in scope") {
            outline.locals.contains(name) || declarations.next().is_some()
        } else {
            let is_local = declarations.any(|(index, statement)| statement.top != index);
            is_local && self.1.kind == ErrorKind::Any && self.has_no_other_cause()
        };
        is_meant && self.holds(used)
    }

    /// Whether the error is that this name is declared only after its use.
    pub(super) fn is_late_declaration(self, used: &Use) -> bool {
        let is_said = self.says("before|above|too late") && (self.has_no_other_cause() || self.is_about(&used.name));
        (self.is_compile_error() || is_said) && self.declared().contains(&used.name)
    }

    /// Whether the error is that a name is declared twice.
    pub(super) fn is_redeclaration(self) -> bool {
        let is_plain = self.has_no_other_cause() || matches!(self.kind(), Some(Kind::Class | Kind::Import));
        let is_named = self.says("declared|redeclare|redeclared|redeclaration");
        self.says(REDECLARED) && (is_plain || is_named || self.declared().iter().any(|name| self.is_about(name)))
    }

    /// Whether the error is that the code is not in a class, a method or a loop.
    pub(super) fn is_misplaced(self) -> bool {
        let place = "class|classes|method|methods|constructor|constructors|loop|loops";
        self.is_compile_error() || (self.says("outside|inside") && (self.says(place) || self.has_no_other_cause()))
    }

    /// Whether the error may be that a map literal at the start of a statement is read as a block.
    pub(super) fn is_block(self) -> bool {
        self.is_compile_error() || self.says("a block|start a statement|start of a statement|begin a statement")
    }

    /// Whether the error is this one, which comes from the lack of a module or a host.
    pub(super) fn is_lack(self, lack: &Lack, message: &str) -> bool {
        let is_bare_import = self.kind() == Some(Kind::Import) && self.declared().is_empty();
        match (&self.1.kind, lack) {
            (ErrorKind::Runtime(Some(expected)), _) if **expected == *message.as_bytes() => true,
            (ErrorKind::Runtime(_), _) => matches!(self.kind(), Some(Kind::Import | Kind::Class | Kind::Method)),
            (_, Lack::Foreign) => self.says("foreign|not bound|unbound|bind|binds"),
            _ => {
                is_bare_import
                    || (self.kind() == Some(Kind::Import) && self.says("load|loaded|no such module|no such file"))
            }
        }
    }
}
