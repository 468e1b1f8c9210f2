//! What the shortcuts do. Each gives `None` where only a call of the method can tell.

use crate::heap::{Bytes, Heap, List, Range, Str};
use crate::number::Printed;
use crate::value::{Kind, Value};

/// A NaN may have come from an operand that is not a number.
#[inline]
pub(super) fn arithmetic(result: f64) -> Option<Value> {
    (!result.is_nan()).then(|| result.into())
}

/// Only instances and classes can have an `==` or `!` of their own.
#[inline]
fn is_built_in(value: Value) -> bool {
    !value.is(Kind::Instance) && !value.is(Kind::Class)
}

#[inline]
pub(super) fn not(operand: Value) -> Option<Value> {
    is_built_in(operand).then(|| (!operand.is_truthy()).into())
}

#[inline]
pub(super) fn equal(heap: &mut Heap, left: Value, right: Value) -> Option<bool> {
    is_built_in(left).then(|| heap.equal(left, right))
}

/// The element of a list at an index that is not negative.
#[inline]
pub(super) fn element(heap: &mut Heap, list: Value, index: Value) -> Option<&mut Value> {
    let (list, number) = (list.to::<List>()?, index.number_or_nan());
    let index = number as i64;
    heap[list].elements.get_mut(usize::try_from(index).ok()?).filter(|_| index as f64 == number)
}

#[inline]
pub(super) fn set_element(heap: &mut Heap, list: Value, index: Value, value: Value) -> Option<Value> {
    *element(heap, list, index)? = value;
    Some(value)
}

/// Adds an element to a list that need not grow for it.
#[inline]
pub(super) fn add_element(heap: &mut Heap, list: Value, element: Value) -> Option<Value> {
    let elements = &mut heap[list.to::<List>()?].elements;
    (elements.len() < elements.capacity()).then(|| elements.push(element)).map(|()| element)
}

/// The text of a short list of short strings and numbers, which is what most interpolations are.
#[inline(never)]
pub(super) fn join(heap: &mut Heap, list: Value) -> Option<Value> {
    /// So little needs no check against the limits.
    const SHORT: usize = 256;
    let mut text = Bytes::new();
    for &part in Some(&heap[list.to::<List>()?].elements).filter(|parts| parts.len() <= SHORT)? {
        match part.number() {
            Some(number) => Printed(number).append_to(&mut text),
            None => text.extend_from_slice(Some(&heap[part.to::<Str>()?].bytes).filter(|it| it.len() <= SHORT)?),
        }
    }
    text.shrink_to_fit();
    Some(heap.insert(Str::new(text)).into())
}

/// The next iterator and element of a range or a list, or `Some(None)` at its end.
#[inline]
pub(super) fn iterate(heap: &Heap, sequence: Value, iterator: Value) -> Option<Option<(Value, Value)>> {
    if let Some(range) = sequence.to::<Range>() {
        return Some(heap[range].next(iterator.number()).map(|number| (number.into(), number.into())));
    }
    let elements = &heap[sequence.to::<List>()?].elements;
    let index = iterator.number().map_or(0.0, |index| index + 1.0);
    Some(elements.get(index as i64 as usize).map(|&element| (index.into(), element)))
}
