//! Shows which faults survived, and counts them.

use std::collections::{BTreeMap, HashMap};

use crate::fault::Fault;

/// The test that caught a fault in each suite, if one did.
pub(crate) struct Outcome<'a> {
    pub fault: &'a Fault,
    pub plain: Option<String>,
    /// Only looked for if no plain test catches the fault.
    pub variant: Option<String>,
    /// Only looked for if no variant does either.
    pub api: Option<String>,
    pub other: Option<String>,
    /// One of Wren's own tests of the API. Only looked for if the other suite misses the fault.
    pub other_api: Option<String>,
}

impl Outcome<'_> {
    fn catcher(&self) -> Option<&String> {
        self.plain.as_ref().or(self.variant.as_ref()).or(self.api.as_ref())
    }

    fn other_catcher(&self) -> Option<&String> {
        self.other.as_ref().or(self.other_api.as_ref())
    }
}

/// Prints the survivors and the totals. `harmless` has the reason for each fault that no rule can forbid.
pub(crate) fn print(outcomes: &[Outcome], harmless: &HashMap<&str, &str>, has_other: bool) {
    let reason = |outcome: &Outcome| harmless.get(outcome.fault.id().as_str()).copied();
    let mut by_reason = BTreeMap::new();
    for outcome in outcomes {
        let Fault { function, code, .. } = outcome.fault;
        let id = outcome.fault.id();
        if outcome.catcher().is_none() {
            let reason = reason(outcome).unwrap_or("not listed as harmless");
            *by_reason.entry(reason).or_insert(0) += 1;
            let other = outcome.other_catcher().map_or(String::new(), |test| format!(" (caught by {test})"));
            println!("{id} in {function}: {code} [{reason}]{other}");
        } else if let Some((reason, test)) = reason(outcome).zip(outcome.catcher()) {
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
    row("the plain tests and their variants", &|outcome| outcome.plain.is_none() && outcome.variant.is_none());
    row("those and the tests of the API", &|outcome| outcome.catcher().is_none());
    if has_other {
        row("the other suite", &|outcome| outcome.other.is_none());
        row("that and Wren's own tests of the API", &|outcome| outcome.other_catcher().is_none());
        row("all of them", &|outcome| outcome.catcher().is_none() && outcome.other_catcher().is_none());
    }
    println!("\nThe survivors:");
    for (reason, count) in by_reason {
        println!("{count:5} {reason}");
    }
}
