//! Reads and spells what a test expects, in this project's dialect and in upstream Wren's.

mod comments;
mod native;
pub mod spelling;
#[cfg(test)]
mod tests;
mod upstream;

use bstr::ByteSlice;
use encoding_rs::{Encoding, UTF_8};

pub use comments::{Comment, comments};
pub use native::{SPACED_OUTPUT, is_spaced_output};
pub use upstream::check_is_meant;

use crate::model::{Annotations, ExpectedEnding, ExpectedLine, Mistake};
use crate::support::escape;
use crate::support::text::{self, Bytes};
use crate::syntax::Edits;

/// What one comment says.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Annotation {
    Output(Bytes),
    Ending(ExpectedEnding),
    Rules(Vec<String>),
    After(String),
    Also(String),
    Needs(String),
    Module,
    Silent,
    Slow,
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

/// All that a script's comments say.
pub fn parse(source: &[u8]) -> Annotations {
    if let Some(message) = wrong_format(source) {
        return Annotations::invalid(1, message);
    }
    let found: Vec<_> = comments(source).into_iter().map(|comment| (comment, comment.annotation())).collect();
    let is_native = found.iter().any(|(_, found)| matches!(found, Ok(Some((_, Dialect::Native)))));
    let expects =
        found.iter().any(|(_, found)| matches!(found, Ok(Some((Annotation::Output(_) | Annotation::Ending(_), _)))));
    let is_upstream = !is_native && found.iter().any(|(_, found)| matches!(found, Ok(Some(_))));
    let mut all = Annotations::default();
    for (comment, found) in found {
        let added = found.and_then(|found| match found {
            Some((annotation, Dialect::Upstream)) if is_native || (expects && annotation == Annotation::Module) => {
                upstream::check_is_meant(&annotation, &comment, source)?;
                all.add(annotation, Dialect::Upstream, comment.line)
            }
            Some((annotation, dialect)) => all.add(annotation, dialect, comment.line),
            None if !is_upstream && is_spaced_output(&comment, source) => Err(SPACED_OUTPUT.into()),
            None => Ok(()),
        });
        all.mistakes.extend(added.err().map(|message| Mistake { line: comment.line, message }));
    }
    // As in upstream's runner, a line feed goes between the lines of input, and none after the last.
    all.stdin.pop();
    // A run holds every test at once, so spare room adds up.
    all.expectation.output.shrink_to_fit();
    all.rules.shrink_to_fit();
    all
}

/// The source without the comments that are annotations, or bad ones.
pub fn removed(source: &[u8]) -> Vec<u8> {
    let mut edits = Edits::default();
    let is_marked = |comment: &Comment| comment.annotation() != Ok(None) || is_spaced_output(comment, source);
    for comment in comments(source).into_iter().filter(is_marked) {
        edits.remove(comment.start..comment.start + comment.text.len());
    }
    edits.apply(source)
}

impl Annotations {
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
            Annotation::Needs(need) => self.needs = Some(need),
            Annotation::Module => self.is_module = true,
            Annotation::Slow => self.is_slow = true,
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

/// For fuzzing: reads a script's annotations, and returns how many are bad.
pub fn fuzz_annotations(source: &[u8]) -> usize {
    parse(source).mistakes.len()
}

/// Catches the files in which the scan would see no annotations, and so expect nothing.
fn wrong_format(source: &[u8]) -> Option<String> {
    if let Some((encoding, _)) = Encoding::for_bom(source).filter(|&(encoding, _)| encoding != UTF_8) {
        return Some(format!("this file is {}, which Wren does not read; save it as UTF-8", encoding.name()));
    } else if source.contains(&0) && comments(source).is_empty() {
        return Some(text::HAS_NUL.into());
    }
    let source = source.trim_ascii_end();
    let swallows_code = |comment: &Comment| comment.text.contains(&b'\r');
    (!source.contains(&b'\n') && comments(source).iter().any(swallows_code))
        .then(|| "this file's lines end in CR alone, which does not end a line in Wren; save it with LF or CRLF".into())
}

/// A line number in an annotation.
fn line_number(digits: &[u8]) -> Result<u32, String> {
    let number = digits.to_str().ok().and_then(|digits| digits.parse().ok()).filter(|&line| line > 0);
    number.ok_or_else(|| format!("expected a line number from 1 up, found `{}`", escape::excerpt(digits, 20)))
}
