//! Decides whether source text fits a grammar, by packrat parsing.

use std::{mem, panic, thread};

use rustc_hash::FxHashMap;

use crate::grammar::{Form, Grammar, Mark, PartId};
use crate::locals::{Locals, Scope};
use crate::trail::{Step, Trail, Trails};

/// Matching recurses as the source nests. Few sources are this long, and only those get a thread of their own.
const LONG_SOURCE: usize = 200;
/// More than the stack that matching takes for each byte of the most deeply nested source, without optimization.
const STACK_PER_BYTE: usize = 16 << 10;
const MAX_STACK: usize = 1 << 30;

/// How source text fits a grammar.
#[derive(Debug)]
pub struct Parse {
    pub(crate) steps: Vec<Step>,
}

/// Source text does not fit a grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a syntax error on line {line}")]
pub struct SyntaxError {
    /// The line, counted from 1, of the furthest point that matching reached.
    pub line: usize,
}

impl Grammar {
    /// Matches all of `source` against the production `Source`.
    pub fn recognise(&self, source: &[u8]) -> Result<Parse, SyntaxError> {
        let recognise = || Recogniser::new(self, source).run();
        if source.len() < LONG_SOURCE {
            return recognise();
        }
        thread::scope(|scope| {
            let worker = thread::Builder::new().stack_size(source.len().saturating_mul(STACK_PER_BYTE).min(MAX_STACK));
            let worker = worker.spawn_scoped(scope, recognise).expect("there is memory for a stack");
            worker.join().unwrap_or_else(|cause| panic::resume_unwind(cause))
        })
    }
}

/// All that a match changes. To go back is to use an earlier one.
#[derive(Clone, Copy)]
struct Cursor {
    at: usize,
    scope: Scope,
    trail: Trail,
}

/// What came of trying a production at one place.
#[derive(Clone, Copy)]
struct Attempt {
    /// Its trail has the production's own steps only.
    end: Option<Cursor>,
    furthest: usize,
}

struct Recogniser<'a> {
    grammar: &'a Grammar,
    source: &'a [u8],
    locals: Locals<'a>,
    trails: Trails,
    /// Alternatives that begin alike would otherwise take exponential time.
    attempts: FxHashMap<(PartId, usize, Scope), Attempt>,
    /// The furthest place where a byte did not match, outside any lookahead.
    furthest: usize,
}

impl<'a> Recogniser<'a> {
    fn new(grammar: &'a Grammar, source: &'a [u8]) -> Self {
        let (locals, trails, attempts) = Default::default();
        Self { grammar, source, locals, trails, attempts, furthest: 0 }
    }

    fn run(mut self) -> Result<Parse, SyntaxError> {
        let start = Cursor { at: 0, scope: Scope::OutsideMethods, trail: Trail::default() };
        match self.part(self.grammar.landmarks.source, start) {
            Some(end) if end.at == self.source.len() => Ok(Parse { steps: self.trails.steps(end.trail) }),
            _ => Err(SyntaxError { line: self.line(self.furthest) }),
        }
    }

    fn part(&mut self, id: PartId, start: Cursor) -> Option<Cursor> {
        let part = &self.grammar.parts[id];
        let end = match part.form {
            Form::Text(ref text) if part.reads_tokens() => {
                let (symbol, end) = self.token(self.grammar.landmarks.symbol, start)?;
                (symbol == text).then_some(end)?
            }
            Form::Text(ref text) => self.bytes(start, text.len(), |bytes| bytes == text)?,
            Form::Byte(ref range) => self.bytes(start, 1, |bytes| range.contains(&bytes[0]))?,
            Form::Production(right_side) => {
                match (part.reads_tokens(), self.grammar.parts[right_side].reads_tokens()) {
                    (true, false) => self.token(right_side, start)?.1,
                    (true, true) => self.remembered(right_side, start)?,
                    (false, _) => self.part(right_side, start)?,
                }
            }
            Form::Sequence(ref items) => items.iter().try_fold(start, |cursor, &item| self.part(item, cursor))?,
            Form::Choice(ref alternatives) => alternatives.iter().find_map(|&part| self.part(part, start))?,
            Form::Optional(part) => self.part(part, start).unwrap_or(start),
            Form::Repeated(part) => repeat(start, |cursor| self.part(part, cursor)),
            Form::Lookahead { part, must_match } => {
                let furthest = self.furthest;
                let matches = self.part(part, start).is_some();
                self.furthest = furthest;
                (matches == must_match).then_some(start)?
            }
            Form::Marked(mark, part) => self.marked(mark, part, start)?,
        };
        let step = Step { part: id, span: start.at..end.at, is_in_method: start.scope != Scope::OutsideMethods };
        Some(Cursor { trail: self.trails.extend(end.trail, step), ..end })
    }

    fn marked(&mut self, mark: Mark, part: PartId, start: Cursor) -> Option<Cursor> {
        let inner = if mark == Mark::Method { Scope::StartOfMethod } else { start.scope };
        let end = self.part(part, Cursor { scope: inner, ..start })?;
        match mark {
            Mark::Scope | Mark::Method => Some(Cursor { scope: start.scope, ..end }),
            Mark::FirstLine => (self.line(start.at) == 1).then_some(end),
            Mark::Declare => {
                let (name, _) = self.token(self.grammar.landmarks.name, start)?;
                Some(Cursor { scope: self.locals.declare(name, end.scope), ..end })
            }
            Mark::Implicit => {
                let (name, _) = self.token(self.grammar.landmarks.name, start)?;
                self.locals.is_call_on_this(name, start.scope).then_some(end)
            }
        }
    }

    /// Matches any blanks and then one token, whose text it gives.
    fn token(&mut self, kind: PartId, before_blanks: Cursor) -> Option<(&'a [u8], Cursor)> {
        let start = repeat(before_blanks, |cursor| self.remembered(self.grammar.landmarks.blank, cursor));
        let end = self.remembered(kind, start)?;
        Some((&self.source[start.at..end.at], end))
    }

    fn bytes(&mut self, start: Cursor, length: usize, accepts: impl Fn(&[u8]) -> bool) -> Option<Cursor> {
        if self.source[start.at..].get(..length).is_some_and(accepts) {
            return Some(Cursor { at: start.at + length, ..start });
        }
        self.furthest = self.furthest.max(start.at);
        None
    }

    fn remembered(&mut self, part: PartId, start: Cursor) -> Option<Cursor> {
        let key = (part, start.at, start.scope);
        let attempt = self.attempts.get(&key).copied().unwrap_or_else(|| {
            let outside = mem::take(&mut self.furthest);
            let end = self.part(part, Cursor { trail: Trail::default(), ..start });
            let attempt = Attempt { end, furthest: mem::replace(&mut self.furthest, outside) };
            self.attempts.insert(key, attempt);
            attempt
        });
        self.furthest = self.furthest.max(attempt.furthest);
        attempt.end.map(|end| Cursor { trail: self.trails.join(start.trail, end.trail), ..end })
    }

    fn line(&self, at: usize) -> usize {
        self.source[..at].iter().filter(|&&byte| byte == b'\n').count() + 1
    }
}

/// Matches again and again, for as long as that moves the cursor.
fn repeat(mut cursor: Cursor, mut once: impl FnMut(Cursor) -> Option<Cursor>) -> Cursor {
    while let Some(next) = once(cursor).filter(|next| next.at > cursor.at) {
        cursor = next;
    }
    cursor
}
