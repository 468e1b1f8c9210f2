//! What the chapters must hold for the grammar to be the only one.

use regex::Regex;
use wren_grammar::chapter::{self, CodeBlock, code_blocks};
use wren_spec::spec;

/// The blocks that hold something like a production, in any of the usual notations.
fn blocks_with_productions(markdown: &str) -> Vec<CodeBlock> {
    let production = Regex::new(r"(?m)^\s*(<[A-Za-z][\w -]*>|[A-Za-z][\w-]*)\s*(=|::=|:=|<-|→)\s").unwrap();
    let is_a_program = |language: &str| ["wren", "c", "rust", "sh", "toml"].contains(&language);
    let mut blocks = code_blocks(markdown);
    blocks.retain(|block| !is_a_program(&block.language) && production.is_match(&block.text));
    blocks
}

#[test]
fn no_production_stands_outside_the_grammar() {
    let mut strays = Vec::new();
    for page in spec().chapters() {
        for block in blocks_with_productions(page.markdown) {
            let is_the_grammar = page == chapter::chapter() && block.language == "peg";
            // What `Num.fromString` reads is data, with a syntax that is not Wren's.
            let is_of_numerals = page.id == "num" && block.text.contains("\"infinity\"");
            if !is_the_grammar && !is_of_numerals {
                strays.push(format!("{}:{}", page.file_name, block.line));
            }
        }
    }
    assert!(strays.is_empty(), "link to the grammar instead of repeating it: {strays:?}");
}

#[test]
fn productions_are_told_from_programs() {
    let page =
        "```text\nloop = \"while\" body\n```\n\n```wren\nsize = 2\n```\n\n    <list> ::= item\n\n```\nvar n = 1\n```\n";
    let lines: Vec<usize> = blocks_with_productions(page).iter().map(|block| block.line).collect();
    assert_eq!(lines, [2, 9]);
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
