//! How control, values and errors pass between fibers. This follows the spec's chapters on fibers and errors.

use super::{Stop, Vm};
use crate::error::{Abort, Fallible};
use crate::heap::{Control, Entry, Fiber, Frame, Heap};
use crate::value::{Handle, Kind, Value};

impl Fiber {
    /// Marks it as finished or aborted, and gives the calls that were under way.
    pub(crate) fn end(&mut self) -> Vec<Frame> {
        (self.is_done, self.stack) = (true, Vec::new());
        std::mem::take(&mut self.frames)
    }
}

/// Carries out a method of `Fiber`, which may make another fiber the `current` one. Gives the result of the operation
/// that the fiber which is then current is waiting in. `argument` is null if the call had none.
#[inline(always)]
pub(super) fn control(
    heap: &mut Heap,
    current: &mut Handle<Fiber>,
    control: Control,
    receiver: Value,
    argument: Value,
) -> Result<Value, Stop> {
    match control {
        Control::Enter(entry) => enter(heap, current, receiver.assume(), entry)?,
        // Spec: fibers.yield, fiber.yield
        Control::Yield => leave(heap, current)?,
        // Spec: fiber.abort.null
        Control::Abort if argument == Value::NULL => return Ok(receiver),
        // Spec: fiber.abort
        Control::Abort => return Err(Stop::Raise(argument)),
        // Spec: fiber.transfer-error
        Control::TransferError => {
            // If the target cannot be entered, the error is raised in the fiber that sent it.
            let entered = enter(heap, current, receiver.assume(), Entry::Transfer);
            if argument != Value::NULL {
                return Err(Stop::Raise(argument));
            }
            entered?;
        }
        // Spec: fiber.suspend
        Control::Suspend => return Err(Stop::Done(None)),
        // Spec: fiber.current
        Control::Current => return Ok((*current).into()),
    }
    Ok(argument)
}

/// Goes to `target`. Unless that is by a transfer, the fiber that was current becomes its caller.
// Spec: fiber.call, fiber.try, fiber.transfer, fibers.call, fibers.transfer, fibers.mix
#[inline]
fn enter(heap: &mut Heap, current: &mut Handle<Fiber>, target: Handle<Fiber>, entry: Entry) -> Fallible<()> {
    let fiber = &mut heap[target];
    if fiber.is_done {
        return Err(already_done(fiber, entry));
    }
    if entry != Entry::Transfer {
        if fiber.is_root {
            return Err("Cannot call root fiber.".into());
        }
        // Spec: fibers.call.cycle
        if fiber.caller.is_some() || target == *current {
            return Err("Fiber has already been called.".into());
        }
        (fiber.caller, fiber.is_tried) = (Some(*current), entry == Entry::Try);
    }
    *current = target;
    Ok(())
}

/// Goes back to the caller, as a fiber does when it yields, finishes or has its error caught.
#[inline]
fn leave(heap: &mut Heap, current: &mut Handle<Fiber>) -> Result<(), Stop> {
    match heap[*current].caller.take() {
        Some(caller) if !heap[caller].is_done => *current = caller,
        // Transfers can leave a fiber with a caller that is done. Then too, nothing is left to run.
        _ => return Err(Stop::Done(None)),
    }
    Ok(())
}

#[cold]
fn already_done(fiber: &Fiber, entry: Entry) -> Abort {
    let verb = match entry {
        Entry::Call => "call",
        Entry::Try => "try",
        Entry::Transfer => "transfer to",
    };
    format!("Cannot {verb} {} fiber.", if fiber.error == Value::NULL { "a finished" } else { "an aborted" }).into()
}

impl Vm<'_> {
    /// Makes `value` the result of the operation that the running fiber is waiting in.
    pub(super) fn give(&mut self, value: Value) {
        *self.register(self.frame().awaits) = value;
    }

    // Spec: fibers.call.finish, fibers.transfer.finish-ends-program
    pub(super) fn finish_fiber(&mut self, result: Value) -> Result<(), Stop> {
        self.heap[self.fiber].end();
        if self.heap[self.fiber].caller.is_none() {
            return Err(Stop::Done(Some(result)));
        }
        let result = if self.surroundings.drops_fiber_results { Value::NULL } else { result };
        leave(&mut self.heap, &mut self.fiber).map(|()| self.give(result))
    }

    /// Ends the running fiber and its callers, when a limit has stopped it at a place from which it cannot go on.
    pub(super) fn abandon(&mut self) {
        let mut next = Some(self.fiber);
        while let Some(fiber) = next {
            self.heap[fiber].end();
            next = self.heap[fiber].caller.take();
        }
    }

    /// Aborts the running fiber, and then each caller in turn, until one of them has been tried.
    // Spec: errors.runtime, errors.propagation, errors.try, errors.value
    pub(super) fn raise(&mut self, error: Value) -> Result<(), Stop> {
        let mut origin = None;
        loop {
            let fiber = &mut self.heap[self.fiber];
            fiber.error = error;
            origin.get_or_insert(fiber.end());
            if fiber.is_tried && fiber.caller.is_some() {
                return leave(&mut self.heap, &mut self.fiber).map(|()| self.give(error));
            }
            let Some(caller) = fiber.caller.take() else { break };
            self.fiber = caller;
        }
        let message = if error.is(Kind::String) { self.heap.bytes(error) } else { b"[error object]" };
        // The trace is that of the fiber in which the error arose.
        Err(Stop::Fatal(self.runtime_error(message.to_vec(), &origin.unwrap_or_default())))
    }
}
