//! A script that is being put together from snippets, and knows where each of its lines is from.

use std::collections::HashSet;
use std::ops::Range;

use super::outline::Kind;
use super::snippet::Snippet;
use crate::syntax::lexer::tokenize;

/// A change to a snippet's code. Of two that start at one offset, the earlier in the list comes first.
#[derive(Clone, Debug)]
pub(super) struct Edit {
    range: Range<usize>,
    text: String,
}

impl Edit {
    pub(super) fn replace(range: Range<usize>, text: impl Into<String>) -> Self {
        Edit { range, text: text.into() }
    }

    pub(super) fn insert(at: usize, text: impl Into<String>) -> Self {
        Self::replace(at..at, text)
    }

    pub(super) fn is_replacement(&self) -> bool {
        !self.range.is_empty()
    }

    pub(super) fn erase(range: &Range<usize>) -> Self {
        Self::replace(range.clone(), "")
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Draft {
    pub source: String,
    /// For each line of the script, its line in the page.
    pub page_lines: Vec<u32>,
    /// The line of the script, from 1, and the line of the page, for each run of code that was copied unchanged.
    copies: Vec<(u32, u32)>,
    /// The module variables so far.
    declared: HashSet<String>,
}

impl Draft {
    /// Adds a line that is not on the page, but stands for the given one.
    pub(super) fn add_line(&mut self, text: &str, page_line: u32) {
        self.add(text, page_line);
        self.add("\n", page_line);
    }

    /// Adds a line that keeps all that is printed above it from being judged.
    pub(super) fn add_divider(&mut self, page_line: u32) {
        const DIVIDER: &str = "--- the example starts here ---";
        self.add_line(&format!("System.print(\"{DIVIDER}\") //@ after: {DIVIDER}"), page_line);
    }

    fn add(&mut self, text: &str, page_line: u32) {
        for part in text.split_inclusive('\n') {
            if self.source.is_empty() || self.source.ends_with('\n') {
                self.page_lines.push(page_line);
            }
            self.source.push_str(part);
        }
    }

    /// Adds part of a snippet as whole lines. An edit inside code that another replaces has no effect.
    pub(super) fn add_code(&mut self, snippet: &Snippet, range: Range<usize>, mut edits: Vec<Edit>) {
        edits.retain(|edit| range.start <= edit.range.start && edit.range.end <= range.end);
        edits.sort_by_key(|edit| edit.range.start);
        let mut at = range.start;
        for edit in edits {
            if edit.range.start >= at {
                self.copy(snippet, at..edit.range.start);
                self.add(&edit.text, snippet.page_line(snippet.line_at(edit.range.start)));
                at = edit.range.end;
            }
        }
        self.copy(snippet, at..range.end);
        if !self.source.ends_with('\n') {
            self.add("\n", snippet.page_line(snippet.line_at(range.end)));
        }
    }

    fn copy(&mut self, snippet: &Snippet, range: Range<usize>) {
        for (part, line) in snippet.block.code[range.clone()].split_inclusive('\n').zip(snippet.line_at(range.start)..)
        {
            self.add(part, snippet.page_line(line));
            if !part.trim().is_empty() {
                self.copies.push((self.page_lines.len() as u32, snippet.page_line(line)));
            }
        }
    }

    /// The line of the script that holds the code of this line of the page.
    pub(super) fn script_line(&self, page_line: u32) -> Option<u32> {
        self.copies.iter().find(|copy| copy.1 == page_line).map(|copy| copy.0)
    }

    pub(super) fn page_line(&self, script_line: u32) -> u32 {
        self.page_lines.get((script_line as usize).saturating_sub(1)).or(self.page_lines.last()).copied().unwrap_or(1)
    }

    /// The edits that let a top-level statement declare its names. Wren declares a name only once, so one that the
    /// script already has is assigned to instead. `seen` holds the names that the same snippet has declared: to
    /// repeat one of those is a mistake that the snippet may well be there to show.
    pub(super) fn declare(&mut self, snippet: &Snippet, index: usize, seen: &mut HashSet<String>) -> Vec<Edit> {
        let statement = &snippet.outline.statements[index];
        let (names, span) = (&statement.declares, statement.span.clone());
        let is_mistake = names.iter().filter(|&name| !seen.insert(name.clone())).count() > 0;
        let new: Vec<&String> = names.iter().filter(|&name| self.declared.insert(name.clone())).collect();
        if is_mistake || new.len() == names.len() {
            return Vec::new();
        }
        if statement.kind == Kind::Variable {
            let has_value = tokenize(snippet.text_of(index).as_bytes()).iter().any(|token| token.is("="));
            let value = if has_value { "" } else { " = null" };
            let keyword_length = span.len() - snippet.text_of(index)["var".len()..].trim_start().len();
            return vec![Edit::erase(&(span.start..span.start + keyword_length)), Edit::insert(span.end, value)];
        }
        // A class or an import has no form that assigns, so it declares locals, which a function hands out.
        let (opening, closing) = match &names[..] {
            [name] => (format!("{name} = Fn.new {{\n"), format!("\nreturn {name}\n}}.call()")),
            _ => {
                let list = format!("imported{}", snippet.page_line_of(index));
                let assign = |(index, name): (usize, &String)| {
                    format!("\n{}{name} = {list}[{index}]", if new.contains(&name) { "var " } else { "" })
                };
                let assignments: String = names.iter().enumerate().map(assign).collect();
                let closing = format!("\nreturn [{}]\n}}.call(){assignments}", names.join(", "));
                (format!("var {list} = Fn.new {{\n"), closing)
            }
        };
        vec![Edit::insert(span.start, opening), Edit::insert(span.end, closing)]
    }
}
