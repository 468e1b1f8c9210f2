//! `Map`. Its iterators are the positions of slots in the hash table.

use super::Natives;
use super::arguments::{index, iterator, position_after};
use crate::error::Fallible;
use crate::heap::{Heap, Map, Slot};
use crate::value::{Kind, Value};

// Spec: map
pub(super) const MAP: Natives = Natives {
    kind: Some(Kind::Map),
    primitives: &[
        ("static new()", |heap, _| Ok(heap.insert(Map::default()).into())),
        ("[_]", |heap, args| Ok(heap.map_get(args[0].assume(), args[1])?.unwrap_or_default())),
        ("[_]=(_)", |heap, args| heap.map_insert(args[0].assume(), args[1], args[2]).map(|()| args[2])),
        ("clear()", |heap, args| {
            heap[args[0].assume::<Map>()] = Map::default();
            Ok(Value::NULL)
        }),
        ("containsKey(_)", |heap, args| Ok(heap.map_get(args[0].assume(), args[1])?.is_some().into())),
        ("count", |heap, args| Ok(heap[args[0].assume::<Map>()].count().into())),
        ("iterate(_)", iterate),
        ("remove(_)", |heap, args| Ok(heap.map_remove(args[0].assume(), args[1])?.unwrap_or_default())),
        ("keyAt_(_)", |heap, args| Ok(entry(heap, args)?.key())),
        ("valueAt_(_)", |heap, args| Ok(entry(heap, args)?.value)),
    ],
    ..Natives::NONE
};

// Spec: map.iterate
fn iterate(heap: &mut Heap, args: &[Value]) -> Fallible<Value> {
    let slots = heap[args[0].assume::<Map>()].slots();
    if slots.is_empty() {
        return Ok(Value::FALSE);
    }
    let start = position_after(args[1], slots.len())?.unwrap_or(slots.len());
    Ok(iterator((start..slots.len()).find(|&position| slot_at(heap, slots, position).is_entry())))
}

fn slot_at(heap: &Heap, slots: &[Slot], position: usize) -> Slot {
    slots[(position ^ heap.map_order) & (slots.len() - 1)]
}

fn entry(heap: &Heap, args: &[Value]) -> Fallible<Slot> {
    let slots = heap[args[0].assume::<Map>()].slots();
    let slot = slot_at(heap, slots, index(args[1], slots.len(), "Iterator")?);
    if slot.is_entry() { Ok(slot) } else { Err("Invalid map iterator.".into()) }
}
