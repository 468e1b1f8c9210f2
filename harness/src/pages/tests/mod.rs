//! Pages go in, and verdicts on the reference come out.

mod context;
mod errors;
mod fragments;
mod markup;
mod values;

use std::fs;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{tests_in, tests_on};
use crate::grade::Grader;
use crate::implementation::Runner;
use crate::model::{Status, Test, TestId, TestResult};
use crate::reference::try_out;

fn tests(page: &[u8], beside: &[(&str, &str)]) -> Vec<Test> {
    let folder = tempfile::tempdir().unwrap();
    let files = beside.iter().map(|(name, source)| (*name, source.as_bytes()));
    for (name, content) in files.chain([("docs/page.md", page)]) {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }
    tests_in(TestId("page.md".into()), folder.path().join("docs/page.md"), try_out)
}

fn results(page: &[u8], beside: &[(&str, &str)]) -> Vec<TestResult> {
    tests(page, beside).iter().map(|test| Grader::new(&Runner::reference()).grade(test).unwrap().result).collect()
}

/// `pass`, `skip: reason`, or the status and the text of the page's line that is blamed.
fn verdicts(page: &[u8], beside: &[(&str, &str)]) -> Vec<String> {
    let text = super::decode(page);
    let verdict = |result: TestResult| match result.status {
        Status::Pass => "pass".to_owned(),
        Status::Skip => format!("skip: {}", result.reason.unwrap()),
        status => format!("{status}: {}", text.lines().nth(result.line.unwrap() as usize - 1).unwrap().trim()),
    };
    results(page, beside).into_iter().map(verdict).collect()
}

fn fenced(snippets: &[&str]) -> Vec<u8> {
    snippets.iter().flat_map(|code| format!("```wren\n{code}\n```\n").into_bytes()).collect()
}

#[track_caller]
fn check(snippets: &[&str], expected: &[&str]) {
    assert_eq!(verdicts(&fenced(snippets), &[]), expected, "{snippets:#?}");
}

#[test]
fn a_test_is_named_for_its_section_and_not_its_line() {
    let snippet = "```wren\n1 //> 1\n```\n";
    let page = format!("{snippet}# The `add(_)` method\n{snippet}```wren\n2\n```\n{snippet}\nA.b\n---\n{snippet}");
    let results = results(page.as_bytes(), &[]);
    let names: Vec<_> = results.iter().map(|result| result.id.split_once("page.md").unwrap().1).collect();
    assert_eq!(names, ["::example", "::the-add-method", "::the-add-method::2", "::a.b"]);
}

#[test]
fn a_heading_that_is_repeated_is_told_apart_by_those_above_it() {
    let snippet = "```wren\n1 //> 1\n```\n";
    let page = format!("# Up\n## Use\n{snippet}# Down\n### Use\n{snippet}{snippet}## Notes\n{snippet}");
    let names = Vec::from_iter(tests(page.as_bytes(), &[]).into_iter().map(|test| test.id.0));
    assert_eq!(names, ["up--use", "down--use", "down--use::2", "notes"].map(|name| format!("page.md::{name}")));
}

const PIECES: [&str; 48] = [
    "\n",
    "\n",
    "\n",
    "\n",
    " ",
    "{",
    "}",
    "(",
    ")",
    "[",
    "]",
    "|",
    ",",
    ".",
    "...",
    ":",
    "=",
    "\"",
    "%(",
    "\"\"\"",
    "/*",
    "#",
    "é",
    "a",
    "A",
    "1",
    "var a",
    "var a = 1\n",
    "class A ",
    "import \"meta\" for ",
    "if (a) ",
    "else ",
    "for (a in A) ",
    "return ",
    "this",
    "Fn.new ",
    "System.print",
    " //> 1\n",
    " //> 1\n",
    " //! no\n",
    "//!\n",
    " //! compile error at line 2\n",
    "\n```\n```wren\n",
    "\n```\n```wren\n",
    "\n```\n<pre class=snippet>",
    "</pre>",
    "&#10;",
    "\r",
];

proptest! {
    #![proptest_config(Config { cases: 1000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_page_can_be_read(pieces in prop::collection::vec(prop::sample::select(&PIECES[..]), 0..40)) {
        let page = format!("```wren\n{}", pieces.concat());
        let (tests, _) = tests_on(TestId::default(), "page.md".as_ref(), page.as_bytes(), 10_000, try_out);
        prop_assert!(tests.len() <= page.matches("//").count());
        for part in tests.iter().flat_map(Test::parts) {
            let lines = part.source.iter().filter(|&&byte| byte == b'\n').count();
            prop_assert_eq!(part.origin().map(|origin| origin.lines.len()), Some(lines));
        }
    }
}
