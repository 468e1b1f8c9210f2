//! Grows programs from a grammar, starting with the empty one.
//!
//! A program derived in one go nearly always has a mistake of names or context, at which a compiler stops reading. So
//! programs grow a piece at a time, from those that the caller has found to compile.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use crate::derive::Deriver;
use crate::grammar::{Grammar, Part, PartId};
use crate::recognise::Parse;

/// Longer programs are slower to try, and harder to read when they show a fault.
const MAX_KEPT_LENGTH: usize = 200;

/// A piece of a kept program, which one part of the grammar matched.
#[derive(Clone)]
struct Piece {
    program: Rc<[u8]>,
    span: Range<usize>,
}

/// A source of random programs. The same seed and the same calls give the same programs.
pub struct Nursery<'a> {
    grammar: &'a Grammar,
    deriver: Deriver<'a>,
    /// For each part of the grammar, its pieces outside methods and inside them. Much is allowed only inside, so those
    /// must not be crowded out. The first of each list is from the shortest program.
    pieces: Vec<[Vec<Piece>; 2]>,
    /// The parts that have matched one after the other in a kept program, and whether inside a method.
    neighbours: FxHashSet<(PartId, PartId, bool)>,
}

impl<'a> Nursery<'a> {
    /// Makes a nursery that holds only the empty program.
    pub fn new(grammar: &'a Grammar, seed: u64) -> Self {
        let mut pieces = vec![[Vec::new(), Vec::new()]; grammar.parts.len()];
        pieces[grammar.landmarks.source][0].push(Piece { program: Rc::new([]), span: 0..0 });
        Self { grammar, deriver: Deriver::new(grammar, seed), pieces, neighbours: FxHashSet::default() }
    }

    /// A kept program, with one piece derived afresh from the same part of the grammar. It probably fits.
    pub fn variant(&mut self) -> Vec<u8> {
        let part = self.promising_part().unwrap_or_else(|| self.any_used_part());
        self.replace(part, part)
    }

    /// A kept program, with one piece replaced by text for any part of the grammar. It probably does not fit.
    pub fn near_miss(&mut self) -> Vec<u8> {
        let (old, new) = (self.any_used_part(), self.deriver.rng.usize(..self.grammar.parts.len()));
        self.replace(old, new)
    }

    /// Takes a program to grow others from, if it uses the grammar in a new way, or in fewer bytes than any before.
    pub fn keep(&mut self, program: &[u8], parse: &Parse) {
        if program.len() > MAX_KEPT_LENGTH {
            return;
        }
        let known = self.neighbours.len();
        self.neighbours.extend(parse.steps.windows(2).map(|pair| (pair[0].part, pair[1].part, pair[1].is_in_method)));
        let program: Rc<[u8]> = program.into();
        for step in &parse.steps {
            let piece = Piece { program: Rc::clone(&program), span: step.span.clone() };
            let pieces = &mut self.pieces[step.part][usize::from(step.is_in_method)];
            if pieces.first().is_none_or(|shortest| program.len() < shortest.program.len()) {
                pieces.insert(0, piece);
            } else if self.neighbours.len() > known {
                pieces.push(piece);
            }
        }
    }

    /// Describes each part of the grammar that no kept program uses: an alternative, an option or a single token.
    pub fn unused_parts(&self) -> Vec<String> {
        self.unused().map(|part| format!("line {}: `{}` in `{}`", part.line, part.spelling, part.production)).collect()
    }

    fn unused(&self) -> impl Iterator<Item = &'a Part> {
        let parts = self.grammar.parts.iter().enumerate();
        parts.filter(|&(id, part)| !part.only_looks && !self.is_used(id)).map(|(_, part)| part)
    }

    fn is_used(&self, part: PartId) -> bool {
        self.pieces[part].iter().any(|pieces| !pieces.is_empty())
    }

    /// A used part of a production that also has an unused one, if a random try finds that.
    fn promising_part(&mut self) -> Option<PartId> {
        let unused: Vec<&Part> = self.unused().collect();
        let production = &self.deriver.rng.choice(unused)?.production;
        let siblings = (0..self.pieces.len()).filter(|&id| self.grammar.parts[id].production == *production);
        let used: Vec<PartId> = siblings.filter(|&id| self.is_used(id)).collect();
        self.deriver.rng.choice(used)
    }

    fn any_used_part(&mut self) -> PartId {
        loop {
            let part = self.deriver.rng.usize(..self.pieces.len());
            if self.is_used(part) {
                return part;
            }
        }
    }

    /// Takes a piece that `old` matched, and puts text for `new` in its place.
    fn replace(&mut self, old: PartId, new: PartId) -> Vec<u8> {
        let [outside, inside] = &self.pieces[old];
        let is_inside = outside.is_empty() || (!inside.is_empty() && self.deriver.rng.bool());
        let pieces = if is_inside { inside } else { outside };
        // The shortest program has shed whatever would forbid a new piece, such as `static` around a field.
        let choices = if self.deriver.rng.bool() { 1 } else { pieces.len() };
        let Piece { program, span } = &pieces[self.deriver.rng.usize(..choices)];
        [&program[..span.start], &self.deriver.derive(new), &program[span.end..]].concat()
    }
}
