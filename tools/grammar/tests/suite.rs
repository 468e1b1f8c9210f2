//! The grammar against every file of the suite.

use std::sync::LazyLock;

use regex::bytes::Regex;
use wren_grammar::{Compilation, chapter};
use wren_spec::spec;
use wren_test_suite::files;

/// These rules put the error for a stray attribute on its own line, which is before the token that does not fit.
const RULES_WITH_AN_EARLIER_LINE: [&str; 2] = ["attributes.placement.error-line", "newlines.attribute.after-name"];

/// These put the error at the end of a string of several lines, or just past the line feed that does not fit.
const RULES_WITH_A_LATER_LINE: [&str; 3] =
    ["errors.compile-line.string", "errors.compile-line.escape", "errors.compile-line.cut-escape"];

static MODULE: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"//@ module\b").unwrap());
static RULES: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"//@ rule: (.*)").unwrap());
static ERROR: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"//! compile error(?: at line (\d+))?").unwrap());

/// The line of the compile error that a test expects.
fn expected_error(source: &[u8]) -> Option<usize> {
    let annotation = ERROR.captures(source)?;
    Some(match annotation.get(1) {
        Some(digits) => String::from_utf8_lossy(digits.as_bytes()).parse().unwrap(),
        None => source[..annotation.get(0)?.start()].split(|&byte| byte == b'\n').count(),
    })
}

/// Whether a test cites one of these rules, by any of its names.
fn cites_any(source: &[u8], ids: &[&str]) -> bool {
    let current = |id: &str| spec().rule(id.trim()).map(|rule| rule.id);
    RULES.captures_iter(source).any(|annotation| {
        let cited = String::from_utf8_lossy(&annotation[1]);
        cited.split(',').filter_map(current).any(|rule| ids.iter().any(|id| current(id) == Some(rule)))
    })
}

#[test]
fn a_test_fits_the_grammar_unless_it_expects_a_syntax_error() {
    let (grammar, checks) = (chapter::grammar().unwrap(), chapter::checks());
    let mut faults = Vec::new();
    let (mut compiling, mut failing_a_check, mut syntax_errors) = (0, 0, 0);
    // A module says nothing of itself, and some are broken on purpose. The next test covers them.
    for file in files().filter(|file| file.path.ends_with(".wren") && !MODULE.is_match(file.source)) {
        let found = grammar.recognise(file.source).err().map(|error| error.line);
        let mut report = |fault: String| faults.push(format!("{}: {fault}", file.path));
        match (expected_error(file.source), cites_any(file.source, &checks), found) {
            (None, _, None) => compiling += 1,
            (Some(_), true, None) => failing_a_check += 1,
            (Some(line), false, Some(found)) if found == line => syntax_errors += 1,
            (Some(line), false, Some(found)) if found > line && cites_any(file.source, &RULES_WITH_AN_EARLIER_LINE) => {
                syntax_errors += 1;
            }
            (Some(line), false, Some(found)) if found < line && cites_any(file.source, &RULES_WITH_A_LATER_LINE) => {
                syntax_errors += 1;
            }
            (None, _, Some(found)) => report(format!("should compile, but line {found} does not fit")),
            (Some(_), true, Some(found)) => {
                report(format!("cites a check beyond the grammar, but line {found} does not fit"))
            }
            (Some(_), false, None) => {
                report("fits, so it must cite the check beyond the grammar that it fails".to_owned())
            }
            (Some(line), false, Some(found)) => report(format!("expects an error on line {line}, not on line {found}")),
        }
    }
    assert!(faults.is_empty(), "\n{}\nThe checks are listed in {}.", faults.join("\n"), chapter::chapter().file_name);
    println!("{compiling} compile, {failing_a_check} fit but fail a check, {syntax_errors} have a syntax error");
    assert!(compiling > 0 && failing_a_check > 0 && syntax_errors > 0);
}

#[test]
fn the_grammar_and_the_reference_find_syntax_errors_in_the_same_files() {
    let grammar = chapter::grammar().unwrap();
    let mut faults = Vec::new();
    for file in files().filter(|file| file.path.ends_with(".wren")) {
        let (error, compilation) = (grammar.recognise(file.source).err(), Compilation::of(file.source));
        // A file has at most one fault, so one that fails a check must fit.
        if error.is_some() != matches!(compilation, Compilation::SyntaxError(_)) {
            faults.push(format!("{}: the grammar finds {error:?}, and {compilation}", file.path));
        }
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}
