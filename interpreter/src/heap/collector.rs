//! A mark-and-sweep collector.
//!
//! It runs only between instructions, when every live value is in a register, a variable or an object. Code that
//! allocates therefore never has to protect what it has made so far.

use super::{Code, Fiber, Heap, Instance};
use crate::bytecode::{Directive, Function, Op, Role};
use crate::value::{Handle, Kind, Value};

/// Values that are reachable, but perhaps not yet marked. A work list keeps deep structures off the Rust stack.
struct Pending(Vec<Value>);

impl Pending {
    fn add(&mut self, value: impl Into<Value>) {
        let value = value.into();
        if value.is_object() {
            self.0.push(value);
        }
    }

    fn add_all<T: Into<Value> + Copy>(&mut self, values: &[T]) {
        values.iter().for_each(|&value| self.add(value));
    }
}

impl Heap {
    /// Frees all that cannot be reached from `roots`. What the roots themselves take counts toward the limit too.
    // Spec: system.gc, foreign.finalizer
    pub(crate) fn collect(&mut self, code: &mut Code, roots: impl Iterator<Item = Value>, size_of_roots: usize) {
        let (mut pending, mut round) = (Pending(Vec::new()), Vec::new());
        roots.for_each(|root| pending.add(root));
        pending.add_all(&self.class_of_kind);
        // No object of a round depends on another, so the processor can wait for the memory of many at once.
        while !pending.0.is_empty() {
            std::mem::swap(&mut pending.0, &mut round);
            for value in round.drain(..) {
                match value.to() {
                    Some(instance) => self.mark_instance(instance, &mut pending),
                    None => self.mark(value, code, &mut pending),
                };
            }
        }
        let instances = self.instances.sweep();
        let others = self.sweep_arenas() + code.sweep() + size_of_roots;
        self.size = instances + others;
        self.is_over_limit = self.instances.footprint() / 2 + others > self.limit || self.size > self.limit;
        self.plan_next_collection();
        self.spend(self.size);
    }

    /// Marks one object that is no instance, and adds what it refers to. Gives `None` if there was nothing to do.
    #[inline(never)]
    fn mark(&mut self, value: Value, code: &mut Code, pending: &mut Pending) -> Option<()> {
        match value.kind() {
            Kind::String => _ = self.strings.mark(value.assume()),
            Kind::Range => _ = self.ranges.mark(value.assume()),
            Kind::HostData => _ = self.host_data.mark(value.assume()),
            Kind::Cell => pending.add(self.cells.mark(value.assume())?.0),
            Kind::List => pending.add_all(&self.lists.mark(value.assume())?.elements),
            Kind::Map => {
                for slot in self.maps.mark(value.assume())?.slots().iter().filter(|slot| slot.is_entry()) {
                    pending.add_all(&[slot.key(), slot.value]);
                }
            }
            Kind::Closure => {
                let closure = self.closures.mark(value.assume())?;
                pending.add(closure.body.function);
                pending.add_all(&closure.captures);
                pending.add_all(closure.superclass.as_slice());
            }
            Kind::Class => {
                let class = self.classes.mark(value.assume())?;
                pending.add_all(&[class.name, class.metaclass.into(), class.attributes]);
                pending.add_all(class.superclass.as_slice());
                pending.add_all(&class.closures);
                pending.add_all(class.allocator.as_slice());
                class.signatures.iter().for_each(|&signature| code.signatures.mark(signature));
            }
            Kind::Function => mark_function(value.assume(), code, pending)?,
            Kind::Fiber => self.mark_fiber(value.assume(), pending)?,
            Kind::Instance | Kind::Null | Kind::Bool | Kind::Num | Kind::Vacancy => {}
        }
        Some(())
    }

    /// Instances are the commonest objects, so the collector's loop has this much in it and calls out for the rest.
    #[inline]
    fn mark_instance(&mut self, instance: Handle<Instance>, pending: &mut Pending) -> Option<()> {
        let (class, fields) = self.instances.mark(instance)?;
        pending.add_all(fields);
        if !self.classes.is_marked(class) {
            pending.add(class);
        }
        Some(())
    }

    fn mark_fiber(&mut self, fiber: Handle<Fiber>, pending: &mut Pending) -> Option<()> {
        let fiber = self.fibers.mark(fiber)?;
        let mut in_use = 0;
        for frame in &fiber.frames {
            pending.add(frame.closure);
            let registers = self.closures.slots[frame.closure.index()].body.registers;
            in_use = in_use.max(frame.base as usize + usize::from(registers));
        }
        // What finished calls left behind is about to be freed, and must not be found by a later collection.
        fiber.stack.truncate(in_use);
        fiber.stack.shrink_to(in_use * 4);
        fiber.frames.shrink_to(fiber.frames.len() * 4);
        pending.add_all(&fiber.stack);
        pending.add_all(fiber.caller.as_slice());
        pending.add(fiber.error);
        Some(())
    }
}

/// A function keeps its constants, the functions written inside it, and the signatures that it mentions.
fn mark_function(function: Handle<Function>, code: &mut Code, pending: &mut Pending) -> Option<()> {
    let function = code.functions.mark(function)?;
    for op in &function.ops {
        match *op {
            // A shortcut's constant is also in the `Load` that it stands for.
            Op::Load { value, .. } => pending.add(value),
            Op::NewClosure { function, .. } => pending.add(function),
            Op::Call(call) => code.signatures.mark(call.signature),
            _ => {}
        }
    }
    for directive in &function.directives {
        if let Directive::Method { signature, role, function } = **directive {
            pending.add_all(function.as_slice());
            code.signatures.mark(signature);
            if let Role::Constructor(signature) = role {
                code.signatures.mark(signature);
            }
        }
    }
    Some(())
}
