//! The functions of `wren.h`, and which of them a library lacks.

use std::collections::BTreeSet;

use regex::Regex;

use super::compiler::Attempt;
use crate::support::error::Result;

/// The source of the host.
pub(super) const SOURCE: &str = include_str!("host.c");

/// Without these the host cannot run any script.
pub(super) const ESSENTIAL: [&str; 2] = ["wrenNewVM", "wrenInterpret"];

/// A stand-in for any other function can give an `int`.
const RETURN_TYPES: [(&str, &str); 9] = [
    ("wrenCall", "WrenInterpretResult"),
    ("wrenGetSlotBytes", "const char*"),
    ("wrenGetSlotForeign", "void*"),
    ("wrenGetSlotHandle", "WrenHandle*"),
    ("wrenGetSlotString", "const char*"),
    ("wrenGetSlotType", "WrenType"),
    ("wrenGetUserData", "void*"),
    ("wrenMakeCallHandle", "WrenHandle*"),
    ("wrenSetSlotNewForeign", "void*"),
];

/// The functions that the host calls and can do without, in alphabetical order.
pub(super) fn dispensable() -> Vec<&'static str> {
    let call = Regex::new(r"\b(wren[A-Z]\w+)\(").expect("the pattern is valid");
    let called: BTreeSet<_> = call.captures_iter(SOURCE).map(|found| found.extract::<1>().1[0]).collect();
    called.into_iter().filter(|function| !ESSENTIAL.contains(function)).collect()
}

/// Why the host does without a function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lack {
    /// The library or its header does not have it.
    Missing,
    /// The header declares it with other types than Wren 0.4.0's.
    Mismatched,
}

/// Macros that make a call of any of these functions report its name instead.
pub(super) fn stand_ins(lacking: &[(&str, Lack)]) -> String {
    let stand_in = |(name, lack): &(&str, Lack)| {
        let nothing = RETURN_TYPES.iter().find(|(function, _)| function == name).map_or("int", |(_, kind)| kind);
        let word = if *lack == Lack::Missing { "missing" } else { "mismatched" };
        let body = format!("(do_without(\"{word} function: {name}\"), ({nothing})0)");
        format!("#define HOST_LACKS_{name}\n#undef {name}\n#define {name}(...) {body}\n")
    };
    lacking.iter().map(stand_in).collect()
}

/// Finds, by halving, each of the `functions` with which the host cannot be built, and what the compiler says to it.
pub(super) fn find_refused<'a>(
    functions: &[&'a str],
    build_with: &impl Fn(&[&str]) -> Result<Attempt>,
) -> Result<Vec<(&'a str, Vec<u8>)>> {
    let Err(said) = build_with(functions)? else { return Ok(Vec::new()) };
    if let [function] = functions {
        return Ok(vec![(function, said)]);
    }
    let (first, second) = functions.split_at(functions.len() / 2);
    Ok([find_refused(first, build_with)?, find_refused(second, build_with)?].concat())
}

/// Whether a compiler or linker has said that this very function does not exist. It also names a function that does
/// exist, when that one needs something else.
pub(super) fn is_called_missing(function: &str, said: &[u8]) -> bool {
    let before = "undefined reference to|undefined symbol|declaration of function|undeclared (function|identifier)";
    let after = ", referenced from| was not declared";
    // Quotes, spaces and colors.
    let trim = r"(\x1b\[[0-9;]*[mK]|[^\w\n])*";
    let pattern = format!(r"({before}){trim}_?{function}\b|(?m:^|: |error:){trim}_?{function}(\(.*\))?{trim}({after})");
    Regex::new(&pattern).expect("the pattern is valid").is_match(&String::from_utf8_lossy(said))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn halving_finds_exactly_what_is_refused() {
        let all = dispensable();
        for lacking in [&[][..], &all[..1], &[all[3], all[4], all[30]], &all] {
            let build_with = |group: &[&str]| {
                Ok(group.iter().find(|function| lacking.contains(function)).map_or(Ok(()), |&name| Err(name.into())))
            };
            let expected: Vec<_> = lacking.iter().map(|&name| (name, Vec::from(name))).collect();
            assert_eq!(find_refused(&all, &build_with).unwrap(), expected);
        }
    }

    #[test]
    fn a_function_is_missing_only_if_it_is_the_one_that_was_not_found() {
        for wording in [
            "ld: a.o: in function `USER':\na.c:(.text+0x5): undefined reference to `LOST'",
            "libw.a(a.o):a.c:function USER: error: undefined reference to 'LOST(WrenVM*)'",
            "ld.lld: error: undefined symbol: LOST\n>>> referenced by a.c\n>>>    a.o:(USER)",
            "Undefined symbols for architecture arm64:\n  \"_LOST\", referenced from:\n      _USER in a.o",
            "ld: Undefined symbols:\n  LOST(WrenVM*), referenced from:\n      USER(int) in a.o",
            "a.c:1:2: error: implicit declaration of function '\x1b[01m\x1b[KLOST\x1b[m'; did you mean 'USER'?",
            "a.c:1:2: error: call to undeclared function 'LOST'; ISO C99 and later do not support USER",
            "a.c:1:2: error: 'LOST' was not declared in this scope; did you mean 'USER'?",
        ] {
            let is_missing = |lost, user| {
                is_called_missing("wrenCall", wording.replace("LOST", lost).replace("USER", user).as_bytes())
            };
            assert!(is_missing("wrenCall", "main"), "{wording}");
            for other in ["helper", "wrenCallFunction", "real_wrenCall"] {
                assert!(!is_missing(other, "wrenCall"), "{wording} for {other}");
            }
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
