//! Making room for a call, and making the closures that calls run.

use super::{Body, Closure, Code, Fiber, Frame, Heap};
use crate::bytecode::{Capture, Function};
use crate::error::Fallible;
use crate::value::{Handle, Value};

impl Fiber {
    pub(crate) fn swap_calls(&mut self, other: &mut Fiber) {
        std::mem::swap(&mut self.stack, &mut other.stack);
        std::mem::swap(&mut self.frames, &mut other.frames);
    }

    /// Makes sure that there is room for one more frame, and for registers up to `top`.
    #[inline]
    pub(crate) fn make_room(&mut self, top: usize, heap: &mut Heap, max_depth: usize) -> Fallible<()> {
        let has_room = top <= self.stack.len() && self.frames.len() + 1 < self.frames.capacity();
        if has_room { Ok(()) } else { self.grow(top, heap, max_depth) }
    }

    // Spec: limits.depth, fibers.state.stack-grows
    #[cold]
    fn grow(&mut self, top: usize, heap: &mut Heap, max_depth: usize) -> Fallible<()> {
        // The running call is not among the frames, and the capacity never passes the limit.
        let depth = self.frames.len() + 2;
        if depth > max_depth {
            return Err(format!("Stack overflow: the call depth limit is {max_depth}.").into());
        }
        if depth > self.frames.capacity() {
            let growth = (depth * 2).min(max_depth) - self.frames.len();
            heap.note_allocation(growth * size_of::<Frame>());
            self.frames.reserve_exact(growth);
        }
        if top > self.stack.capacity() {
            heap.check_size(top, size_of::<Value>())?;
            heap.note_allocation(top / 2 * size_of::<Value>());
            self.stack.reserve_exact(top + top / 2 - self.stack.len());
        }
        self.stack.resize(self.stack.len().max(top), Value::NULL);
        Ok(())
    }
}

impl Frame {
    /// A call of the closure that has not run an instruction yet.
    pub(crate) fn start(closure: Handle<Closure>, body: Body, base: usize) -> Frame {
        let Body { function, inherited_fields, .. } = body;
        Frame { closure, function, pc: 0, base: base as u32, awaits: 1, inherited_fields }
    }
}

impl Closure {
    /// A closure that captures nothing and belongs to no class.
    pub(crate) fn plain(function: Handle<Function>, code: &Code) -> Closure {
        let Function { registers, arity, .. } = code[function];
        Closure { body: Body { function, registers, arity, inherited_fields: 0 }, ..Closure::default() }
    }

    /// A closure made by a call of this one that has these registers. It belongs to the same class.
    // Spec: classes.super.lexical
    #[inline]
    pub(crate) fn enclose(&self, function: Handle<Function>, code: &Code, registers: &[Value]) -> Closure {
        let mut closure = Closure::plain(function, code);
        (closure.superclass, closure.body.inherited_fields) = (self.superclass, self.body.inherited_fields);
        closure.captures.extend(code[function].captures.iter().map(|&capture| match capture {
            Capture::Register(register) => registers[usize::from(register)],
            Capture::Captured(index) => self.captures[index as usize],
        }));
        closure
    }
}

impl Heap {
    /// A fiber that waits, like any paused one, for a value. That becomes the parameter of its function.
    pub(crate) fn new_fiber(&mut self, closure: Handle<Closure>) -> Handle<Fiber> {
        let body = self[closure].body;
        let stack = vec![Value::NULL; body.registers.into()];
        self.insert(Fiber { stack, frames: vec![Frame::start(closure, body, 0)], ..Fiber::default() })
    }
}
