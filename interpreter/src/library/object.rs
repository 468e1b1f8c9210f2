//! `Object`, `Class`, `Bool` and `Null`.

use super::Natives;
use crate::error::Fallible;
use crate::heap::{Class, Heap};
use crate::value::{Kind, Value};

// Spec: object
pub(super) const OBJECT: Natives = Natives {
    primitives: &[
        ("!", |_, _| Ok(Value::FALSE)),
        ("==(_)", |heap, args| Ok(heap.equal(args[0], args[1]).into())),
        ("!=(_)", |heap, args| Ok((!heap.equal(args[0], args[1])).into())),
        ("is(_)", is),
        ("type", |heap, args| Ok(heap.class_of(args[0]).into())),
        ("toString", |heap, args| {
            Ok(heap.new_string([b"instance of ", heap.bytes(heap[heap.class_of(args[0])].name)].concat()))
        }),
    ],
    ..Natives::NONE
};

/// The metaclass of `Object`.
pub(super) const META: Natives =
    Natives { primitives: &[("same(_,_)", |heap, args| Ok(heap.same(args[1], args[2]).into()))], ..Natives::NONE };

// Spec: class
pub(super) const CLASS: Natives = Natives {
    primitives: &[
        ("name", |heap, args| Ok(class(heap, args).name)),
        ("toString", |heap, args| Ok(class(heap, args).name)),
        ("supertype", |heap, args| Ok(class(heap, args).superclass.map_or(Value::NULL, Value::from))),
        ("attributes", |heap, args| Ok(class(heap, args).attributes)),
    ],
    ..Natives::NONE
};

// Spec: bool
pub(super) const BOOL: Natives = Natives {
    kind: Some(Kind::Bool),
    primitives: &[
        ("!", |_, args| Ok((!args[0].is_truthy()).into())),
        ("toString", |heap, args| Ok(heap.new_string(if args[0].is_truthy() { "true" } else { "false" }))),
    ],
    ..Natives::NONE
};

// Spec: null
pub(super) const NULL: Natives = Natives {
    kind: Some(Kind::Null),
    primitives: &[("!", |_, _| Ok(Value::TRUE)), ("toString", |heap, _| Ok(heap.new_string("null")))],
    ..Natives::NONE
};

fn class<'a>(heap: &'a Heap, args: &[Value]) -> &'a Class {
    &heap[args[0].assume::<Class>()]
}

// Spec: expressions.is
fn is(heap: &mut Heap, args: &[Value]) -> Fallible<Value> {
    let wanted = args[1].to::<Class>().ok_or("Right operand must be a class.")?;
    let mut ancestor = Some(heap.class_of(args[0]));
    while let Some(class) = ancestor.filter(|&class| class != wanted) {
        ancestor = heap[class].superclass;
        heap.spend(size_of::<Value>());
    }
    Ok(ancestor.is_some().into())
}
