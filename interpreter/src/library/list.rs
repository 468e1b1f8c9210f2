//! `List`.

use super::Natives;
use super::arguments::{count, index, integer, iterator, position_after, slice, string};
use crate::error::Fallible;
use crate::heap::{Heap, List, Str};
use crate::value::{Kind, Value};

// Spec: list
pub(super) const LIST: Natives = Natives {
    kind: Some(Kind::List),
    primitives: &[
        ("static new()", |heap, _| Ok(heap.new_list(Vec::new()))),
        ("static filled(_,_)", filled),
        ("[_]", subscript),
        ("[_]=(_)", |heap, args| {
            *element(heap, args, "Subscript")? = args[2];
            Ok(args[2])
        }),
        ("*(_)", |heap, args| repeated(heap, &heap[args[0].assume::<List>()].elements.clone(), count(args[1])?)),
        ("add(_)", add),
        ("clear()", |heap, args| {
            *this(heap, args) = Vec::new();
            Ok(Value::NULL)
        }),
        ("count", |heap, args| Ok(this(heap, args).len().into())),
        ("indexOf(_)", |heap, args| Ok(find(heap, args).map_or((-1.0).into(), Value::from))),
        ("insert(_,_)", insert),
        ("iterate(_)", |heap, args| Ok(iterator(position_after(args[1], this(heap, args).len())?))),
        ("iteratorValue(_)", |heap, args| element(heap, args, "Iterator").copied()),
        ("remove(_)", |heap, args| {
            Ok(find(heap, args).map_or(Value::NULL, |position| heap.list_remove(args[0].assume(), position)))
        }),
        ("removeAt(_)", |heap, args| {
            let position = index(args[1], this(heap, args).len(), "Index")?;
            Ok(heap.list_remove(args[0].assume(), position))
        }),
        ("swap(_,_)", swap),
        ("addText_(_)", |heap, args| string(heap, args[1], "Right operand").map(drop).and_then(|()| add(heap, args))),
        ("concatenate_()", concatenate),
    ],
    ..Natives::NONE
};

fn this<'a>(heap: &'a mut Heap, args: &[Value]) -> &'a mut Vec<Value> {
    &mut heap[args[0].assume::<List>()].elements
}

fn element<'a>(heap: &'a mut Heap, args: &[Value], what: &str) -> Fallible<&'a mut Value> {
    let elements = this(heap, args);
    let position = index(args[1], elements.len(), what)?;
    Ok(&mut elements[position])
}

// Spec: list.filled
fn filled(heap: &mut Heap, args: &[Value]) -> Fallible<Value> {
    let size = u64::try_from(integer(args[1], "Size")?).map_err(|_| "Size cannot be negative.")?;
    repeated(heap, &args[2..], size.try_into().unwrap_or(usize::MAX))
}

fn repeated(heap: &mut Heap, elements: &[Value], times: usize) -> Fallible<Value> {
    heap.check_size(times, size_of_val(elements))?;
    heap.spend(size_of_val(elements));
    Ok(heap.new_list(elements.repeat(if elements.is_empty() { 0 } else { times })))
}

// Spec: list.subscript
fn subscript(heap: &mut Heap, args: &[Value]) -> Fallible<Value> {
    if args[1].is(Kind::Num) {
        return element(heap, args, "Subscript").copied();
    }
    let elements = &heap[args[0].assume::<List>()].elements;
    let selected = slice(heap, args[1], elements.len())?.map(|position| elements[position]).collect();
    Ok(heap.new_list(selected))
}

fn add(heap: &mut Heap, args: &[Value]) -> Fallible<Value> {
    heap.append(args[0].assume(), args[1]).map(|()| args[1])
}

// Spec: list.insert
fn insert(heap: &mut Heap, args: &[Value]) -> Fallible<Value> {
    let length = this(heap, args).len();
    let position = index(args[1], length + 1, "Index")?;
    heap.list_insert(args[0].assume(), position, args[2]).map(|()| args[2])
}

/// This never calls `==(_)`, so a class that overrides that makes no difference.
// Spec: list.match, list.index-of, list.remove
fn find(heap: &mut Heap, args: &[Value]) -> Option<usize> {
    let elements = &heap[args[0].assume::<List>()].elements;
    let position = match args[1].kind() {
        Kind::String => {
            let wanted = &heap[args[1].assume::<Str>()];
            let (hash, mut strings) = (wanted.hash(), elements.iter().map(|element| element.to::<Str>()));
            strings.position(|it| it.is_some_and(|string| heap[string].hash() == hash && heap[string] == *wanted))
        }
        Kind::Range => elements.iter().position(|&element| heap.same(element, args[1])),
        // Anything else is the same only as its own bits.
        _ => elements.iter().position(|&element| element == args[1]),
    };
    heap.spend(position.unwrap_or(elements.len()) * size_of::<Value>());
    position
}

// Spec: list.swap
fn swap(heap: &mut Heap, args: &[Value]) -> Fallible<Value> {
    let elements = this(heap, args);
    let length = elements.len();
    elements.swap(index(args[1], length, "Index 0")?, index(args[2], length, "Index 1")?);
    Ok(Value::NULL)
}

/// Joins the elements, and leaves the list empty.
fn concatenate(heap: &mut Heap, args: &[Value]) -> Fallible<Value> {
    let parts = std::mem::take(this(heap, args));
    parts.iter().try_for_each(|&part| string(heap, part, "Right operand").map(drop))?;
    heap.concatenate(&parts)
}
