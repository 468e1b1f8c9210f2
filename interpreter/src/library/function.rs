//! `Fn`.

use super::Natives;
use crate::bytecode::MAX_ARITY;
use crate::error::Fallible;
use crate::heap::{Class, Closure, Heap, Method};
use crate::program::Program;
use crate::value::{Handle, Kind, Value};

// Spec: fn
const FN: Natives = Natives {
    kind: Some(Kind::Closure),
    primitives: &[
        ("static new(_)", |_, args| Ok(argument(args[1])?.into())),
        ("arity", |heap, args| Ok(usize::from(heap[args[0].assume::<Closure>()].body.arity).into())),
        ("toString", |heap, _| Ok(heap.new_string("<fn>"))),
    ],
    ..Natives::NONE
};

/// Defines the `call` methods, and gives the others.
pub(super) fn prepare(heap: &mut Heap, program: &mut Program, class: Handle<Class>) -> Natives {
    for arity in 0..=MAX_ARITY {
        let signature = program.signature(&format!("call({})", vec!["_"; arity].join(",")));
        heap.define_method(class, signature, Method::CallReceiver);
    }
    FN
}

pub(super) fn argument(value: Value) -> Fallible<Handle<Closure>> {
    Ok(value.to().ok_or("Argument must be a function.")?)
}
