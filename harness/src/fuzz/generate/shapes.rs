//! The kinds of function and method that programs declare.

use crate::fuzz::program::Type::*;
use crate::fuzz::program::{Shape, Type};

const fn total(level: u8, parameters: &'static [Type], result: Type) -> Shape {
    Shape { parameters, result, level, may_fail: false }
}

const fn failing(level: u8, parameters: &'static [Type], result: Type) -> Shape {
    Shape { parameters, result, level, may_fail: true }
}

pub(super) const THUNK: Shape = total(0, &[], Scalar);
const UNARY: Shape = total(0, &[Num], Num);
const COUNTER: Shape = total(0, &[], Num);

pub(super) const FUNCTIONS: &[Shape] = &[
    THUNK,
    UNARY,
    COUNTER,
    total(0, &[Num], Fn(&COUNTER)),
    total(1, &[Fn(&UNARY), Num], Num),
    total(1, &[String, Scalar], String),
    total(1, &[List(&Num)], Null),
    total(2, &[Any, Num, Bool], Any),
    failing(1, &[Index], Scalar),
    failing(2, &[], Any),
];

/// A method that a program's classes may have.
#[derive(Debug)]
pub(super) struct Selector {
    pub signature: &'static str,
    pub shape: Shape,
}

const fn selector(signature: &'static str, shape: Shape) -> Selector {
    Selector { signature, shape }
}

/// Methods that share a name differ only in the rest of the signature, which an implementation must tell apart.
pub(super) const METHODS: &[Selector] = &[
    selector("size", COUNTER),
    selector("size()", total(1, &[], Num)),
    selector("size=(_)", total(0, &[Num], Scalar)),
    selector("size(_)", total(2, &[Num], Num)),
    selector("label", total(1, &[], String)),
    selector("label(_,_)", total(1, &[String, Scalar], String)),
    selector("check(_)", failing(1, &[Index], Scalar)),
    selector("update(_)", total(0, &[Scalar], Null)),
    selector("apply(_)", total(1, &[Fn(&UNARY)], Num)),
    selector("reader", total(1, &[], Fn(&THUNK))),
    selector("later()", total(2, &[], Fn(&FUNCTIONS[9]))),
    selector("items", total(1, &[], List(&Num))),
    selector("[_]", total(0, &[Num], Scalar)),
    selector("[_,_]", total(1, &[Scalar, Num], Num)),
    selector("[_]=(_)", total(1, &[Key, Num], Num)),
];

pub(super) const INFIX_OPERATOR: Shape = total(1, &[Num], Num);
pub(super) const PREFIX_OPERATOR: Shape = total(0, &[], Bool);
pub(super) const CONSTRUCTOR: Shape = total(1, &[Num], Instance);

/// Methods that the core library calls. They are of level 0, where no instance is in sight, so they cannot recurse.
pub(super) const TO_STRING: Shape = total(0, &[], String);
pub(super) const EQUALS: Shape = total(0, &[Any], Bool);
pub(super) const ITERATOR_VALUE: Shape = total(0, &[Count], Num);
