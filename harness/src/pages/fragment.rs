//! Tells code that cannot run by itself from code that is wrong. The first is skipped, and the second fails.

use std::collections::{BTreeSet, HashMap};

use super::intent::Intent;
use super::outline::{Kind, Use};
use super::probe::Prober;
use super::snippet::Snippet;
use crate::model::Lack;
use crate::support::escape::excerpt;
use crate::syntax::lexer::tokenize;

pub(super) const METHOD_BODY: &str = "part of a method, without its class";

/// A top-level statement of a snippet, as it is to run.
pub(super) struct Candidate<'a> {
    pub snippet: &'a Snippet,
    pub statement: usize,
    pub code: String,
    pub uses: Vec<&'a Use>,
    /// The error that is expected of it.
    pub error: Option<Intent<'a>>,
}

impl Candidate<'_> {
    /// Why it cannot run, given the names that nothing provides.
    pub(super) fn fragment(&self, missing: &HashMap<String, String>, prober: Prober) -> Option<String> {
        let (code, statement) = (&self.code, &self.snippet.outline.statements[self.statement]);
        let is_annotated = self.snippet.outputs.iter().any(|claim| claim.site.statement == Some(self.statement));
        if statement.kind == Kind::Return && is_annotated {
            return Some(METHOD_BODY.to_owned());
        }
        let compiles_in = |before: &str, after: &str| {
            prober.compiles(&format!("{before}\n{code}\n{after}"), self.uses.iter().map(|used| &used.name))
        };
        let is_method = || compiles_in("class Outer_ {", "}");
        // In a block, its declarations cannot clash with the names that it is given.
        if compiles_in("{", "}") {
            let is_shown = |used: &Use| self.error.is_some_and(|intent| intent.is_undefined(used));
            let reason = self.uses.iter().filter(|used| !is_shown(used)).find_map(|used| missing.get(&used.name))?;
            // `greet() { … }` reads as a call with a block argument too.
            return Some(if is_method() { "a method, without its class".to_owned() } else { reason.clone() });
        }
        // As locals, the variables that do exist keep `function(1)` from being read as a call on `this`.
        let known: BTreeSet<_> =
            self.uses.iter().map(|used| &used.name).filter(|&name| !missing.contains_key(name)).collect();
        let locals: String = known.iter().map(|name| format!("var {name}\n")).collect();
        let method = format!("class Outer_ {{\nmethod() {{\n{locals}");
        if self.error.is_some_and(Intent::is_misplaced) {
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

/// Why a statement cannot run, if it fails for want of something that its author did not mean it to lack.
pub(super) fn lacking(lack: &Lack, message: &str, intent: Option<Intent>) -> Option<String> {
    match lack {
        _ if intent.is_some_and(|intent| intent.is_lack(lack, message)) => None,
        Lack::Module(name) => Some(format!("the module `{}` is not beside the page", excerpt(name, 100))),
        Lack::Foreign => Some("a `foreign` declaration needs a host program".to_owned()),
    }
}
