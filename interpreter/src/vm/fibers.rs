//! How control, values and errors pass between fibers. This follows the spec's chapters on fibers and errors.

use super::{Stop, Vm};
use crate::error::{Abort, Fallible};
use crate::heap::{Entry, Fiber, Frame, Heap};
use crate::value::{Handle, Kind, Value};

impl Fiber {
    /// Marks it as finished or aborted, and gives the calls that were under way.
    pub(crate) fn end(&mut self) -> Vec<Frame> {
        (self.is_done, self.stack) = (true, Vec::new());
        std::mem::take(&mut self.frames)
    }
}

impl Heap {
    /// Checks that `current` may enter `target`, and unless that is by a transfer, makes it the caller.
    // Spec: fiber.call, fiber.try, fiber.transfer, fibers.call.cycle
    #[inline]
    pub(super) fn admit(&mut self, current: Handle<Fiber>, target: Handle<Fiber>, entry: Entry) -> Fallible<()> {
        let fiber = &mut self[target];
        if fiber.is_done {
            return Err(already_done(fiber, entry));
        }
        if entry != Entry::Transfer {
            if fiber.is_root {
                return Err("Cannot call root fiber.".into());
            }
            if fiber.caller.is_some() || target == current {
                return Err("Fiber has already been called.".into());
            }
            (fiber.caller, fiber.is_tried) = (Some(current), entry == Entry::Try);
        }
        Ok(())
    }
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
    /// Makes `value` the result of the operation that the running fiber is stopped in.
    pub(super) fn give(&mut self, value: impl Into<Value>) -> Result<(), Stop> {
        // Transfers can leave a fiber with a caller that is done, and then nothing is left to run.
        let awaits = self.heap[self.fiber].frames.last().ok_or(Stop::Done(None))?.awaits;
        *self.register(awaits) = value.into();
        Ok(())
    }

    // Spec: fibers.call, fibers.transfer, fibers.mix
    pub(super) fn enter_fiber(&mut self, target: Handle<Fiber>, entry: Entry, value: Value) -> Result<(), Stop> {
        self.heap.admit(self.fiber, target, entry)?;
        self.fiber = target;
        self.give(value)
    }

    /// Goes back to the caller, as a fiber does when it yields or finishes.
    // Spec: fibers.yield, fiber.yield
    pub(super) fn leave_fiber(&mut self, value: Value) -> Result<(), Stop> {
        self.fiber = self.heap[self.fiber].caller.take().ok_or(Stop::Done(None))?;
        self.give(value)
    }

    // Spec: fibers.call.finish, fibers.transfer.finish-ends-program
    pub(super) fn finish_fiber(&mut self, result: Value) -> Result<(), Stop> {
        self.heap[self.fiber].end();
        if self.heap[self.fiber].caller.is_some() { self.leave_fiber(result) } else { Err(Stop::Done(Some(result))) }
    }

    /// Aborts the running fiber, and then each caller in turn, until one of them has been tried.
    // Spec: errors.runtime, errors.propagation, errors.try, errors.value
    pub(super) fn raise(&mut self, error: Value) -> Result<(), Stop> {
        let mut origin = None;
        loop {
            let fiber = &mut self.heap[self.fiber];
            fiber.error = error;
            origin.get_or_insert(fiber.end());
            let is_caught = fiber.is_tried;
            let Some(caller) = fiber.caller.take() else { break };
            self.fiber = caller;
            if is_caught {
                return self.give(error);
            }
        }
        let message = if error.is(Kind::String) { self.heap.bytes(error) } else { b"[error object]" };
        // The trace is that of the fiber in which the error arose.
        Err(Stop::Fatal(self.runtime_error(message.to_vec(), &origin.unwrap_or_default())))
    }
}
