//! Shows which faults survived, and counts them.

use std::collections::{BTreeMap, HashMap};

use crate::fault::Fault;

/// The test that caught a fault in each suite, if one did.
pub struct Outcome<'a> {
    pub fault: &'a Fault,
    pub plain: Option<String>,
    /// Only looked for if no plain test catches the fault.
    pub variant: Option<String>,
    pub other: Option<String>,
}

impl Outcome<'_> {
    fn survived(&self) -> bool {
        self.plain.is_none() && self.variant.is_none()
    }
}

/// Prints the survivors and the totals. `harmless` has the reason for each fault that no rule can forbid.
pub fn print(outcomes: &[Outcome], harmless: &HashMap<&str, &str>, has_other: bool) {
    let reason = |outcome: &Outcome| harmless.get(outcome.fault.id().as_str()).copied();
    let mut by_reason = BTreeMap::new();
    for outcome in outcomes {
        let Fault { function, code, .. } = outcome.fault;
        let id = outcome.fault.id();
        if outcome.survived() {
            let reason = reason(outcome).unwrap_or("not listed as harmless");
            *by_reason.entry(reason).or_insert(0) += 1;
            let other = outcome.other.as_ref().map_or(String::new(), |test| format!(" (caught by {test})"));
            println!("{id} in {function}: {code} [{reason}]{other}");
        } else if let Some((reason, test)) = reason(outcome).zip(outcome.plain.as_ref().or(outcome.variant.as_ref())) {
            eprintln!("warning: {id} is listed as harmless ({reason}), but {test} catches it");
        }
    }

    println!("\nOf {} faults:", outcomes.len());
    let row = |name: &str, misses: &dyn Fn(&Outcome) -> bool| {
        let missed = || outcomes.iter().filter(|outcome| misses(outcome));
        let unlisted = missed().filter(|outcome| reason(outcome).is_none()).count();
        println!("{:5} missed by {name}, {unlisted} of them not listed as harmless", missed().count());
    };
    row("the plain tests", &|outcome| outcome.plain.is_none());
    row("the plain tests and their variants", &|outcome| outcome.survived());
    if has_other {
        row("the other suite", &|outcome| outcome.other.is_none());
        row("both suites", &|outcome| outcome.survived() && outcome.other.is_none());
    }
    println!("\nThe survivors:");
    for (reason, count) in by_reason {
        println!("{count:5} {reason}");
    }
}
