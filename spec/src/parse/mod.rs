//! Finds the rules and tables in the chapters.
//!
//! This goes by lines, and not through a Markdown parser, since every process that judges a test waits for it. The
//! tests in `consistency` check that a Markdown parser sees the same rules.

mod body;
#[cfg(test)]
mod tests;

use self::body::{Body, first_paragraph};
use crate::tables::{cells, code};
use crate::{Chapter, Limit, Message, Operator, ParseError, Rule, Signature, Spec};

/// Reads chapters, given as file name and text. Also returns their faults, each as `file:line: what is wrong`.
pub(crate) fn parse(sources: &[(&'static str, &'static str)]) -> (Spec, Vec<String>) {
    let (mut spec, mut faults) = (Spec::empty(), Vec::new());
    for &(file_name, markdown) in sources {
        let id = file_name.trim_start_matches(|first: char| first.is_ascii_digit() || first == '-');
        let title = markdown.lines().next().and_then(|line| line.strip_prefix("# "));
        if title.is_none() {
            faults.push(format!("{file_name}:1: expected a title"));
        }
        let chapter = Chapter { id: id.trim_end_matches(".md"), title: title.unwrap_or(id), file_name, markdown };
        let own = Reader::new(&mut spec, Some(chapter.id), markdown).read();
        faults.extend(own.into_iter().map(|(line, fault)| format!("{file_name}:{line}: {fault}")));
        spec.chapters.push(chapter);
    }
    (spec, faults)
}

/// Reads a page of further rules, such as a fork's. They may be of any chapter, but may not take an id of the
/// specification's. The first fault comes with its line.
pub fn parse_rules(markdown: &'static str) -> Result<Vec<Rule>, (usize, String)> {
    let mut extended = Spec { rule_indexes: crate::spec().rule_indexes.clone(), ..Spec::empty() };
    match Reader::new(&mut extended, None, markdown).read().into_iter().next() {
        Some((line, fault)) => Err((line, fault.to_string())),
        None if extended.rules.is_empty() => {
            Err((1, "expected a rule, under a heading such as ### `lists.sum.adds`".into()))
        }
        None => Ok(extended.rules),
    }
}

#[derive(Clone, Copy)]
enum Table {
    Signatures,
    Operators,
    Limits,
    Messages,
    /// A table that is only for people to read.
    Other,
}

impl Table {
    fn with_header(header: &str) -> Result<Self, ParseError> {
        match header {
            "| Class | Signature | Arguments | Result | Rule |" => Ok(Self::Signatures),
            "| Level | Operators | Form | Associativity | Overloadable |" => Ok(Self::Operators),
            "| Limit | Value | Rule |" => Ok(Self::Limits),
            "| Message | Raised when |" => Ok(Self::Messages),
            // A slip in a header must not hide its rows.
            _ if ["| Class | Sig", "| Level |", "| Limit |", "| Message |"].iter().any(|s| header.starts_with(s)) => {
                Err(ParseError::new("the usual columns of this table", header))
            }
            _ => Ok(Self::Other),
        }
    }
}

/// The heading of a rule whose end has not been reached yet.
struct Heading {
    text: &'static str,
    line: usize,
    body_start: usize,
}

/// Adds one chapter to a specification.
struct Reader<'a> {
    spec: &'a mut Spec,
    /// Each with its line.
    faults: Vec<(usize, ParseError)>,
    /// Absent for a page that is not ours, whose other headings and tables are its author's business.
    chapter: Option<&'static str>,
    markdown: &'static str,
    table: Option<Table>,
    heading: Option<Heading>,
}

impl<'a> Reader<'a> {
    fn new(spec: &'a mut Spec, chapter: Option<&'static str>, markdown: &'static str) -> Self {
        Reader { spec, faults: Vec::new(), chapter, markdown, table: None, heading: None }
    }

