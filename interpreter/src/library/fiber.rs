//! `Fiber`. The switching itself is the VM's work.

use super::{Natives, function};
use crate::error::Fallible;
use crate::heap::{Entry, Fiber, Heap, Intrinsic};
use crate::value::{Kind, Value};

// Spec: fiber
pub(super) const FIBER: Natives = Natives {
    kind: Some(Kind::Fiber),
    primitives: &[
        ("static new(_)", new),
        ("error", |heap, args| Ok(heap[args[0].assume::<Fiber>()].error)),
        ("isDone", |heap, args| Ok(heap[args[0].assume::<Fiber>()].is_done.into())),
    ],
    intrinsics: &[
        ("static abort(_)", Intrinsic::Abort),
        ("static current", Intrinsic::CurrentFiber),
        ("static suspend()", Intrinsic::Suspend),
        ("static yield()", Intrinsic::Yield),
        ("static yield(_)", Intrinsic::Yield),
        ("call()", Intrinsic::Enter(Entry::Call)),
        ("call(_)", Intrinsic::Enter(Entry::Call)),
        ("try()", Intrinsic::Enter(Entry::Try)),
        ("try(_)", Intrinsic::Enter(Entry::Try)),
        ("transfer()", Intrinsic::Enter(Entry::Transfer)),
        ("transfer(_)", Intrinsic::Enter(Entry::Transfer)),
        ("transferError(_)", Intrinsic::TransferError),
    ],
};

fn new(heap: &mut Heap, args: &[Value]) -> Fallible<Value> {
    let closure = function::argument(args[1])?;
    if heap[closure].body.arity > 1 {
        return Err("Function cannot take more than one parameter.".into());
    }
    Ok(heap.new_fiber(closure).into())
}
