//! A key as a map's slot holds it.

use crate::value::{Kind, Value};

pub(super) const NEVER_USED: StoredKey = StoredKey(Value::tagged(Kind::Vacancy, 0));
/// A search goes on past this, since its key may have been put further along while the slot was taken.
pub(super) const REMOVED: StoredKey = StoredKey(Value::tagged(Kind::Vacancy, 1));

/// Bits that no value but a number uses.
const SPARE: u64 = 0x3FF << 40;

/// Strings and ranges are compared by contents that lie elsewhere in memory. Such a key carries some of its hash in its
/// spare bits, so that a search passes nearly all others without reading them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct StoredKey(Value);

impl StoredKey {
    pub(super) fn new(key: Value, hash: u32) -> Self {
        // Multiplying mixes in the upper bits of the hash, since the lower ones are alike in neighboring slots.
        let hint = if key.is_object() { u64::from(hash).wrapping_mul(0x9E37_79B9) & SPARE } else { 0 };
        StoredKey(Value::from_bits(key.bits() | hint))
    }

    pub(super) fn value(self) -> Value {
        if self.0.is_object() { Value::from_bits(self.0.bits() & !SPARE) } else { self.0 }
    }

    /// Whether both are objects of one kind with the same hint.
    pub(super) fn resembles(self, other: StoredKey) -> bool {
        self.0.bits() >> 32 == other.0.bits() >> 32 && other.0.is_object()
    }
}
