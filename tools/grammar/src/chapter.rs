//! What the chapter on the grammar holds for a program to read.

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag, TagEnd};
use wren_spec::{Chapter, spec};

use crate::{Grammar, NotationError};

const CHECKS_HEADING: &str = "## Checks beyond the grammar";

/// The chapter itself.
pub fn chapter() -> &'static Chapter {
    spec().chapters().iter().find(|chapter| chapter.id == "grammar").expect("the specification has a grammar")
}

/// The grammar in the chapter's `peg` blocks. An error's line is a line of the chapter.
pub fn grammar() -> Result<Grammar, NotationError> {
    let mut text = String::new();
    let mut next_line = 1;
    for block in code_blocks(chapter().markdown).into_iter().filter(|block| block.language == "peg") {
        text += &"\n".repeat(block.line - next_line);
        text += &block.text;
        next_line = block.line + block.text.lines().count();
    }
    text.parse()
}

/// The ids in the chapter's table of checks: the rules whose compile errors are not syntax errors.
pub fn checks() -> Vec<&'static str> {
    let lines = chapter().markdown.lines().skip_while(|&line| line != CHECKS_HEADING).skip(1);
    let rows = lines.take_while(|line| !line.starts_with('#'));
    let last_cells = rows.filter_map(|row| row.strip_suffix('|')?.rsplit('|').next());
    last_cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).collect()
}

/// A block of code in Markdown.
#[derive(Debug)]
pub struct CodeBlock {
    /// What follows its opening fence, if anything.
    pub language: String,
    /// The line on which `text` begins, counted from 1.
    pub line: usize,
    /// What it holds.
    pub text: String,
}

/// The blocks of code in a page, in order.
pub fn code_blocks(markdown: &str) -> Vec<CodeBlock> {
    let mut blocks = Vec::new();
    let mut open = None;
    for (event, span) in Parser::new(markdown).into_offset_iter() {
        match (event, &mut open) {
            (Event::Start(Tag::CodeBlock(kind)), _) => {
                let line = markdown[..span.start].matches('\n').count() + 1;
                let (language, line) = match kind {
                    CodeBlockKind::Fenced(language) => (language.to_string(), line + 1),
                    CodeBlockKind::Indented => (String::new(), line),
                };
                open = Some(CodeBlock { language, line, text: String::new() });
            }
            (Event::Text(text), Some(block)) => block.text += &text,
            (Event::End(TagEnd::CodeBlock), _) => blocks.extend(open.take()),
            _ => {}
        }
    }
    blocks
}
