//! Finds the faults in a suite that running it would not show.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use bstr::ByteSlice;
use wren_spec::{Basis, BasisKind, Kind, Rule};

use crate::footprint::{Footprint, message_basis};
use crate::load::annotations::comments;
use crate::model::{ExpectedEnding, Test, name_of, rules};
use crate::support::{files, text};

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Problem {
    pub file: String,
    pub line: u32,
    pub message: String,
}

/// The problems of each of these tests and modules.
pub(crate) fn problems(files: &[Test]) -> Vec<Vec<Problem>> {
    let mut problems = Vec::new();
    let mut originals: HashMap<_, &str> = HashMap::new();
    let mut imports = HashMap::new();
    for test in files {
        let source = &*test.source;
        let mut found = problems_within(test, source);
        let code = code(source);
        let imported = imported_files(test);
        if is_test_file(test) && test.annotations.mistakes.is_empty() {
            let annotations = &test.annotations;
            let behavior = (text::stable_hash(&code), imported.clone(), annotations.stdin.clone());
            match originals.entry(behavior) {
                Entry::Occupied(original) => found.push((1, format!("this is a duplicate of {}", original.get()))),
                Entry::Vacant(place) => drop(place.insert(&test.id)),
            }
        }
        problems.push(Vec::from_iter(found.into_iter().map(|(line, message)| problem(test, line, message))));
        imports.insert(identity(test), imported);
    }

    let tests = files.iter().filter(|test| !test.annotations.is_module);
    let mut unvisited: Vec<PathBuf> = tests.map(identity).collect();
    while let Some(file) = unvisited.pop() {
        unvisited.extend(imports.remove(&file).unwrap_or_default());
    }
    for (module, own) in files.iter().zip(&mut problems).filter(|(file, _)| imports.contains_key(&identity(file))) {
        own.push(problem(module, 1, "no test imports this module".into()));
    }
    problems
}

/// Whether a test that cites only documented rules needs more. For the embedded suite, the report's score of the
/// documented language goes by the citations alone, so they must tell the truth.
pub(crate) fn overstated_basis(test: &Test) -> Option<Problem> {
    let cited = || test.rules().filter_map(|rule| rule.basis.as_ref());
    if test.opt_in_feature().is_some() || cited().map(Basis::kind).max() != Some(BasisKind::Documented) {
        return None;
    }
    let (basis, rule) = Footprint::of(test).basis(test)?;
    let message = if basis > BasisKind::Documented {
        format!("this test also needs `{}`, which is only {basis}; cite it, or do without", rule.id)
    } else if message_basis(test) > BasisKind::Documented && cited().all(|basis| basis.message.is_none()) {
        "this test expects a message that the docs do not give; cite the rule that gives it".into()
    } else {
        return None;
    };
    Some(problem(test, 1, message))
}

/// The rules that could have a test, each with whether it has one.
pub(crate) fn coverage(files: &[Test]) -> Vec<(&'static Rule, bool)> {
    let tests = files.iter().filter(|test| !test.annotations.is_module && test.annotations.skip.is_none());
    let cited: HashSet<&str> = tests.flat_map(Test::rules).map(|rule| rule.id).collect();
    rules::all()
        .into_iter()
        .filter(|rule| rule.kind != Kind::Unspecified)
        .map(|rule| (rule, cited.contains(rule.id)))
        .collect()
}

fn problem(test: &Test, line: u32, message: String) -> Problem {
    let file = test.path().map_or_else(|| test.id.to_string(), name_of);
    Problem { file, line: test.original_line(line), message }
}

/// An example on a page cites no rule, and may repeat another.
fn is_test_file(test: &Test) -> bool {
    !test.annotations.is_module && test.origin().is_none()
}

fn problems_within(test: &Test, source: &[u8]) -> Vec<(u32, String)> {
    let annotations = &test.annotations;
    let mut found: Vec<_> =
        annotations.mistakes.iter().map(|mistake| (mistake.line, mistake.message.clone())).collect();
    for id in annotations.rules.iter().filter(|id| rules::rule(id).is_none()) {
        let cites = |text: &[u8]| text.starts_with(b"//@") && text.contains_str(id);
        let line = comments(source).iter().find(|comment| cites(comment.text)).map_or(1, |comment| comment.line);
        let hint = text::suggestion(id, rules::all().iter().map(|rule| rule.id));
        found.push((line, format!("unknown rule `{id}`{hint}")));
    }
    // What a bad annotation was meant to say is unknown, so nothing more can be said to be missing.
    if !annotations.mistakes.is_empty() {
        return found;
    }
    let expectation = &annotations.expectation;
    let first_output = expectation.output.first().map(|output| output.line);
    if let Some(line) = first_output.or(expectation.ending.line()).filter(|_| annotations.is_module) {
        found.push((line, "a module is not run as a test, so this expectation is never checked".into()));
    }
    if let (Some(line), ExpectedEnding::CompileError { .. }) = (first_output, &expectation.ending) {
        found.push((line, "a script that does not compile prints nothing, so this test cannot pass".into()));
    }
    if is_test_file(test) && annotations.rules.is_empty() {
        found.push((1, "this test cites no rule; add `//@ rule: ID`".into()));
    }
    if is_test_file(test) && expectation.is_empty() && !annotations.is_silent {
        found.push((1, "this test has no expectation; add `//>` or `//!`, or say `//@ silent` or `//@ module`".into()));
    }
    found
}

/// The source without its line comments and the lines that they stand alone on.
fn code(source: &[u8]) -> Vec<u8> {
    let (mut code, mut copied) = (Vec::new(), 0);
    for comment in comments(source) {
        code.extend_from_slice(source[copied..comment.start].trim_end_with(|letter| letter == ' ' || letter == '\t'));
        copied = comment.start + comment.text.len();
        if code.is_empty() || code.ends_with(b"\n") {
            copied += source[copied..].lines_with_terminator().next().map_or(0, <[u8]>::len);
        }
    }
    code.extend_from_slice(&source[copied..]);
    code
}

fn imported_files(test: &Test) -> Vec<PathBuf> {
    let file = |name: &str| if name.starts_with('.') { identity(test).with_file_name(name) } else { name.into() };
    test.imports.iter().map(|name| files::absolute(&file(&format!("{name}.wren")))).collect()
}

fn identity(test: &Test) -> PathBuf {
    files::absolute(test.path().filter(|_| test.origin().is_none()).unwrap_or(Path::new(&*test.id)))
}
