//! Rewrites a C file so that each of its faults can be switched on at run time. `c/switch.h` has the macros.

use std::ops::Range;

use crate::fault::{Fault, Kind};

/// The source with a switch for each of its faults, which come outer ones first. Lines stay where they are.
pub(crate) fn with_switches(source: &str, faults: &[Fault]) -> String {
    // Where edits meet, inner faults close before outer ones, and then outer ones open before inner ones.
    let mut edits: Vec<(Range<usize>, isize, String)> = Vec::new();
    for (order, fault) in (1..).zip(faults) {
        let operator = fault.operator.clone().map_or("", |span| &source[span]);
        let (before, new_operator, after) = switch(fault, operator);
        edits.push((fault.span.start..fault.span.start, order, before));
        edits.extend(fault.operator.clone().zip(new_operator).map(|(span, text)| (span, 0, text)));
        edits.push((fault.span.end..fault.span.end, -order, after));
    }
    edits.sort_by_key(|(span, order, _)| (span.start, *order));

    let mut seeded = String::new();
    let mut copied = 0;
    for (span, _, text) in edits {
        seeded.push_str(&source[copied..span.start]);
        seeded.push_str(&text);
        copied = span.end;
    }
    seeded + &source[copied..]
}

/// What goes before a fault's code, in the place of its operator, and after it.
fn switch(fault: &Fault, operator: &str) -> (String, Option<String>, String) {
    let n = fault.number;
    match (fault.kind, operator) {
        (Kind::Boundary, _) => (format!("FAULT_BOUNDARY({n}, "), Some(format!(", {operator},")), ")".into()),
        (Kind::Logic, "&&") => (format!("FAULT_AND({n}, "), Some(",".into()), ")".into()),
        (Kind::Logic, "||") => (format!("FAULT_OR({n}, "), Some(",".into()), ")".into()),
        (Kind::Negated | Kind::Logic, _) => ("((".into(), None, format!(") != FAULT({n}))")),
        (Kind::OffByOne, _) => ("(".into(), None, format!(" * !FAULT({n}))")),
        (Kind::Check, _) => ("(".into(), None, format!(") && !FAULT({n})")),
        (Kind::Statement | Kind::Mark, _) => (format!("{{ if (!FAULT({n})) "), None, " }".into()),
        (Kind::Root, _) => (format!("FAULT({n}) ? NULL : ("), None, ")".into()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sites::faults_in;

    fn seeded(body: &str) -> String {
        let source = format!("void f() {{{body}}}");
        let whole = with_switches(&source, &faults_in("a.c", &source, 0).unwrap());
        whole["void f() {".len()..whole.len() - 1].to_owned()
    }

    #[test]
    fn faults_in_one_place_nest() {
        let expected = "if ((((FAULT_BOUNDARY(2, a, <,(b-1 * !FAULT(3)))) != FAULT(1))) && !FAULT(0)) {}";
        assert_eq!(seeded("if (a<b-1) {}"), expected);
    }

    #[test]
    fn a_dropped_statement_does_not_capture_an_else_or_its_neighbor() {
        let expected =
            "if ((a) && !FAULT(0)) { if (!FAULT(1)) b(); } else { if (!FAULT(2)) c(); }{ if (!FAULT(3)) d(); }";
        assert_eq!(seeded("if (a) b(); else c();d();"), expected);
    }
}