    fn read(mut self) -> Vec<(usize, ParseError)> {
        let mut end = 0;
        let mut open_fence = None;
        for (raw, line) in self.markdown.split_inclusive('\n').zip(1..) {
            let start = end;
            end += raw.len();
            let text = raw.trim_ascii_end();
            if !text.starts_with('|') {
                self.table = None;
            }
            if text.starts_with("```") {
                open_fence = open_fence.xor(Some(line));
            } else if open_fence.is_some() {
                continue;
            } else if let Some(chapter) = self.chapter.filter(|_| text.starts_with('|')) {
                let outcome = self.read_row(text, chapter);
                self.report(line, outcome);
            } else if let Some(text) = text.strip_prefix("### ") {
                self.end_rule(start);
                let is_like_an_id = text.contains('.') && !text.contains([' ', '(']) && text == text.to_lowercase();
                self.heading =
                    (self.chapter.is_some() || is_like_an_id).then_some(Heading { text, line, body_start: end });
            } else if text.starts_with("## ") || text.starts_with("# ") {
                self.end_rule(start);
            }
        }
        self.end_rule(end);
        if let Some(line) = open_fence {
            self.report(line, Err(ParseError::new("an end to this code block", "```")));
        }
        self.faults
    }

    fn report(&mut self, line: usize, outcome: Result<(), ParseError>) {
        self.faults.extend(outcome.err().map(|fault| (line, fault)));
    }

    fn read_row(&mut self, row: &'static str, chapter: &'static str) -> Result<(), ParseError> {
        match self.table {
            None => {
                self.table = Some(Table::Other);
                self.table = Some(Table::with_header(row)?);
            }
            Some(_) if row.starts_with("|---") => {}
            Some(Table::Signatures) => self.spec.signatures.push(Signature::from_row(cells(row)?)?),
            Some(Table::Operators) => self.spec.operators.extend(Operator::from_row(cells(row)?)?),
            Some(Table::Limits) => self.spec.limits.push(Limit::from_row(cells(row)?)?),
            Some(Table::Messages) => self.spec.messages.push(Message::from_row(cells(row)?, chapter)?),
            Some(Table::Other) => {}
        }
        Ok(())
    }

    fn end_rule(&mut self, body_end: usize) {
        if let Some(heading) = self.heading.take() {
            let outcome = self.add_rule(&heading, self.markdown[heading.body_start..body_end].trim_ascii());
            self.report(heading.line, outcome);
        }
    }

    fn add_rule(&mut self, heading: &Heading, body: &'static str) -> Result<(), ParseError> {
        let id = code(heading.text)?;
        let chapter = id.split('.').next().unwrap_or(id);
        if !is_rule_id(id) {
            return Err(ParseError::new(
                "an id in the form `chapter.topic.claim`, of lowercase letters, digits and hyphens",
                id,
            ));
        } else if self.chapter.is_some_and(|own| own != chapter) {
            return Err(ParseError::new("an id that is named for this chapter", id));
        }
        let Body { since, kind, basis, aliases, text } = Body::parse(body)?;
        if text.is_empty() {
            return Err(ParseError::new("a rule with some text", id));
        }
        if let Some(alias) = aliases.iter().find(|alias| !is_rule_id(alias)) {
            return Err(ParseError::new("an alias in the form `chapter.topic.claim`", alias));
        }
        for &name in aliases.iter().chain([&id]) {
            if self.spec.rule_indexes.insert(name, self.spec.rules.len()).is_some() {
                return Err(ParseError::new("an id that no other rule has", name));
            }
        }
        self.spec.rules.push(Rule {
            id,
            chapter,
            line: heading.line,
            summary: first_paragraph(text),
            text,
            since,
            kind,
            basis,
            aliases,
        });
        Ok(())
    }
}

/// Whether `text` is three lowercase words, which may have digits and hyphens, joined by dots.
pub(crate) fn is_rule_id(text: &str) -> bool {
    let is_word = |word: &str| !word.is_empty() && word.bytes().all(|b| matches!(b, b'a'..=b'z' | b'0'..=b'9' | b'-'));
    text.split('.').count() == 3 && text.split('.').all(is_word)
}
