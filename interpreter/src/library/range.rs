//! `Range`.

use super::Natives;
use super::arguments::number;
use crate::error::Fallible;
use crate::heap::{Heap, Range};
use crate::number::Printed;
use crate::value::{Kind, Value};

// Spec: range
pub(super) const RANGE: Natives = Natives {
    kind: Some(Kind::Range),
    primitives: &[
        ("from", |heap, args| Ok(this(heap, args).from.into())),
        ("to", |heap, args| Ok(this(heap, args).to.into())),
        ("min", |heap, args| Ok(this(heap, args).from.min(this(heap, args).to).into())),
        ("max", |heap, args| Ok(this(heap, args).from.max(this(heap, args).to).into())),
        ("isInclusive", |heap, args| Ok(this(heap, args).is_inclusive.into())),
        ("iterate(_)", iterate),
        ("iteratorValue(_)", |_, args| Ok(args[1])),
        ("toString", to_string),
    ],
    ..Natives::NONE
};

impl Range {
    /// The element after `previous`, or without one, the first.
    // Spec: range.iterate
    #[inline]
    pub(crate) fn next(&self, previous: Option<f64>) -> Option<f64> {
        let (next, is_past_end) = match previous {
            None => (self.from, false),
            Some(previous) if self.from < self.to => (previous + 1.0, previous + 1.0 > self.to),
            Some(previous) => (previous - 1.0, previous - 1.0 < self.to),
        };
        (!is_past_end && (self.is_inclusive || next != self.to)).then_some(next)
    }
}

fn this(heap: &Heap, args: &[Value]) -> Range {
    heap[args[0].assume::<Range>()]
}

fn iterate(heap: &mut Heap, args: &[Value]) -> Fallible<Value> {
    let range = this(heap, args);
    let is_empty = range.next(None).is_none();
    let previous = if is_empty || args[1] == Value::NULL { None } else { Some(number(args[1], "Iterator")?) };
    Ok(range.next(previous).map_or(Value::FALSE, Value::from))
}

fn to_string(heap: &mut Heap, args: &[Value]) -> Fallible<Value> {
    let Range { from, to, is_inclusive } = this(heap, args);
    Ok(heap.new_string(format!("{}{}{}", Printed(from), if is_inclusive { ".." } else { "..." }, Printed(to))))
}
