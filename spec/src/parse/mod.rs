//! Finds the rules and tables in the chapters.
//!
//! This goes by lines, and not through a Markdown parser, since every process that judges a test waits for it. The
//! tests in `consistency` check that a Markdown parser sees the same rules.

#[cfg(test)]
mod tests;

use crate::{
    Chapter, Kind, Limit, Message, Operator, ParseError, Rule, Signature, Spec, Version,
    tables::{cells, code},
};

/// Reads chapters, given as file name and text. Also returns their faults, each as `file:line: what is wrong`.
pub(crate) fn parse(sources: &[(&'static str, &'static str)]) -> (Spec, Vec<String>) {
    let mut spec = Spec {
        chapters: Vec::new(),
        rules: Vec::new(),
        rule_indexes: Default::default(),
        signatures: Vec::new(),
        operators: Vec::new(),
        limits: Vec::new(),
        messages: Vec::new(),
    };
    let mut faults = Vec::new();
    for &(file_name, markdown) in sources {
        let id = file_name.trim_start_matches(|first: char| first.is_ascii_digit() || first == '-');
        let title = markdown.lines().next().and_then(|line| line.strip_prefix("# "));
        if title.is_none() {
            faults.push(format!("{file_name}:1: expected a title"));
        }
        let chapter = Chapter { id: id.trim_end_matches(".md"), title: title.unwrap_or(id), file_name, markdown };
        Reader { spec: &mut spec, faults: &mut faults, chapter: &chapter, table: None, heading: None }.read();
        spec.chapters.push(chapter);
    }
    (spec, faults)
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
    faults: &'a mut Vec<String>,
    chapter: &'a Chapter,
    table: Option<Table>,
    heading: Option<Heading>,
}

impl Reader<'_> {
    fn read(mut self) {
        let mut end = 0;
        let mut open_fence = None;
        for (raw, line) in self.chapter.markdown.split_inclusive('\n').zip(1..) {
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
            } else if text.starts_with('|') {
                let outcome = self.read_row(text);
                self.report(line, outcome);
            } else if let Some(text) = text.strip_prefix("### ") {
                self.end_rule(start);
                self.heading = Some(Heading { text, line, body_start: end });
            } else if text.starts_with("## ") {
                self.end_rule(start);
            }
        }
        self.end_rule(end);
        if let Some(line) = open_fence {
            self.report(line, Err(ParseError::new("an end to this code block", "```")));
        }
    }

    fn report(&mut self, line: usize, outcome: Result<(), ParseError>) {
        if let Err(error) = outcome {
            self.faults.push(format!("{}:{line}: {error}", self.chapter.file_name));
        }
    }

    fn read_row(&mut self, row: &'static str) -> Result<(), ParseError> {
        match self.table {
            None => {
                self.table = Some(Table::Other);
                self.table = Some(Table::with_header(row)?);
            }
            Some(_) if row.starts_with("|---") => {}
            Some(Table::Signatures) => self.spec.signatures.push(Signature::from_row(cells(row)?)?),
            Some(Table::Operators) => self.spec.operators.extend(Operator::from_row(cells(row)?)?),
            Some(Table::Limits) => self.spec.limits.push(Limit::from_row(cells(row)?)?),
            Some(Table::Messages) => self.spec.messages.push(Message::from_row(cells(row)?, self.chapter.id)?),
            Some(Table::Other) => {}
        }
        Ok(())
    }

    fn end_rule(&mut self, body_end: usize) {
        if let Some(heading) = self.heading.take() {
            let outcome = self.add_rule(&heading, self.chapter.markdown[heading.body_start..body_end].trim_ascii());
            self.report(heading.line, outcome);
        }
    }

    fn add_rule(&mut self, heading: &Heading, body: &'static str) -> Result<(), ParseError> {
        let id = code(heading.text)?;
        let chapter = self.chapter.id;
        if !is_rule_id(id) || id.split('.').next() != Some(chapter) {
            return Err(ParseError::new("an id in the form `chapter.topic.claim`, named for this chapter", id));
        }
        let (tags, text) = split_tags(body);
        let (since, kind) = parse_tags(tags)?;
        if text.is_empty() {
            return Err(ParseError::new("a rule with some text", id));
        }
        if self.spec.rule_indexes.insert(id, self.spec.rules.len()).is_some() {
            return Err(ParseError::new("an id that no other rule has", id));
        }
        self.spec.rules.push(Rule {
            id,
            chapter,
            line: heading.line,
            summary: first_paragraph(text),
            text,
            since,
            kind,
        });
        Ok(())
    }
}

/// Whether `text` is three lowercase words, which may have digits and hyphens, joined by dots.
pub(crate) fn is_rule_id(text: &str) -> bool {
    let is_word = |word: &str| !word.is_empty() && word.bytes().all(|b| matches!(b, b'a'..=b'z' | b'0'..=b'9' | b'-'));
    text.split('.').count() == 3 && text.split('.').all(is_word)
}

/// Separates the italic line that may open a rule's body from the rest.
fn split_tags(body: &str) -> (&str, &str) {
    let (first, rest) = body.split_once('\n').unwrap_or((body, ""));
    match first.trim_ascii().strip_prefix('*').and_then(|line| line.strip_suffix('*')) {
        Some(tags) if !tags.starts_with('*') => (tags, rest.trim_ascii()),
        _ => ("", body),
    }
}

fn parse_tags(tags: &str) -> Result<(Version, Kind), ParseError> {
    let (mut since, mut kind) = (None, None);
    for tag in tags.split_terminator(';').map(str::trim) {
        let is_repeated = match tag.strip_prefix("since ") {
            Some(version) => since.replace(version.parse()?).is_some(),
            None => kind.replace(tag.parse()?).is_some(),
        };
        if is_repeated {
            return Err(ParseError::new("at most one version and one kind", tags));
        }
    }
    Ok((since.unwrap_or(Version::OLDEST), kind.unwrap_or(Kind::Required)))
}

fn first_paragraph(text: &str) -> &str {
    let lines = text.split_inclusive('\n').take_while(|line| !line.trim_ascii().is_empty());
    text[..lines.map(str::len).sum()].trim_ascii_end()
}
