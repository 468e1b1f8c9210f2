//! `Fiber`. The switching itself is the VM's work.

use super::{Natives, function};
use crate::error::Fallible;
use crate::heap::{Fiber, Heap};
use crate::value::{Kind, Value};
use crate::vm::{Entry, Stop, Vm};

// An intrinsic that is called without an argument gets null for one.
pub const FIBER: Natives = Natives {
    kind: Some(Kind::Fiber),
    primitives: &[
        ("static new(_)", new),
        ("error", |heap, args| Ok(heap[args[0].assume::<Fiber>()].error)),
        ("isDone", |heap, args| Ok(heap[args[0].assume::<Fiber>()].is_done.into())),
    ],
    intrinsics: &[
        (
            "static abort(_)",
            |vm, class, error| if error == Value::NULL { vm.give(class) } else { Err(Stop::Raise(error)) },
        ),
        ("static current", |vm, _, _| vm.give(vm.fiber)),
        ("static suspend()", |_, _, _| Err(Stop::Done)),
        ("static yield()", |vm, _, value| vm.leave_fiber(value)),
        ("static yield(_)", |vm, _, value| vm.leave_fiber(value)),
        ("call()", |vm, fiber, value| vm.enter_fiber(fiber.assume(), Entry::Call, value)),
        ("call(_)", |vm, fiber, value| vm.enter_fiber(fiber.assume(), Entry::Call, value)),
        ("try()", |vm, fiber, value| vm.enter_fiber(fiber.assume(), Entry::Try, value)),
        ("try(_)", |vm, fiber, value| vm.enter_fiber(fiber.assume(), Entry::Try, value)),
        ("transfer()", |vm, fiber, value| vm.enter_fiber(fiber.assume(), Entry::Transfer, value)),
        ("transfer(_)", |vm, fiber, value| vm.enter_fiber(fiber.assume(), Entry::Transfer, value)),
        ("transferError(_)", transfer_error),
    ],
};

fn new(heap: &mut Heap, args: &[Value]) -> Fallible<Value> {
    let closure = function::argument(args[1])?;
    if heap[closure].body.arity > 1 {
        return Err("Function cannot take more than one parameter.".into());
    }
    Ok(heap.new_fiber(closure).into())
}

fn transfer_error(vm: &mut Vm, fiber: Value, error: Value) -> Result<(), Stop> {
    // If the target cannot be entered, the error is raised in the fiber that sent it.
    let entered = vm.enter_fiber(fiber.assume(), Entry::Transfer, Value::NULL);
    if error == Value::NULL { entered } else { Err(Stop::Raise(error)) }
}
