//! Reads what a test expects from its comments, in this project's dialect and in upstream Wren's.

mod comments;
mod native;
#[cfg(test)]
mod tests;
mod upstream;

use bstr::ByteSlice;
use serde::{Deserialize, Serialize};

pub use comments::{Comment, comments};

use crate::support::text::{self, Bytes};

/// All that a file's annotations say.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Annotations {
    pub expectation: Expectation,
    /// The ids of the rules that the file tests.
    pub rules: Vec<String>,
    pub stdin: Vec<u8>,
    /// Output is judged only from after this line of it.
    pub after: Option<String>,
    /// Files beside this one that must pass too, for it to pass.
    pub also: Vec<String>,
    /// Why the test must not run.
    pub skip: Option<String>,
    /// The file is not a test: others import it.
    pub is_module: bool,
    /// The file says that it means to expect nothing.
    pub is_silent: bool,
    pub has_upstream_dialect: bool,
    /// The file cannot be read as a script at all. The first mistake says why.
    pub is_unreadable: bool,
    /// In line order. A file with any must not run, since it may expect less than its author thinks.
    pub mistakes: Vec<Mistake>,
}

/// What a correct implementation does with a script.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Expectation {
    pub output: Vec<ExpectedLine>,
    pub ending: ExpectedEnding,
}

/// A line of output, without its line feed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ExpectedLine {
    pub text: Bytes,
    /// The line of the annotation.
    pub line: u32,
}

/// How a script should end.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum ExpectedEnding {
    #[default]
    Success,
    CompileError {
        line: u32,
    },
    RuntimeError {
        line: u32,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        message: Option<Bytes>,
    },
    /// A runtime error that the host reports, and then exits as if all were well.
    HandledError {
        line: u32,
        message: Bytes,
    },
    /// A compile error or a runtime error.
    AnyError {
        line: u32,
    },
}

/// Something that keeps a file from being a test.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mistake {
    pub line: u32,
    /// What is wrong, and how to mend it.
    pub message: String,
}

/// What one comment says.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Annotation {
    Output(Bytes),
    Ending(ExpectedEnding),
    Rules(Vec<String>),
    After(String),
    Also(String),
    Module,
    Silent,
    Stdin(Bytes),
    Skip(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Native,
    Upstream,
}

impl Comment<'_> {
    /// What the comment says, if it is an annotation, or why it is a bad one.
    pub fn annotation(&self) -> Result<Option<(Annotation, Dialect)>, String> {
        if let Some(annotation) = native::parse(self)? {
            return Ok(Some((annotation, Dialect::Native)));
        }
        if let Some(annotation) = upstream::parse(self)? {
            return Ok(Some((annotation, Dialect::Upstream)));
        }
        native::near_miss(self).or_else(|| upstream::near_miss(self)).map_or(Ok(None), Err)
    }
}

impl Annotations {
    pub fn parse(source: &[u8]) -> Self {
        if let Some(message) = wrong_format(source) {
            return Self::invalid(1, message);
        }
        let mut all = Self::default();
        for comment in comments(source) {
            let added = comment.annotation().and_then(|found| match found {
                Some((annotation, dialect)) => all.add(annotation, dialect, comment.line),
                None => Ok(()),
            });
            if let Err(message) = added {
                all.mistakes.push(Mistake { line: comment.line, message });
            }
        }
        all
    }

    /// For a file that cannot be a test, whatever its comments say.
    pub fn invalid(line: u32, message: String) -> Self {
        Annotations { mistakes: vec![Mistake { line, message }], is_unreadable: true, ..Self::default() }
    }

    fn add(&mut self, annotation: Annotation, dialect: Dialect, line: u32) -> Result<(), String> {
        self.has_upstream_dialect |= dialect == Dialect::Upstream;
        match annotation {
            Annotation::Output(text) => {
                let lines = text.split_str("\n").map(|text| ExpectedLine { text: text.into(), line });
                self.expectation.output.extend(lines);
            }
            Annotation::Ending(ending) => self.add_ending(ending, dialect)?,
            Annotation::Rules(ids) => {
                for id in ids {
                    if !self.rules.contains(&id) {
                        self.rules.push(id);
                    }
                }
            }
            Annotation::After(line) => self.after = Some(line),
            Annotation::Also(file) => self.also.push(file),
            Annotation::Module => self.is_module = true,
            Annotation::Silent => self.is_silent = true,
            Annotation::Stdin(text) => self.stdin.extend(text.iter().chain(b"\n")),
            Annotation::Skip(reason) => self.skip = Some(reason),
        }
        if self.is_silent && !self.expectation.is_empty() {
            self.is_silent = false;
            return Err("`//@ silent` says that this test prints nothing and succeeds, but it expects more".into());
        }
        Ok(())
    }

    fn add_ending(&mut self, ending: ExpectedEnding, dialect: Dialect) -> Result<(), String> {
        use ExpectedEnding::CompileError;
        match (&mut self.expectation.ending, &ending) {
            // Upstream lists the errors that C Wren finds as it recovers. Only the first is required.
            (CompileError { line: first }, CompileError { line }) if dialect == Dialect::Upstream => {
                *first = (*first).min(*line);
            }
            (known, _) => match known.line() {
                Some(line) => {
                    return Err(format!(
                        "a second error is expected, but the one on line {line} ends the script; split the test in two"
                    ));
                }
                None => *known = ending,
            },
        }
        Ok(())
    }
}

impl Expectation {
    /// Whether the script should print nothing and succeed.
    pub fn is_empty(&self) -> bool {
        self.output.is_empty() && self.ending == ExpectedEnding::Success
    }

    /// The output as a program would print it.
    pub fn output_text(&self) -> Vec<u8> {
        self.output.iter().flat_map(|line| line.text.iter().chain(b"\n")).copied().collect()
    }
}

impl ExpectedEnding {
    /// The line of the error, if there is to be one.
    pub fn line(&self) -> Option<u32> {
        self.clone().line_mut().copied()
    }

    pub fn line_mut(&mut self) -> Option<&mut u32> {
        match self {
            Self::Success => None,
            Self::CompileError { line }
            | Self::RuntimeError { line, .. }
            | Self::HandledError { line, .. }
            | Self::AnyError { line } => Some(line),
        }
    }
}

/// For fuzzing: reads a script's annotations, and returns how many are bad.
pub fn fuzz_annotations(source: &[u8]) -> usize {
    Annotations::parse(source).mistakes.len()
}

/// Catches the files in which the scan would see no annotations, and so expect nothing.
fn wrong_format(source: &[u8]) -> Option<String> {
    if let Some(encoding) = text::wide_encoding(source) {
        return Some(format!("this file is {encoding}, which Wren does not read; save it as UTF-8"));
    }
    let source = source.trim_ascii_end();
    let swallows_code = |comment: &Comment| comment.text.contains(&b'\r');
    (!source.contains(&b'\n') && comments(source).iter().any(swallows_code))
        .then(|| "this file's lines end in CR alone, which does not end a line in Wren; save it with LF or CRLF".into())
}

/// A line number in an annotation.
fn line_number(digits: &[u8]) -> Result<u32, String> {
    let number = digits.to_str().ok().and_then(|digits| digits.parse().ok()).filter(|&line| line > 0);
    number.ok_or_else(|| format!("expected a line number from 1 up, found `{}`", text::excerpt(digits, 20)))
}
