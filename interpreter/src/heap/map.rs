//! The hash table behind `Map`.
//!
//! The order of a map is unspecified, yet many programs print one. This table hashes, probes and resizes in the way
//! that gives C Wren's order, so that such programs print the same here. Only a very large table goes its own way.

use super::key::{NEVER_USED, REMOVED, StoredKey};
use super::{Class, Heap, Range, Str};
use crate::error::Fallible;
use crate::value::{Handle, Kind, Value};

const MIN_SLOTS: usize = 16;
/// A table with more slots outgrows the processor's cache, so that every scattered key is a wait for memory.
const LARGE: usize = 1 << 18;
/// How many neighboring slots a search of a large table tries before it jumps.
const RUN: usize = 8;

/// An open-addressed table. The number of slots is zero or a power of two.
#[derive(Clone, Default)]
pub(crate) struct Map {
    slots: Vec<Slot>,
    count: usize,
    removed: usize,
}

#[derive(Clone, Copy)]
pub(crate) struct Slot {
    key: StoredKey,
    pub value: Value,
}

impl Slot {
    pub(crate) fn is_entry(&self) -> bool {
        self.key != NEVER_USED && self.key != REMOVED
    }

    pub(crate) fn key(&self) -> Value {
        self.key.value()
    }
}

impl Map {
    pub(crate) fn count(&self) -> usize {
        self.count
    }

    pub(crate) fn slots(&self) -> &[Slot] {
        &self.slots
    }
}

/// How many entries fit in so many slots.
fn room_in(slots: usize) -> usize {
    slots / 4 * 3
}

/// The slots in which a key may be, in the order in which to try them. It comes to every slot.
///
/// In a large table an integer starts at its own value, which keeps neighboring keys together. The crowds that this
/// makes would be slow to walk through, so a search there also jumps, by a stride that its hash decides.
#[inline]
fn probes(key: Value, hash: u32, slots: usize) -> impl Fn(usize) -> usize {
    let integer = key.number_or_nan() as i64;
    let (start, jump) = if slots > LARGE {
        // The lowest bits of a range's hash are weak.
        let start = if integer as f64 == key.number_or_nan() { integer as u32 } else { hash.rotate_right(5) };
        (start as usize, (hash as usize >> 8 & !1) * RUN)
    } else {
        (hash as usize, 0)
    };
    move |tries| start.wrapping_add(tries).wrapping_add((tries / RUN).wrapping_mul(jump)) & (slots - 1)
}

impl Heap {
    pub(crate) fn map_get(&mut self, map: Handle<Map>, key: Value) -> Fallible<Option<Value>> {
        let hash = self.hash(key)?;
        Ok(self.find_slot(map, key, hash).ok().map(|slot| self[map].slots[slot].value))
    }

    pub(crate) fn map_insert(&mut self, map: Handle<Map>, key: Value, value: Value) -> Fallible<()> {
        let hash = self.hash(key)?;
        let Map { ref slots, count, removed } = self[map];
        if count >= room_in(slots.len()) {
            self.resize_map(map, (slots.len() * 2).max(MIN_SLOTS))?;
        } else if count + removed >= slots.len() - slots.len() / MIN_SLOTS {
            // Searches need a never-used slot to stop at.
            self.resize_map(map, slots.len())?;
        }
        let found = self.find_slot(map, key, hash);
        let map = &mut self[map];
        let (Ok(slot) | Err(slot)) = found;
        map.count += usize::from(found.is_err());
        map.removed -= usize::from(map.slots[slot].key == REMOVED);
        map.slots[slot] = Slot { key: StoredKey::new(key, hash), value };
        Ok(())
    }

