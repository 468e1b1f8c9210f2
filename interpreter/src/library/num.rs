//! `Num`.

use std::f64::consts;

use super::arguments::{count, number, string};
use super::{Natives, math};
use crate::error::Fallible;
use crate::heap::{Bytes, Heap, Range, Str};
use crate::number::{Printed, parse};
use crate::value::{Kind, Value};

const MAX_SAFE_INTEGER: f64 = ((1_u64 << 53) - 1) as f64;

// Spec: num
pub(super) const NUM: Natives = Natives {
    kind: Some(Kind::Num),
    primitives: &[
        ("static fromString(_)", from_string),
        ("static checkCount_(_)", |_, args| count(args[1]).map(|_| args[1])),
        ("static infinity", |_, _| Ok(f64::INFINITY.into())),
        ("static nan", |_, _| Ok(f64::NAN.into())),
        ("static pi", |_, _| Ok(consts::PI.into())),
        ("static tau", |_, _| Ok(consts::TAU.into())),
        ("static largest", |_, _| Ok(f64::MAX.into())),
        ("static smallest", |_, _| Ok(f64::MIN_POSITIVE.into())),
        ("static maxSafeInteger", |_, _| Ok(MAX_SAFE_INTEGER.into())),
        ("static minSafeInteger", |_, _| Ok((-MAX_SAFE_INTEGER).into())),
        ("-", |_, args| unary(args, |x| -x)),
        ("+(_)", |_, args| infix(args, |x, y| x + y)),
        ("-(_)", |_, args| infix(args, |x, y| x - y)),
        ("*(_)", |_, args| infix(args, |x, y| x * y)),
        ("/(_)", |_, args| infix(args, |x, y| x / y)),
        ("%(_)", |_, args| infix(args, remainder)),
        ("<(_)", |_, args| infix(args, |x, y| x < y)),
        ("<=(_)", |_, args| infix(args, |x, y| x <= y)),
        (">(_)", |_, args| infix(args, |x, y| x > y)),
        (">=(_)", |_, args| infix(args, |x, y| x >= y)),
        ("==(_)", |_, args| unary(args, |x| x == args[1].number_or_nan())),
        ("!=(_)", |_, args| unary(args, |x| x != args[1].number_or_nan())),
        ("~", |_, args| unary(args, |x| f64::from(!word(x)))),
        ("&(_)", |_, args| bitwise(args, |x, y| x & y)),
        ("|(_)", |_, args| bitwise(args, |x, y| x | y)),
        ("^(_)", |_, args| bitwise(args, |x, y| x ^ y)),
        ("<<(_)", |_, args| bitwise(args, u32::wrapping_shl)),
        (">>(_)", |_, args| bitwise(args, u32::wrapping_shr)),
        ("..(_)", |heap, args| range(heap, args, true)),
        ("...(_)", |heap, args| range(heap, args, false)),
        ("abs", |_, args| unary(args, f64::abs)),
        ("sign", |_, args| unary(args, |x| f64::from(i8::from(x > 0.0) - i8::from(x < 0.0)))),
        ("floor", |_, args| unary(args, math::floor)),
        ("ceil", |_, args| unary(args, math::ceil)),
        ("round", |_, args| unary(args, math::round)),
        ("truncate", |_, args| unary(args, math::trunc)),
        ("fraction", |_, args| unary(args, |x| if x.is_infinite() { 0.0 } else { x - math::trunc(x) }.copysign(x))),
        ("isInteger", |_, args| unary(args, |x| x.is_finite() && math::trunc(x) == x)),
        ("isInfinity", |_, args| unary(args, f64::is_infinite)),
        ("isNan", |_, args| unary(args, f64::is_nan)),
        ("min(_)", |_, args| binary(args, "Other value", |x, y| if x <= y { x } else { y })),
        ("max(_)", |_, args| binary(args, "Other value", |x, y| if x > y { x } else { y })),
        ("clamp(_,_)", clamp),
        ("sqrt", |_, args| unary(args, f64::sqrt)),
        ("cbrt", |_, args| unary(args, math::cbrt)),
        ("pow(_)", |_, args| binary(args, "Power value", math::pow)),
        ("exp", |_, args| unary(args, math::exp)),
        ("log", |_, args| unary(args, math::log)),
        ("log2", |_, args| unary(args, math::log2)),
        ("sin", |_, args| unary(args, math::sin)),
        ("cos", |_, args| unary(args, math::cos)),
        ("tan", |_, args| unary(args, math::tan)),
        ("asin", |_, args| unary(args, math::asin)),
        ("acos", |_, args| unary(args, math::acos)),
        ("atan", |_, args| unary(args, math::atan)),
        ("atan(_)", |_, args| binary(args, "x value", math::atan2)),
        ("toString", to_string),
    ],
    ..Natives::NONE
};

fn unary<T: Into<Value>>(args: &[Value], operation: impl Fn(f64) -> T) -> Fallible<Value> {
    Ok(operation(args[0].number_or_nan()).into())
}

fn binary<T: Into<Value>>(args: &[Value], what: &str, operation: impl Fn(f64, f64) -> T) -> Fallible<Value> {
    Ok(operation(args[0].number_or_nan(), number(args[1], what)?).into())
}

fn infix<T: Into<Value>>(args: &[Value], operation: impl Fn(f64, f64) -> T) -> Fallible<Value> {
    binary(args, "Right operand", operation)
}

fn bitwise(args: &[Value], operation: impl Fn(u32, u32) -> u32) -> Fallible<Value> {
    infix(args, |x, y| f64::from(operation(word(x), word(y))))
}

/// The low 32 bits of the whole part, or 0 if that does not fit in 64.
// Spec: num.bitwise
fn word(number: f64) -> u32 {
    if number.abs() < i64::MAX as f64 { number as i64 as u32 } else { 0 }
}

// Spec: num.remainder
fn remainder(dividend: f64, divisor: f64) -> f64 {
    // Integers are the usual operands, and the processor divides them many times faster.
    let (whole_dividend, whole_divisor) = (dividend as i64, divisor as i64);
    let are_integers = whole_dividend as f64 == dividend && whole_divisor as f64 == divisor;
    if are_integers && (1..i64::MAX).contains(&whole_dividend) && (1..i64::MAX).contains(&whole_divisor) {
        (whole_dividend % whole_divisor) as f64
    } else {
        math::fmod(dividend, divisor)
    }
}

// Spec: num.range
fn range(heap: &mut Heap, args: &[Value], is_inclusive: bool) -> Fallible<Value> {
    let (from, to) = (args[0].number_or_nan(), number(args[1], "Right hand side of range")?);
    Ok(heap.insert(Range { from, to, is_inclusive }).into())
}

// Spec: num.clamp
fn clamp(_: &mut Heap, args: &[Value]) -> Fallible<Value> {
    let (min, max) = (number(args[1], "Min value")?, number(args[2], "Max value")?);
    unary(args, |x| match x {
        _ if x < min => min,
        _ if x > max => max,
        _ => x,
    })
}

fn from_string(heap: &mut Heap, args: &[Value]) -> Fallible<Value> {
    let text = string(heap, args[1], "Argument")?;
    let (length, parsed) = (text.len(), parse(text));
    heap.spend(length);
    Ok(parsed.map_err(|_| "Number literal is too large.")?.map_or(Value::NULL, Value::from))
}

fn to_string(heap: &mut Heap, args: &[Value]) -> Fallible<Value> {
    let mut bytes = Bytes::new();
    Printed(args[0].number_or_nan()).append_to(&mut bytes);
    Ok(heap.insert(Str::new(bytes)).into())
}
