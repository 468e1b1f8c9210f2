//! Finds out whether a script leans on what the specification leaves open, since a difference there is no fault.
//!
//! Orders, chance and time are found by running it again with other choices. The rest shows in the operands of a call.

use std::collections::BTreeSet;
use std::time::Duration;

use super::values::Values;
use crate::reference::{Clock, Setup};
use crate::syntax::{Edits, Kind, Node, Tree};

const CHOOSER: &str = include_str!("otherwise.wren");

/// Whether a call with these operands, spelled as source, is one that a rule leaves open.
type IsOpen = fn(&[&str]) -> bool;

/// A rule, the methods and operators that it is about, and when it applies.
pub(super) const OPEN_CALLS: [(&str, &[&str], IsOpen); 11] = [
    ("num.bitwise.out-of-range", &["&", "|", "^", "~", "<<", ">>"], |all| all.iter().any(|it| is_outside(it, 1 << 32))),
    ("num.bitwise.long-shift", &["<<", ">>"], |all| all.last().is_some_and(|count| is_outside(count, 32))),
    ("num.min-max.unordered", &["min", "max"], has_odd_number),
    ("object.same.zero-and-nan", &["same"], has_odd_number),
    ("list.match.zero-and-nan", &["indexOf", "remove"], has_odd_number),
    ("map.key.zero-and-nan", &["[", "=", "containsKey"], |all| all[0].starts_with('{') && has_odd_number(all)),
    ("map.iterate.invented-iterator", &["iterate", "iteratorValue"], |all| all[0].starts_with('{')),
    ("string.invalid.slicing", &["[", "split", "replace", "trim", "trimStart", "trimEnd"], has_invalid_text),
    ("system.text.nul", &["print", "printAll", "write", "writeAll"], |all| all.iter().any(|it| it.contains(r"\x00"))),
    ("fiber.abort.null-result", &["abort"], |all| all.last() == Some(&"null")),
    ("meta.variables.built-in", &["getModuleVariables"], |_| true),
];

fn is_outside(number: &str, end: u64) -> bool {
    let first = number.trim_matches(['(', ')']).split(' ').next().unwrap_or_default();
    first.ends_with("/0") || first.parse().is_ok_and(|number: f64| number <= -1.0 || number >= end as f64)
}

fn has_odd_number(operands: &[&str]) -> bool {
    operands.iter().any(|operand| operand.contains("(0/0)") || operand.contains("(-0)"))
}

fn has_invalid_text(operands: &[&str]) -> bool {
    operands[0].starts_with('"') && operands[0].split(r"\x").skip(1).any(|digits| digits >= "8")
}

pub(super) fn may_be_open(call: Node) -> bool {
    call.token().is_some_and(|name| OPEN_CALLS.iter().any(|(_, names, _)| name.is_any(names)))
}

/// The rules that leave the result of one of these calls open.
pub(super) fn rules_of_calls(tree: &Tree, values: &Values) -> BTreeSet<&'static str> {
    values.calls.iter().flat_map(|(id, operands)| rules_of_call(tree.node(*id), operands)).collect()
}

pub(super) fn rules_of_call(call: Node, operands: &[Option<String>]) -> Vec<&'static str> {
    let operands = Vec::from_iter(operands.iter().map(|operand| operand.as_deref().unwrap_or_default()));
    let applies = |names: &[&str], is_open: IsOpen| names.iter().any(|name| call.is(name)) && is_open(&operands);
    OPEN_CALLS.iter().filter(|(_, names, is_open)| applies(names, *is_open)).map(|(rule, ..)| *rule).collect()
}

/// Set-ups with other orders of maps, other chance and other clocks than this one.
pub(super) fn other_setups(usual: &Setup) -> [Setup; 3] {
    [(usize::MAX, 2), (usize::MAX / 3, 3), (usize::MAX / 5 * 2, 5)].map(|(map_order, seed)| Setup {
        map_order,
        seed: Some(seed),
        clock: Clock::Ticking(Duration::from_millis(seed)),
        ..usual.clone()
    })
}

/// The script as it might run with another algorithm for sorting, and another for seeded random numbers.
pub(super) fn with_other_algorithms(tree: &Tree) -> Vec<u8> {
    let mut edits = Edits::default();
    for (call, receiver) in
        tree.nodes().filter(|node| node.kind() == Kind::Call).filter_map(|call| Some((call, call.receiver()?)))
    {
        if call.is("sort") && receiver.kind() != Kind::Super {
            edits.wrap(receiver.span(), "Otherwise_.beforeSorting(", ")");
        } else if call.is("new") && receiver.is("Random") {
            edits.wrap(call.span(), "Otherwise_.seeded(", ")");
        }
    }
    [if edits.is_empty() { &[] } else { CHOOSER.as_bytes() }, &edits.apply(tree.source())].concat()
}