    pub(crate) fn map_remove(&mut self, handle: Handle<Map>, key: Value) -> Fallible<Option<Value>> {
        let hash = self.hash(key)?;
        let Ok(slot) = self.find_slot(handle, key, hash) else { return Ok(None) };
        let map = &mut self[handle];
        let entry = std::mem::replace(&mut map.slots[slot], Slot { key: REMOVED, value: Value::NULL });
        map.count -= 1;
        map.removed += 1;
        // A large table waits until it can shrink by more, which saves most of the copying.
        let smaller = map.slots.len() / if map.slots.len() > LARGE { 4 } else { 2 };
        if map.count == 0 {
            *map = Map::default();
        } else if smaller >= MIN_SLOTS && map.count < room_in(smaller) {
            self.resize_map(handle, smaller)?;
        }
        Ok(Some(entry.value))
    }

    /// The slot that holds `key`, or else the one where it would go.
    // Spec: limits.cost.map
    #[inline(always)]
    fn find_slot(&mut self, map: Handle<Map>, key: Value, hash: u32) -> Result<usize, usize> {
        let key_length = key.to::<Str>().map_or(0, |string| self[string].bytes.len());
        let slots = &self[map].slots;
        if slots.is_empty() {
            return Err(0);
        }
        let (probe, wanted) = (probes(key, hash, slots.len()), StoredKey::new(key, hash));
        let (mut tries, mut first_removed) = (0, None);
        let found = loop {
            let index = probe(tries);
            match slots[index].key {
                NEVER_USED => break Err(first_removed.unwrap_or(index)),
                REMOVED => first_removed = first_removed.or(Some(index)),
                other if other == wanted || other.resembles(wanted) && self.same(other.value(), key) => {
                    break Ok(index);
                }
                _ => {}
            }
            tries += 1;
        };
        // Keys that all hash alike make one search take long.
        self.spend(key_length + tries * size_of::<Slot>());
        found
    }

    fn resize_map(&mut self, map: Handle<Map>, size: usize) -> Fallible<()> {
        self.check_size(size, size_of::<Slot>())?;
        self.note_allocation(size * size_of::<Slot>());
        let mut slots = vec![Slot { key: NEVER_USED, value: Value::NULL }; size];
        for entry in self[map].slots.iter().filter(|slot| slot.is_entry()) {
            let mut indices = (0..size).map(probes(entry.key(), self.hash(entry.key())?, size));
            let vacant = indices.find(|&index| !slots[index].is_entry()).expect("the table has room");
            slots[vacant] = *entry;
        }
        self[map] = Map { slots, count: self[map].count, removed: 0 };
        Ok(())
    }

    /// Only immutable values can be keys.
    // Spec: map.key, values.map.key-kinds
    #[inline(always)]
    fn hash(&self, key: Value) -> Fallible<u32> {
        /// Null, false and true hash as the first three bit patterns after this one.
        const SINGLETONS: u64 = 0x7FFC << 48;
        Ok(match key.kind() {
            Kind::Num => scramble(key.bits()),
            Kind::String => self[key.assume::<Str>()].hash(),
            Kind::Null => scramble(SINGLETONS + 1),
            Kind::Bool => scramble(SINGLETONS + 2 + u64::from(key.is_truthy())),
            Kind::Class => self[self[key.assume::<Class>()].name.assume::<Str>()].hash(),
            Kind::Range => {
                // Adding zero turns -0 into 0, as it must: ranges that differ only so are the same key.
                let Range { from, to, .. } = self[key.assume::<Range>()];
                let [from, to] = [from, to].map(|bound| scramble((bound + 0.0).to_bits()));
                // C Wren's hash is `from ^ to`, which is much the same for every `i..i` or `i..-i`. Keeping only its
                // low bits gives a small map C Wren's order, and still spreads such keys over a large one.
                from ^ to ^ scramble(u64::from(from) << 32 | u64::from(to)) << 5
            }
            _ => return Err("Key must be a value type.".into()),
        })
    }
}

/// Thomas Wang's public-domain hash of 64 bits to 32.
fn scramble(bits: u64) -> u32 {
    let fold = |bits: u64, shift: u32| bits ^ bits >> shift;
    let bits = fold((bits << 18).wrapping_sub(bits).wrapping_sub(1), 31);
    let bits = fold(bits.wrapping_mul(21), 11);
    fold(bits.wrapping_mul(65), 22) as u32
}
