//! A script that is being put together from snippets, and knows where each of its lines is from.

use std::collections::HashSet;

use bstr::ByteSlice;

use super::snippet::Snippet;
use crate::syntax::{Edits, Kind, Node};

#[derive(Clone, Debug, Default)]
pub(super) struct Draft {
    pub source: String,
    /// For each line of the script, its line in the page.
    pub page_lines: Vec<u32>,
    /// The lines of the script, from 1, that have code from the page.
    copies: Vec<u32>,
    /// The module variables so far.
    declared: HashSet<String>,
}

impl Draft {
    /// Adds a line that is not on the page, but stands for the given one.
    pub(super) fn add_line(&mut self, text: &str, page_line: u32) {
        self.source.extend([text, "\n"]);
        self.page_lines.push(page_line);
    }

    /// Adds a line that keeps all that is printed above it from being judged.
    pub(super) fn add_divider(&mut self, page_line: u32) {
        const DIVIDER: &str = "--- the example starts here ---";
        self.add_line(&format!("System.print(\"{DIVIDER}\") //@ after: {DIVIDER}"), page_line);
    }

    pub(super) fn add_code(&mut self, snippet: &Snippet, edits: &Edits) {
        let (edited, mut page_line) = (edits.apply_with_origins(snippet.block.code.as_bytes()), snippet.page_line(0));
        for (text, origin) in edited.text.split_str("\n").zip(edited.origins) {
            page_line = origin.map_or(page_line, |line| snippet.page_line(line as usize - 1));
            self.add_line(&text.to_str_lossy(), page_line);
            self.copies.extend(origin.map(|_| self.page_lines.len() as u32));
        }
    }

    /// The line of the script that holds the code of this line of the page.
    pub(super) fn script_line(&self, page_line: u32) -> Option<u32> {
        self.copies.iter().copied().find(|&line| self.page_line(line) == page_line)
    }

    pub(super) fn page_line(&self, script_line: u32) -> u32 {
        self.page_lines.get((script_line as usize).saturating_sub(1)).or(self.page_lines.last()).copied().unwrap_or(1)
    }

    /// Lets a top-level statement declare its names. Wren declares a name only once, so one that the script already
    /// has is assigned to instead. `seen` holds the names that the same snippet has declared: to repeat one of those is
    /// a mistake that the snippet may well be there to show.
    pub(super) fn declare<'a>(
        &mut self,
        snippet: &Snippet<'a>,
        statement: Node,
        seen: &mut HashSet<&'a str>,
        edits: &mut Edits,
    ) {
        let (names, span) = (snippet.declared_by(statement), statement.span());
        let is_mistake = names.iter().filter(|&name| !seen.insert(name)).count() > 0;
        let new = Vec::from_iter(names.iter().filter(|&&name| self.declared.insert(name.to_owned())));
        if is_mistake || new.len() == names.len() {
            return;
        }
        if let (Kind::Var, Some(name)) = (statement.kind(), statement.token()) {
            edits.remove(span.start..name.start);
            return edits.wrap(name.span(), "", if name.end == span.end { " = null" } else { "" });
        }
        // A class or an import has no form that assigns, so it declares locals, which a function hands out.
        let (opening, closing) = match &names[..] {
            [name] => (format!("{name} = Fn.new {{\n"), format!("\nreturn {name}\n}}.call()")),
            _ => {
                let list = format!("imported{}", snippet.page_line_of(statement));
                let assign = |(index, name): (usize, &&str)| {
                    format!("\n{}{name} = {list}[{index}]", if new.contains(&name) { "var " } else { "" })
                };
                let assignments: String = names.iter().enumerate().map(assign).collect();
                let closing = format!("\nreturn [{}]\n}}.call(){assignments}", names.join(", "));
                (format!("var {list} = Fn.new {{\n"), closing)
            }
        };
        // Its indentation would make the opening pass for the statement's own line.
        edits.remove(snippet.block.code[..span.start].trim_end_matches([' ', '\t']).len()..span.start);
        edits.wrap(span, opening, closing);
    }
}
