//! Makes a script smaller for as long as an implementation still departs from the reference on it in the same way.
//!
//! `search` tries `changes` and `extracts`, which draw on the `values` that the script has on the reference. The `oracle`
//! runs each candidate and compares the `difference`, outside of what the specification leaves `open`. `imports` looks
//! after the script's modules, and `annotate` makes a test of the result.

mod annotate;
mod changes;
mod difference;
mod extracts;
mod imports;
mod open;
mod oracle;
mod search;
#[cfg(test)]
mod tests;
mod values;

use std::collections::BTreeSet;
use std::path::Path;

pub(crate) use annotate::annotated;
pub(crate) use oracle::NoFault;
use oracle::Oracle;
use search::Search;
use wren_spec::spec;

use crate::implementation::Runner;
use crate::load::annotations;
use crate::model::{Annotations, Observation, Test};
use crate::reference::Setup;
use crate::support::error::{Error, Result};
use crate::support::escape::visible;
use crate::support::text::output_lines;
use crate::support::writer::SEAL;
use crate::syntax::{self, Edits, TokenKind};

/// The smallest script that was found.
pub(crate) struct Shrunk {
    /// It has no annotations, and runs where the original did.
    pub script: Test,
    /// What the reference does with it.
    pub expected: Observation,
    /// Whether its output still depends on an order, on chance or on the time.
    pub varies: bool,
    /// The rules that leave the result of one of its calls open.
    pub open_rules: BTreeSet<&'static str>,
    /// How many scripts the implementation ran.
    pub runs: usize,
    pub is_interrupted: bool,
}

/// Shrinks the test's own script, whatever it expects. `on_progress` hears of the best script and the runs so far.
/// After an interrupt, it gives what it has.
pub(crate) fn shrink(
    test: &Test,
    runner: &Runner,
    on_progress: &mut dyn FnMut(&[u8], usize),
) -> Result<Result<Shrunk, NoFault>> {
    let original = Test {
        place: imports::place_for_copies(test),
        source: annotations::removed(&test.source).into(),
        annotations: Annotations { after: None, ..test.annotations.clone() },
        also: Vec::new(),
        ..test.clone()
    };
    let mut search = match Oracle::new(original.clone(), runner)? {
        Ok((oracle, first)) => Search::new(oracle, first, on_progress),
        Err(no_fault) => return Ok(Err(no_fault)),
    };
    let mut steps = || {
        search.adopt(imports::inlined(&original, &original.source))?;
        search.adopt(without_comments(&search.best.source))?;
        search.run()
    };
    let is_interrupted = match steps() {
        Err(Error::Interrupted) => true,
        other => other.map(|()| false)?,
    };
    let (best, runs) = (search.best, search.oracle.runs);
    let script = Test { imports: syntax::imports(&best.source), source: best.source.into(), ..original };
    let (varies, open_rules) = (!best.expected.is_settled(), best.open_rules);
    Ok(Ok(Shrunk { script, expected: best.expected.observed, varies, open_rules, runs, is_interrupted }))
}

fn without_comments(source: &[u8]) -> Vec<u8> {
    let mut edits = Edits::default();
    syntax::scan(source)
        .filter(|token| token.is_trivia() && token.kind != TokenKind::Space)
        .for_each(|comment| edits.replace(comment.span(), " "));
    edits.apply(source)
}

impl Shrunk {
    /// The test that expects what the reference does, for a file at `out`. Any modules that it needs are put there.
    pub(crate) fn test_file(&self, out: &Path, implementation: &str) -> Result<Vec<u8>> {
        let (id, annotations) = (&self.script.id, &self.script.annotations);
        let mut header = vec![
            format!("//@ rule: {}", Vec::from_iter(self.rules()).join(", ")).into_bytes(),
            format!("// Shrunk from {id}, on which {} departs from the reference ({SEAL})", visible(implementation))
                .into(),
        ];
        header.extend(annotations.is_slow.then(|| b"//@ slow".to_vec()));
        header.extend(output_lines(&annotations.stdin).map(|line| [b"// stdin: ", line].concat()));
        Ok(annotated(&imports::moved_to(out, &self.script)?, header, &self.expected))
    }

    /// Those that the original cites, or else those of the built-in methods that it calls.
    fn rules(&self) -> BTreeSet<&str> {
        const PRINT: &str = "system.print.line";
        const FUEL: u64 = 1_000_000;
        let mut rules = BTreeSet::from_iter(self.script.annotations.rules.iter().map(String::as_str));
        if rules.is_empty() {
            let written = Setup::repeatable(FUEL)
                .trace(&self.script)
                .0
                .into_iter()
                .filter(|call| call.caller == wren_ref::Caller::Script);
            let rule = |call: wren_ref::TracedCall| {
                let (is_static, signature) =
                    (call.signature.starts_with("static "), call.signature.trim_start_matches("static "));
                let mut methods = spec().signatures().iter();
                Some(
                    methods
                        .find(|it| it.class == call.class && it.signature == signature && it.is_static == is_static)?
                        .rule,
                )
            };
            rules.extend(written.filter_map(rule).filter(|&rule| rule != PRINT));
        }
        if rules.is_empty() { [PRINT].into() } else { rules }
    }
}
