//! `String`. Indexes and searches work in bytes, and iteration in code points.

use memchr::memmem;

use super::Natives;
use super::arguments::{count, index, integer, iterator, position_after, slice, string};
use crate::error::Fallible;
use crate::heap::{Bytes, Heap, Str};
use crate::utf8;
use crate::value::{Kind, Value};

// Spec: string
pub(super) const STRING: Natives = Natives {
    kind: Some(Kind::String),
    primitives: &[
        ("static fromByte(_)", |heap, args| Ok(heap.new_string([at_most(0xFF, args[1], "Byte")? as u8]))),
        ("static fromCodePoint(_)", |heap, args| {
            let code_point = at_most(utf8::MAX_CODE_POINT, args[1], "Code point")?;
            Ok(heap.insert(Str::new(utf8::encode(code_point).collect())).into())
        }),
        ("+(_)", |heap, args| string(heap, args[1], "Right operand").map(drop).and_then(|()| heap.concatenate(args))),
        ("*(_)", repeat),
        ("[_]", subscript),
        ("contains(_)", |heap, args| Ok(find(heap, args, 0)?.is_some().into())),
        ("startsWith(_)", |heap, args| compare(heap, args, <[u8]>::starts_with)),
        ("endsWith(_)", |heap, args| compare(heap, args, <[u8]>::ends_with)),
        ("indexOf(_)", |heap, args| Ok(find(heap, args, 0)?.map_or((-1.0).into(), Value::from))),
        ("indexOf(_,_)", |heap, args| {
            string(heap, args[1], "Argument")?;
            let start = index(args[2], heap.bytes(args[0]).len(), "Start")?;
            Ok(find(heap, args, start)?.map_or((-1.0).into(), Value::from))
        }),
        ("iterate(_)", iterate),
        ("iteratorValue(_)", |heap, args| character(heap, args, "Iterator")),
        ("replace(_,_)", replace),
        ("split(_)", split),
        ("toString", |_, args| Ok(args[0])),
        ("trim()", |heap, args| trim(heap, args, Ends::Both)),
        ("trim(_)", |heap, args| trim(heap, args, Ends::Both)),
        ("trimStart()", |heap, args| trim(heap, args, Ends::Start)),
        ("trimStart(_)", |heap, args| trim(heap, args, Ends::Start)),
        ("trimEnd()", |heap, args| trim(heap, args, Ends::End)),
        ("trimEnd(_)", |heap, args| trim(heap, args, Ends::End)),
        ("length_", |heap, args| Ok(heap.bytes(args[0]).len().into())),
        ("byte_(_)", |heap, args| Ok(f64::from(rest(heap, args, "Index")?[0]).into())),
        ("nextByte_(_)", |heap, args| Ok(iterator(position_after(args[1], heap.bytes(args[0]).len())?))),
        ("codePoint_(_)", |heap, args| {
            Ok(utf8::decode(rest(heap, args, "Index")?).map_or(-1.0, |(code_point, _)| code_point.into()).into())
        }),
    ],
    ..Natives::NONE
};

fn at_most(max: u32, value: Value, what: &str) -> Fallible<u32> {
    match integer(value, what)? {
        ..0 => Err(format!("{what} cannot be negative.").into()),
        large if large > max.into() => Err(format!("{what} cannot be greater than {max:#x}.").into()),
        fitting => Ok(fitting as u32),
    }
}

// Spec: string.repeat
fn repeat(heap: &mut Heap, args: &[Value]) -> Fallible<Value> {
    let (bytes, times) = (heap.bytes(args[0]), count(args[1])?);
    heap.check_size(times, bytes.len())?;
    let repeated = bytes.repeat(if bytes.is_empty() { 0 } else { times });
    Ok(heap.insert(Str::new(repeated.into())).into())
}

/// The receiver from the index in the first argument on.
fn rest<'a>(heap: &'a Heap, args: &[Value], what: &str) -> Fallible<&'a [u8]> {
    let bytes = heap.bytes(args[0]);
    Ok(&bytes[index(args[1], bytes.len(), what)?..])
}

/// The character that `bytes` starts with, or else its first byte.
fn first_character(bytes: &[u8]) -> &[u8] {
    &bytes[..utf8::decode(bytes).map_or(1, |(_, width)| width)]
}

fn character(heap: &mut Heap, args: &[Value], what: &str) -> Fallible<Value> {
    let bytes = Bytes::from_slice(first_character(rest(heap, args, what)?));
    Ok(heap.insert(Str::new(bytes)).into())
}

// Spec: string.subscript, string.slice
fn subscript(heap: &mut Heap, args: &[Value]) -> Fallible<Value> {
    if args[1].is(Kind::Num) {
        return character(heap, args, "Subscript");
    }
    let bytes = heap.bytes(args[0]);
    let offsets = slice(heap, args[1], bytes.len())?;
    let (length, mut selected) = (offsets.len(), Bytes::with_capacity(offsets.len()));
    for offset in offsets {
        match bytes[offset] {
            byte @ ..0x80 => selected.push(byte),
            byte if utf8::is_continuation(byte) => {}
            _ => selected.extend_from_slice(first_character(&bytes[offset..])),
        }
    }
    heap.spend(length);
    Ok(heap.insert(Str::new(selected)).into())
}

