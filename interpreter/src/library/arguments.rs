//! Checks on the arguments of built-in methods. `what` starts the error's message.

use super::math;
use crate::error::{Abort, Fallible};
use crate::heap::{Heap, Range, Str};
use crate::value::Value;

#[cold]
fn refusal(what: &str, complaint: &str) -> Abort {
    format!("{what} {complaint}.").into()
}

#[inline]
pub(crate) fn number(value: Value, what: &str) -> Fallible<f64> {
    value.number().ok_or_else(|| refusal(what, "must be a number"))
}

/// An infinity counts as an integer, and like anything beyond 64 bits, becomes one that is out of every bound.
#[inline]
pub(crate) fn integer(value: Value, what: &str) -> Fallible<i64> {
    let number = number(value, what)?;
    let integer = number as i64;
    let is_integer = integer as f64 == number || number.abs() > i64::MAX as f64;
    if is_integer { Ok(integer) } else { Err(refusal(what, "must be an integer")) }
}

/// A position below `length`. A negative one counts from the end.
#[inline]
pub(crate) fn index(value: Value, length: usize, what: &str) -> Fallible<usize> {
    let position = from_end(integer(value, what)?, length) as u64;
    if position < length as u64 { Ok(position as usize) } else { Err(refusal(what, "out of bounds")) }
}

fn from_end(index: i64, length: usize) -> i64 {
    if index < 0 { index + length as i64 } else { index }
}

/// How many times to repeat something.
pub(crate) fn count(value: Value) -> Fallible<usize> {
    let count = value.number().filter(|&count| count >= 0.0 && count.is_finite() && math::trunc(count) == count);
    Ok(count.ok_or("Count must be a non-negative integer.")? as usize)
}

pub(crate) fn string<'a>(heap: &'a Heap, value: Value, what: &str) -> Fallible<&'a [u8]> {
    Ok(&heap[value.to::<Str>().ok_or_else(|| refusal(what, "must be a string"))?].bytes)
}

/// Where the search for the next element starts, for a sequence whose iterators are positions below `length`.
#[inline]
pub(crate) fn position_after(iterator: Value, length: usize) -> Fallible<Option<usize>> {
    let position = if iterator == Value::NULL {
        Some(0)
    } else {
        usize::try_from(integer(iterator, "Iterator")?).ok().map(|position| position.saturating_add(1))
    };
    Ok(position.filter(|&position| position < length))
}

/// The result of `iterate(_)`.
pub(crate) fn iterator(position: Option<usize>) -> Value {
    position.map_or(Value::FALSE, Value::from)
}

/// The positions that a subscript which is not a number selects, in order.
// Spec: list.slice, string.slice
pub(crate) fn slice(
    heap: &Heap,
    subscript: Value,
    length: usize,
) -> Fallible<impl ExactSizeIterator<Item = usize> + use<>> {
    let range = subscript.to::<Range>().ok_or("Subscript must be a number or a range.")?;
    let (first, count, is_reversed) = resolve_slice(heap[range], length)?;
    Ok((0..count).map(move |step| if is_reversed { first - step } else { first + step }))
}

fn resolve_slice(Range { from, to, is_inclusive }: Range, length: usize) -> Fallible<(usize, usize, bool)> {
    const EMPTY: (usize, usize, bool) = (0, 0, false);
    // These two may start past the end, so that the usual ways to copy a whole sequence work on an empty one.
    if from == length as f64 && to == if is_inclusive { -1.0 } else { from } {
        return Ok(EMPTY);
    }
    let first = index(from.into(), length, "Range start")?;
    let mut last = from_end(integer(to.into(), "Range end")?, length);
    if !is_inclusive {
        if last == first as i64 {
            return Ok(EMPTY);
        }
        last -= last.cmp(&(first as i64)) as i64;
    }
    let last = usize::try_from(last).ok().filter(|&last| last < length).ok_or("Range end out of bounds.")?;
    Ok((first, first.abs_diff(last) + 1, last < first))
}
