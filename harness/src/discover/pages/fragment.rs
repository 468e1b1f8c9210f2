//! Tells code that cannot run by itself from code that is wrong. The first is skipped, and the second fails.

use std::collections::{BTreeSet, HashMap};

use super::outline::{Kind, Use};
use super::probe::compiles;
use super::snippet::{ErrorClaim, ErrorKind, Snippet};
use crate::discover::lexer::tokenize;
use crate::support::escape::excerpt;

pub const METHOD_BODY: &str = "part of a method, without its class";

/// What prose says when the error that it means is that a name is undefined.
const UNDEFINED: [&str; 12] = [
    "undefined",
    "undeclared",
    "not defined",
    "not declared",
    "n't defined",
    "n't declared",
    "never de",
    "not yet de",
    "exist",
    "scope",
    "no such variable",
    "unknown variable",
];

/// A top-level statement of a snippet, as it is to run.
pub struct Candidate<'a> {
    pub snippet: &'a Snippet,
    pub statement: usize,
    pub code: String,
    pub uses: Vec<&'a Use>,
    /// The error that is expected of it.
    pub error: Option<&'a ErrorClaim>,
}

impl Candidate<'_> {
    /// Why it cannot run, given the names that nothing provides.
    pub fn fragment(&self, missing: &HashMap<String, String>) -> Option<String> {
        let (code, statement) = (&self.code, &self.snippet.outline.statements[self.statement]);
        let is_annotated = self.snippet.outputs.iter().any(|claim| claim.site.statement == Some(self.statement));
        if statement.kind == Kind::Return && is_annotated {
            return Some(METHOD_BODY.to_owned());
        }
        let compiles_in = |before: &str, after: &str| {
            compiles(&format!("{before}\n{code}\n{after}"), self.uses.iter().map(|used| &used.name))
        };
        let is_method = || compiles_in("class Outer_ {", "}");
        // In a block, its declarations cannot clash with the names that it is given.
        if compiles_in("{", "}") {
            let is_shown = |used: &Use| self.error.is_some_and(|claim| shows_undefined(self.snippet, claim, used));
            let reason = self.uses.iter().filter(|used| !is_shown(used)).find_map(|used| missing.get(&used.name))?;
            // `greet() { … }` reads as a call with a block argument too.
            return Some(if is_method() { "a method, without its class".to_owned() } else { reason.clone() });
        }
        let is_shown = |claim: &ErrorClaim| claim.kind == ErrorKind::Compile || claim.speaks_of(&["outside", "inside"]);
        // As locals, the variables that do exist keep `function(1)` from being read as a call on `this`.
        let known: BTreeSet<_> =
            self.uses.iter().map(|used| &used.name).filter(|&name| !missing.contains_key(name)).collect();
        let locals: String = known.iter().map(|name| format!("var {name}\n")).collect();
        let method = format!("class Outer_ {{\nmethod() {{\n{locals}");
        if self.error.is_some_and(is_shown) {
            None
        } else if is_method() {
            Some("a method, without its class".to_owned())
        } else if compiles_in(&format!("{method}{{"), "}\n}\n}") {
            Some(METHOD_BODY.to_owned())
        } else if compiles_in(&format!("{method}while (true) {{"), "}\n}\n}") {
            Some("part of a loop, without the loop".to_owned())
        } else {
            has_ellipsis(code).then(|| "code is left out with `...`".to_owned())
        }
    }
}

/// Whether there is a `...` that is not between two operands.
fn has_ellipsis(code: &str) -> bool {
    let tokens = tokenize(code.as_bytes());
    let is_gap = |at: Option<usize>, marks: &[&str]| at.and_then(|at| tokens.get(at)).is_none_or(|t| t.is_any(marks));
    tokens.iter().enumerate().any(|(at, token)| {
        let is_loose = is_gap(at.checked_sub(1), &["\n", "(", "[", "{", ",", "=", "|", ":", "return"])
            || is_gap(Some(at + 1), &["\n", ")", "]", "}", ","]);
        token.is("…") || (token.is("...") && is_loose)
    })
}

fn is_in_claimed_statement(snippet: &Snippet, claim: &ErrorClaim, used: &Use) -> bool {
    claim.site.statement.is_some_and(|statement| snippet.outline.statements[statement].span.contains(&used.at))
}

fn says_undefined(claim: &ErrorClaim) -> bool {
    claim.kind == ErrorKind::Compile || (claim.speaks_of(&UNDEFINED) && !claim.speaks_of(&["method", "key", "index"]))
}

/// Whether the claimed error is that this name is undefined. If it is some other error, an undefined name would
/// satisfy the claim without checking it.
fn shows_undefined(snippet: &Snippet, claim: &ErrorClaim, used: &Use) -> bool {
    let is_declared = snippet.outline.statements.iter().any(|statement| statement.declares.contains(&used.name));
    is_in_claimed_statement(snippet, claim, used)
        && (says_undefined(claim) || shows_scope(snippet, claim, used) || (is_declared && claim.kind == ErrorKind::Any))
}

/// Whether the claimed error is that the snippet's own variable is used outside its scope. A variable of the same name
/// from earlier on the page would spoil that.
pub fn shows_scope(snippet: &Snippet, claim: &ErrorClaim, used: &Use) -> bool {
    let statements = snippet.outline.statements.iter().enumerate();
    let mut declarations = statements.filter(|(_, statement)| statement.declares.contains(&used.name));
    let is_meant = match says_undefined(claim) {
        true => snippet.outline.locals.contains(&used.name) || declarations.next().is_some(),
        false => claim.kind == ErrorKind::Any && declarations.any(|(index, statement)| statement.top != index),
    };
    is_meant && is_in_claimed_statement(snippet, claim, used)
}

/// Whether the claimed error is that this name is declared only after its use.
pub fn shows_late_declaration(snippet: &Snippet, claim: &ErrorClaim, used: &Use) -> bool {
    let declares = |statement: usize| snippet.outline.statements[statement].declares.contains(&used.name);
    let is_meant = claim.kind == ErrorKind::Compile || claim.speaks_of(&["before", "above", "too late"]);
    is_meant && claim.site.statement.is_some_and(declares)
}

/// Whether the claimed error is that a name is declared twice.
pub fn shows_redeclaration(claim: &ErrorClaim) -> bool {
    claim.speaks_of(&["already", "twice", "redecl", "redefin", "duplicate"])
}

/// Why a statement cannot run, if this runtime error says that it needs something from its host.
pub fn needs_host(message: &str, claim: Option<&ErrorClaim>) -> Option<String> {
    let (reason, phrases) = if let Some(name) = message.strip_prefix("Could not load module ") {
        let name = excerpt(name.trim_end_matches('.').trim_matches('\''), 100);
        (format!("the module `{name}` is not beside the page"), &["load", "module", "file"][..])
    } else if message.starts_with("Could not find foreign method ") || message.contains("allocator") {
        ("a `foreign` declaration needs a host program".to_owned(), &["foreign", "bound", "bind"][..])
    } else {
        return None;
    };
    let is_shown = claim.is_some_and(|claim| match &claim.kind {
        ErrorKind::Runtime(expected) => expected.as_ref().is_none_or(|expected| expected.starts_with(b"Could not ")),
        _ => claim.speaks_of(phrases),
    });
    (!is_shown).then_some(reason)
}

/// Whether the claimed error may be that a map literal at the start of a statement is read as a block.
pub fn shows_block(claim: &ErrorClaim) -> bool {
    claim.kind == ErrorKind::Compile || claim.speaks_of(&["block", "statement"])
}
