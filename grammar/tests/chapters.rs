//! What the chapters must hold for the grammar to be the only one.

use regex::Regex;
use wren_grammar::chapter::{self, code_blocks};
use wren_spec::spec;

/// The lines of the blocks that hold something like a production, in any of the usual notations.
fn lines_with_productions(markdown: &str) -> Vec<usize> {
    let production = Regex::new(r"(?m)^\s*<?[A-Za-z][\w -]*>?\s*(=|::=|:=|<-|→)\s").unwrap();
    let is_a_program = |language: &str| ["wren", "c", "rust", "sh", "toml"].contains(&language);
    let blocks = code_blocks(markdown).into_iter().filter(|block| !is_a_program(&block.language));
    blocks.filter(|block| production.is_match(&block.text)).map(|block| block.line).collect()
}

#[test]
#[ignore = "some chapters still have productions"]
fn no_production_stands_outside_the_grammar() {
    let mut strays = Vec::new();
    for page in spec().chapters() {
        let is_read = |line: &usize| {
            page == chapter::chapter()
                && code_blocks(page.markdown).iter().any(|block| block.line == *line && block.language == "peg")
        };
        let lines = lines_with_productions(page.markdown).into_iter().filter(|line| !is_read(line));
        strays.extend(lines.map(|line| format!("{}:{line}", page.file_name)));
    }
    assert!(strays.is_empty(), "link to the grammar instead of repeating it: {strays:?}");
}

#[test]
fn productions_are_told_from_programs() {
    let page =
        "```text\nloop = \"while\" body\n```\n\n```wren\nsize = 2\n```\n\n    <list> ::= item\n\n```\nplain\n```\n";
    assert_eq!(lines_with_productions(page), [2, 9]);
}

#[test]
fn every_check_beyond_the_grammar_is_a_rule_about_compile_errors() {
    let checks = chapter::checks();
    assert!(checks.contains(&"variables.lookup.undefined"), "{checks:?}");
    for id in checks {
        let text = spec().rule(id).unwrap_or_else(|| panic!("no rule `{id}`")).text.replace('\n', " ");
        assert!(text.contains("compile error"), "`{id}` does not speak of a compile error");
    }
}
