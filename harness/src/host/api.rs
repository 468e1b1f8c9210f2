//! The functions of `wren.h`, and which of them a library lacks.

use std::collections::BTreeSet;

use regex::Regex;

use super::SOURCE;
use crate::support::error::Result;

/// Without these the host cannot run any script.
pub(super) const ESSENTIAL: [&str; 2] = ["wrenNewVM", "wrenInterpret"];

/// A stand-in for one of these has to have a pointer's type.
const RETURN_POINTERS: [&str; 7] = [
    "wrenGetSlotBytes",
    "wrenGetSlotForeign",
    "wrenGetSlotHandle",
    "wrenGetSlotString",
    "wrenGetUserData",
    "wrenMakeCallHandle",
    "wrenSetSlotNewForeign",
];

/// The functions that the host calls and can do without, in alphabetical order.
pub(super) fn dispensable() -> Vec<&'static str> {
    let call = Regex::new(r"\b(wren[A-Z]\w+)\(").expect("the pattern is valid");
    let called: BTreeSet<_> = call.captures_iter(SOURCE).map(|found| found.extract::<1>().1[0]).collect();
    called.into_iter().filter(|function| !ESSENTIAL.contains(function)).collect()
}

/// The text of `missing.h`, which makes a call of any of these functions report its name instead.
pub(super) fn stand_ins(missing: &[&str]) -> String {
    let stand_in = |name: &&str| {
        let nothing = if RETURN_POINTERS.contains(name) { "(void*)0" } else { "0" };
        format!("#define HOST_LACKS_{name}\n#undef {name}\n#define {name}(...) (missing(\"{name}\"), {nothing})\n")
    };
    missing.iter().map(stand_in).collect()
}

/// Finds the `functions` that are missing, by halving. `has_all` tells whether a library has every one of a group.
pub(super) fn find_missing<'a>(
    functions: &[&'a str],
    has_all: &impl Fn(&[&str]) -> Result<bool>,
) -> Result<Vec<&'a str>> {
    if has_all(functions)? {
        return Ok(Vec::new());
    }
    if functions.len() <= 1 {
        return Ok(functions.to_vec());
    }
    let (first, second) = functions.split_at(functions.len() / 2);
    Ok([find_missing(first, has_all)?, find_missing(second, has_all)?].concat())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn halving_finds_exactly_what_is_missing() {
        let all = dispensable();
        for lacking in [&[][..], &all[..1], &[all[3], all[4], all[30]], &all] {
            let has_all = |group: &[&str]| Ok(group.iter().all(|function| !lacking.contains(function)));
            assert_eq!(find_missing(&all, &has_all).unwrap(), lacking);
        }
    }

    #[test]
    fn the_host_calls_all_42_functions_and_each_has_a_rule() {
        let all = [&dispensable()[..], &ESSENTIAL].concat();
        assert_eq!(all.len(), 42);
        for function in all {
            let names_it = Regex::new(&format!("`{function}[`(]")).unwrap();
            let mut rules = wren_spec::spec().rules().iter().filter(|rule| rule.kind != wren_spec::Kind::Unspecified);
            assert!(rules.any(|rule| names_it.is_match(rule.text)), "no rule names {function}");
        }
    }
}
