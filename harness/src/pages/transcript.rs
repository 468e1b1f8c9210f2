//! Matches what a trial run printed with the statements that printed it.

use std::collections::{HashMap, HashSet};

use bstr::ByteSlice;

use super::probe::{Beacon, Prober, Trace};
use super::snippet::{OutputClaim, Snippet, starts_with_map};
use crate::support::text::output_lines;
use crate::syntax::{Kind, Node};

/// Whether the run printed just what these output claims say, in this order.
pub(super) fn is_as_claimed(snippet: &Snippet, claims: &[usize], trace: &Trace) -> bool {
    output_lines(&trace.output()).eq(claims.iter().flat_map(|&claim| snippet.outputs[claim].text.split_str("\n")))
}

/// When a script prints the value of a statement.
#[derive(Clone, Copy)]
pub(super) enum Shown {
    Always,
    /// No trial got through the statement, so it may be a call that prints by itself, and those tend to return null.
    UnlessNull,
}

impl Shown {
    /// The code that goes before and after the expression.
    pub(super) fn around(self) -> (&'static str, &'static str) {
        match self {
            Shown::Always => ("System.print(", ")"),
            Shown::UnlessNull => ("[", "].each {|value| null == value || System.print(value) }"),
        }
    }
}

/// The statements whose claim must be about their value, since they have one and print nothing.
pub(super) fn bare_values(snippet: &Snippet, claims: &[usize], trace: &Trace, prober: Prober) -> HashMap<usize, Shown> {
    let mut silent: HashSet<usize> =
        claims.iter().filter_map(|&claim| Some(snippet.outputs[claim].site.statement?.id())).collect();
    let annotated = silent.clone();
    replay(trace, |under_way, printed| {
        if let Some(printer) = under_way.iter().rfind(|statement| !printed.is_empty() && annotated.contains(statement))
        {
            silent.remove(printer);
        }
    });
    let beacons = trace.beacons();
    let shown = |claim: &OutputClaim| {
        let statement = claim.site.statement.filter(|statement| silent.contains(&statement.id()))?;
        let (index, code) = (statement.id(), snippet.text_of(statement));
        let is_tried = beacons.contains(&Beacon::Ends(index));
        let is_expression = || prober.compiles(&format!("({code})"), snippet.uses_in(statement).map(|used| used.name));
        let has_value = match statement.kind() {
            _ if code.starts_with("System.print") || code.starts_with("System.write") => false,
            // What is not Wren may be a statement of a fork's, so it is left as it is written.
            kind if kind == Kind::ExpressionStatement || starts_with_map(statement) => is_tried || is_expression(),
            Kind::Var => !statement.declared().is_empty() && (is_tried || !snippet.is_alone(claim.site.comment.start)),
            _ => false,
        };
        has_value
            .then_some((index, if is_tried || *claim.text == *b"null" { Shown::Always } else { Shown::UnlessNull }))
    };
    claims.iter().filter_map(|&claim| shown(&snippet.outputs[claim])).collect()
}

/// The claims in the order in which they come true, if each line was printed by the statement that claims it. A
/// method's annotation stands above those of the code that calls it.
pub(super) fn in_running_order(snippet: &Snippet, claims: &[usize], trace: &Trace) -> Option<Vec<usize>> {
    let (mut waiting, mut order) = (claims.to_vec(), Vec::new());
    let (beacons, mut line, mut is_possible) = (trace.beacons(), Vec::<u8>::new(), true);
    replay(trace, |under_way, printed| {
        for part in printed.lines_with_terminator().take_while(|_| order.len() <= claims.len()).collect::<Vec<_>>() {
            line.extend(part);
            if line.pop_if(|byte| *byte == b'\n').is_none() || !is_possible {
                continue;
            }
            let mut passed = HashSet::new();
            let next = waiting.iter().position(|&claim| {
                let claim = &snippet.outputs[claim];
                let Some(statement) = claim.site.statement.map(Node::id).filter(|&statement| passed.insert(statement))
                else {
                    return false;
                };
                // A one-line function has no statement of its own to be under way.
                let is_called = |body: Node| body.is_one_line() && beacons.contains(&Beacon::Enters(body.id()));
                claim.text.0 == line && (under_way.contains(&statement) || claim.site.function.is_some_and(is_called))
            });
            is_possible = next.is_some();
            order.extend(next.map(|next| waiting.remove(next)));
            line.clear();
        }
    });
    (is_possible && waiting.is_empty() && line.is_empty()).then_some(order)
}

/// Visits each piece of output with the statements that were under way, the latest last.
fn replay(trace: &Trace, mut visit: impl FnMut(&[usize], &[u8])) {
    let mut under_way = Vec::new();
    for (beacon, printed) in &trace.steps {
        if let Beacon::Starts(statement) | Beacon::Ends(statement) = *beacon {
            under_way.retain(|&other| other != statement);
            under_way.extend(matches!(beacon, Beacon::Starts(_)).then_some(statement));
        }
        visit(&under_way, printed);
    }
}