// Spec: string.iterate, string.iterator
fn iterate(heap: &mut Heap, args: &[Value]) -> Fallible<Value> {
    let bytes = heap.bytes(args[0]);
    let start = position_after(args[1], bytes.len())?.unwrap_or(bytes.len());
    let next = (start..bytes.len()).find(|&offset| offset == 0 || !utf8::is_continuation(bytes[offset]));
    heap.spend(next.unwrap_or(bytes.len()) - start);
    Ok(iterator(next))
}

fn compare(heap: &mut Heap, args: &[Value], holds: fn(&[u8], &[u8]) -> bool) -> Fallible<Value> {
    let part = string(heap, args[1], "Argument")?;
    let result = holds(heap.bytes(args[0]), part);
    heap.spend(part.len());
    Ok(result.into())
}

// Spec: string.contains, string.index-of
fn find(heap: &mut Heap, args: &[Value], start: usize) -> Fallible<Option<usize>> {
    let (text, part) = (&heap.bytes(args[0])[start..], string(heap, args[1], "Argument")?);
    // Preparing a search takes longer than a near match does, so the first place where one could start is tried first.
    let candidate = part.first().map_or(Some(0), |&byte| memchr::memchr(byte, text));
    let found = candidate.and_then(|at| if text[at..].starts_with(part) { Some(at) } else { memmem::find(text, part) });
    heap.spend(found.unwrap_or(text.len()) + part.len());
    Ok(found.map(|offset| start + offset))
}

/// What lies before, between and after the matches of the first argument in the receiver.
fn pieces<'a>(heap: &'a Heap, args: &[Value], what: &str) -> Fallible<impl Iterator<Item = &'a [u8]> + use<'a>> {
    let separator = string(heap, args[1], what).ok().filter(|bytes| !bytes.is_empty());
    let separator = separator.ok_or_else(|| format!("{what} must be a non-empty string."))?;
    let text = heap.bytes(args[0]);
    let ends = memmem::find_iter(text, separator).chain([text.len()]);
    Ok(ends.scan(0, move |start, end| Some(&text[std::mem::replace(start, end + separator.len())..end])))
}

// Spec: string.split
fn split(heap: &mut Heap, args: &[Value]) -> Fallible<Value> {
    heap.check_size(pieces(heap, args, "Delimiter")?.count(), 3 * size_of::<Str>())?;
    let pieces: Vec<Bytes> = pieces(heap, args, "Delimiter")?.map(Bytes::from_slice).collect();
    heap.spend(heap.bytes(args[0]).len());
    let strings = pieces.into_iter().map(|piece| heap.insert(Str::new(piece)).into()).collect();
    Ok(heap.new_list(strings))
}

// Spec: string.replace
fn replace(heap: &mut Heap, args: &[Value]) -> Fallible<Value> {
    let mut pieces = pieces(heap, args, "From")?;
    let replacement = string(heap, args[2], "To")?;
    let mut result = Bytes::from_slice(pieces.next().unwrap_or_default());
    for piece in pieces {
        heap.check_size(result.len() + replacement.len() + piece.len(), 1)?;
        result.extend_from_slice(replacement);
        result.extend_from_slice(piece);
    }
    result.shrink_to_fit();
    heap.spend(heap.bytes(args[0]).len());
    Ok(heap.insert(Str::new(result)).into())
}

#[derive(Clone, Copy, PartialEq)]
enum Ends {
    Start,
    End,
    Both,
}

// Spec: string.trim
fn trim(heap: &mut Heap, args: &[Value], ends: Ends) -> Fallible<Value> {
    let unwanted = args.get(1).map_or(Ok(&b" \t\r\n"[..]), |&characters| string(heap, characters, "Characters"))?;
    let work = unwanted.len() + heap.bytes(args[0]).len();
    let unwanted: rustc_hash::FxHashSet<&[u8]> = characters(unwanted).collect();
    let mut text = heap.bytes(args[0]);
    let is_unwanted = |character: &&[u8]| unwanted.contains(character);
    if ends != Ends::End {
        text = &text[characters(text).take_while(is_unwanted).map(<[u8]>::len).sum()..];
    }
    if ends != Ends::Start {
        text = &text[..text.len() - characters(text).rev().take_while(is_unwanted).map(<[u8]>::len).sum::<usize>()];
    }
    let trimmed = Bytes::from_slice(text);
    heap.spend(work);
    Ok(heap.insert(Str::new(trimmed)).into())
}

fn characters(bytes: &[u8]) -> impl DoubleEndedIterator<Item = &[u8]> {
    bytes.chunk_by(|_, &next| utf8::is_continuation(next))
}
