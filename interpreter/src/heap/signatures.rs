//! The signatures that code calls and classes define.

use std::collections::BTreeSet;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::bytecode::Signature;

/// Roughly what the tables here take for one signature, besides its text.
const OVERHEAD: usize = 96;

/// Gives each text a small number, for as long as any function or class uses it.
#[derive(Clone, Default)]
pub(crate) struct Signatures {
    numbers: FxHashMap<Arc<str>, Signature>,
    texts: Vec<Option<Arc<str>>>,
    marks: Vec<bool>,
    /// The lowest is used again first, since a class's method table is as long as its highest signature.
    free: BTreeSet<u32>,
    size: usize,
}

impl Signatures {
    pub(crate) fn intern(&mut self, text: &str) -> Signature {
        if let Some(&signature) = self.numbers.get(text) {
            return signature;
        }
        let number = self.free.pop_first().unwrap_or_else(|| {
            self.texts.push(None);
            self.marks.push(false);
            self.texts.len() as u32 - 1
        });
        self.size += OVERHEAD + text.len();
        self.numbers.insert(self.texts[number as usize].insert(text.into()).clone(), Signature(number));
        Signature(number)
    }

    pub(crate) fn text(&self, signature: Signature) -> &str {
        self.texts[signature.0 as usize].as_ref().expect("a signature outlives all that uses it")
    }

    pub(super) fn size(&self) -> usize {
        self.size
    }

    pub(super) fn mark(&mut self, signature: Signature) {
        self.marks[signature.0 as usize] = true;
    }

    /// Frees the unmarked signatures, and unmarks the others.
    pub(super) fn sweep(&mut self) {
        self.numbers.retain(|text, &mut Signature(number)| {
            let is_live = std::mem::take(&mut self.marks[number as usize]);
            if !is_live {
                self.texts[number as usize] = None;
                self.free.insert(number);
                self.size -= OVERHEAD + text.len();
            }
            is_live
        });
        self.numbers.shrink_to(self.numbers.len() * 4);
    }
}
