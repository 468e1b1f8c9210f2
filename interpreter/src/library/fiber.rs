//! `Fiber`. The switching itself is the VM's work.

use super::{Natives, function};
use crate::error::Fallible;
use crate::heap::{Control, Entry, Fiber, Heap};
use crate::value::{Kind, Value};

// Spec: fiber
pub(super) const FIBER: Natives = Natives {
    kind: Some(Kind::Fiber),
    primitives: &[
        ("static new(_)", new),
        ("error", |heap, args| Ok(heap[args[0].assume::<Fiber>()].error)),
        ("isDone", |heap, args| Ok(heap[args[0].assume::<Fiber>()].is_done.into())),
    ],
    controls: &[
        ("static abort(_)", Control::Abort),
        ("static current", Control::Current),
        ("static suspend()", Control::Suspend),
        ("static yield()", Control::Yield),
        ("static yield(_)", Control::Yield),
        ("call()", Control::Enter(Entry::Call)),
        ("call(_)", Control::Enter(Entry::Call)),
        ("try()", Control::Enter(Entry::Try)),
        ("try(_)", Control::Enter(Entry::Try)),
        ("transfer()", Control::Enter(Entry::Transfer)),
        ("transfer(_)", Control::Enter(Entry::Transfer)),
        ("transferError(_)", Control::TransferError),
    ],
    ..Natives::NONE
};

fn new(heap: &mut Heap, args: &[Value]) -> Fallible<Value> {
    let closure = function::argument(args[1])?;
    if heap[closure].body.arity > 1 {
        return Err("Function cannot take more than one parameter.".into());
    }
    Ok(heap.new_fiber(closure).into())
}
