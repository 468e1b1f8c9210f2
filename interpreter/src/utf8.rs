//! UTF-8 as Wren sees it: strings may hold any bytes, and surrogates and overlong forms count as code points.

/// The highest code point.
pub(crate) const MAX_CODE_POINT: u32 = 0x10FFFF;

/// Whether `byte` can only stand after the first byte of a code point.
pub(crate) fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}

/// The code point that `bytes` starts with and its width, if a whole one is there.
// Spec: string.invalid
pub(crate) fn decode(bytes: &[u8]) -> Option<(u32, usize)> {
    let first = *bytes.first()?;
    let width = match first.leading_ones() {
        0 => return Some((first.into(), 1)),
        width @ 2..=4 => width as usize,
        _ => return None,
    };
    let leading_bits = u32::from(first) & (0x7F >> width);
    let add_bits = |bits: u32, &byte: &u8| is_continuation(byte).then_some(bits << 6 | u32::from(byte & 0x3F));
    Some((bytes.get(1..width)?.iter().try_fold(leading_bits, add_bits)?, width))
}

/// The bytes of a code point that is at most [`MAX_CODE_POINT`].
pub(crate) fn encode(code_point: u32) -> impl Iterator<Item = u8> {
    let (marker, continuations) = match code_point {
        0..0x80 => (0x00, 0),
        0x80..0x800 => (0xC0, 1),
        0x800..0x10000 => (0xE0, 2),
        _ => (0xF0, 3),
    };
    let group = move |position: u32| (code_point >> (6 * position)) as u8;
    let rest = (0..continuations).rev().map(move |position| 0x80 | group(position) & 0x3F);
    std::iter::once(marker | group(continuations)).chain(rest)
}
