//! Writes random text for a part of a grammar.
//!
//! Lookaheads and marks are ignored, so the text only probably fits. The recogniser has the last word.

use fastrand::Rng;

use crate::grammar::{Form, Grammar, PartId};

/// Most names are one of these, so that they meet their declarations. `Fn` and `List` need none.
const COMMON_NAMES: [&str; 4] = ["a", "b", "Fn", "List"];

pub(crate) struct Deriver<'a> {
    grammar: &'a Grammar,
    /// For each part, the number of steps in its shortest derivation.
    sizes: Vec<usize>,
    pub rng: Rng,
    text: Vec<u8>,
    /// How many more choices may be made at random. After that, each takes the shortest way out.
    freedom: usize,
}

impl<'a> Deriver<'a> {
    pub(crate) fn new(grammar: &'a Grammar, seed: u64) -> Self {
        Self { grammar, sizes: sizes(grammar), rng: Rng::with_seed(seed), text: Vec::new(), freedom: 0 }
    }

    pub(crate) fn derive(&mut self, part: PartId) -> Vec<u8> {
        self.freedom = self.rng.usize(1..40);
        self.part(part);
        std::mem::take(&mut self.text)
    }

    fn part(&mut self, id: PartId) {
        let Grammar { parts, landmarks } = self.grammar;
        let is_token = match parts[id].form {
            Form::Text(_) => parts[id].reads_tokens(),
            Form::Production(right_side) => parts[id].reads_tokens() && !parts[right_side].reads_tokens(),
            _ => false,
        };
        if is_token {
            self.blank();
        }
        match parts[id].form {
            Form::Text(ref text) => self.text.extend(text),
            Form::Byte(ref range) => self.text.push(self.rng.u8(range.clone())),
            Form::Production(part) if part == landmarks.name && self.rng.u8(..10) > 0 => {
                self.text.extend(COMMON_NAMES[self.rng.usize(..COMMON_NAMES.len())].bytes());
            }
            Form::Production(part) | Form::Marked(_, part) => self.part(part),
            Form::Sequence(ref items) => items.iter().for_each(|&item| self.part(item)),
            Form::Choice(ref alternatives) => {
                let chosen = match self.is_free() {
                    true => self.rng.choice(alternatives),
                    false => alternatives.iter().min_by_key(|&&part| self.sizes[part]),
                };
                self.part(*chosen.expect("a choice has alternatives"));
            }
            Form::Optional(part) if self.is_free() && self.rng.bool() => self.part(part),
            Form::Repeated(part) => {
                while self.is_free() && self.rng.u8(..3) == 0 {
                    self.part(part);
                }
            }
            Form::Optional(_) | Form::Lookahead { .. } => {}
        }
    }

    /// Writes what comes before a token: usually a space.
    fn blank(&mut self) {
        match self.rng.u8(..20) {
            0 => self.part(self.grammar.landmarks.blank),
            1..4 => {}
            _ => self.text.push(b' '),
        }
    }

    fn is_free(&mut self) -> bool {
        let is_free = self.freedom > 0;
        self.freedom -= usize::from(is_free);
        is_free
    }
}

/// Productions refer to each other in cycles, so this lowers its estimates until none changes.
fn sizes(grammar: &Grammar) -> Vec<usize> {
    let mut sizes = vec![usize::MAX; grammar.parts.len()];
    loop {
        let size = |form: &Form| match form {
            Form::Production(part) | Form::Marked(_, part) => sizes[*part],
            Form::Sequence(items) => items.iter().map(|&item| sizes[item]).fold(0, usize::saturating_add),
            Form::Choice(alternatives) => alternatives.iter().map(|&part| sizes[part]).fold(usize::MAX, usize::min),
            _ => 0,
        };
        let next: Vec<usize> = grammar.parts.iter().map(|part| size(&part.form).saturating_add(1)).collect();
        if next == sizes {
            return sizes;
        }
        sizes = next;
    }
}
