//! The loop that runs instructions. A call in Wren pushes a frame, and never recurses in Rust.

use super::budget::STEP;
use super::{Stop, fibers, shortcuts};
use crate::bytecode::{Offset, Op, Register, Signature};
use crate::error::Abort;
use crate::heap::{Cell, Class, Closure, Code, Fiber, Frame, Heap, HostData, Intrinsic, Map, Method};
use crate::program::Program;
use crate::value::{Handle, Value};

/// What the fiber needs from the rest of the VM.
pub(super) enum Exit {
    /// The heap's credit has run out.
    Pause,
    Finished(Value),
    /// A call of an intrinsic, with the receiver and the last argument.
    Intrinsic(Intrinsic, Value, Value),
    /// A call of a [`Method::Foreign`].
    Foreign(Handle<HostData>, Option<Handle<Closure>>),
    Directive(Register, u32),
}

/// Runs the current fiber, and any that it calls or yields to.
pub(super) fn run(
    heap: &mut Heap,
    program: &mut Program,
    current: &mut Handle<Fiber>,
    max_depth: usize,
) -> Result<Exit, Stop> {
    // Holding the running fiber's calls apart from the heap lets instructions borrow both.
    let mut calls = Fiber::default();
    calls.swap_calls(&mut heap[*current]);
    let exit = interpret(heap, program, current, &mut calls, max_depth);
    calls.swap_calls(&mut heap[*current]);
    exit
}

#[inline(never)]
fn interpret(
    heap: &mut Heap,
    program: &mut Program,
    current: &mut Handle<Fiber>,
    fiber: &mut Fiber,
    max_depth: usize,
) -> Result<Exit, Stop> {
    let code = &program.code;
    let mut frame = fiber.frames.pop().expect("the running fiber has a frame");
    let (mut ops, mut pc) = (&*code[frame.function].ops, frame.pc as usize);
    let mut registers = &mut fiber.stack[frame.base as usize..];

    let exit = loop {
        // Indexing would branch here, which keeps each instruction from ending in its own jump to the next.
        let op = ops.get(pc).unwrap_or(&Op::Outside);
        pc += 1;

        macro_rules! register {
            ($register:expr) => {
                registers[$register as usize]
            };
        }
        macro_rules! number {
            ($register:expr) => {
                register!($register).number_or_nan()
            };
        }
        /// The `?` of this loop, which has a frame to put back before it returns.
        macro_rules! attempt {
            ($result:expr) => {
                match $result {
                    Ok(value) => value,
                    Err(abort) => break Err(abort),
                }
            };
        }
        /// Pays for a step that may allocate or repeat.
        macro_rules! pay {
            () => {{
                heap.credit -= STEP;
                if heap.credit <= 0 {
                    break Ok(Exit::Pause);
                }
            }};
        }
        /// Goes on with a call that was waiting for this value.
        macro_rules! resume {
            ($frame:expr, $value:expr) => {{
                frame = $frame;
                (ops, pc) = (&code[frame.function].ops, frame.pc as usize);
                registers = &mut fiber.stack[frame.base as usize..];
                register!(frame.awaits) = $value;
            }};
        }
        macro_rules! allocate {
            ($to:expr, $object:expr) => {{
                register!($to) = $object.into();
                pay!()
            }};
        }
        /// If a shortcut has a result, stores it and skips the instructions that it stands for.
        macro_rules! shortcut {
            ($to:expr, $result:expr) => {{
                let skipped = op.stands_for().len();
                if let Some(result) = $result {
                    register!($to) = result;
                    pc += skipped;
                }
            }};
        }
        macro_rules! jump_shortcut {
            ($jumps:expr, $offset:expr) => {{
                let skipped = op.stands_for().len();
                match $jumps {
                    Some(true) => pc = jump(pc, $offset),
                    Some(false) => pc += skipped,
                    None => {}
                }
            }};
        }

        match *op {
            Op::Load { to, value } => register!(to) = value,
            Op::Move { to, from } => register!(to) = register!(from),
            Op::GetGlobal { to, slot } => register!(to) = program.globals[slot as usize],
            Op::SetGlobal { slot, from } => program.globals[slot as usize] = register!(from),
            Op::GetField { to, instance, field } => {
                register!(to) = *heap.instances.field(register!(instance).assume(), frame.inherited_fields + field);
            }
            Op::SetField { instance, field, from } => {
                *heap.instances.field(register!(instance).assume(), frame.inherited_fields + field) = register!(from);
            }
            Op::GetCapture { to, index } => register!(to) = heap[frame.closure].captures[index as usize],
            Op::NewCell { variable } => allocate!(variable, heap.insert(Cell(register!(variable)))),
            Op::GetCell { to, cell } => register!(to) = heap[register!(cell).assume::<Cell>()].0,
            Op::GetCapturedCell { to, index } => {
                register!(to) = heap[heap[frame.closure].captures[index as usize].assume::<Cell>()].0;
            }
            Op::SetCell { cell, from } => heap[register!(cell).assume::<Cell>()].0 = register!(from),

            Op::NewClosure { to, function } => {
                let closure = heap[frame.closure].enclose(function, code, registers);
                allocate!(to, heap.insert(closure));
            }
            Op::NewList { to, capacity } => allocate!(to, heap.new_list(Vec::with_capacity(capacity as usize))),
            Op::Append { list, element } => attempt!(heap.append(register!(list).assume(), register!(element))),
            Op::NewMap { to } => allocate!(to, heap.insert(Map::default())),
            Op::Insert { map, key, value } => {
                attempt!(heap.map_insert(register!(map).assume(), register!(key), register!(value)));
            }

            Op::Jump { offset } => pc = jump(pc, offset),
            Op::JumpIf { condition, when, offset } => {
                if register!(condition).is_truthy() == when {
                    pc = jump(pc, offset);
                }
            }
            Op::Loop { offset } => {
                pc = jump(pc, offset);
                pay!();
            }
            // Spec: calls.dispatch
            Op::Call(ref call) => {
                let (receiver, last) = (register!(call.receiver), register!(call.last));
                let window = usize::from(call.window);
                let end = window + usize::from(call.arguments);
                (registers[end], registers[window]) = (last, receiver);
                let class = match call.is_super {
                    false => heap.class_of(receiver),
                    true => heap[frame.closure].superclass.expect("super is compiled only in methods"),
                };
                let (closure, body) = match *heap[class].method(call.signature) {
                    Method::Script(closure, body) => (closure, body),
                    // Spec: classes.constructor.creates-instance
                    Method::Constructor(closure, body) => {
                        registers[window] = heap.new_instance(receiver.assume());
                        (closure, body)
                    }
                    // Spec: fn.call, functions.arguments
                    Method::CallReceiver => {
                        let closure = receiver.assume::<Closure>();
                        if call.arguments < heap[closure].body.arity {
                            break Err("Function expects more arguments.".into());
                        }
                        (closure, heap[closure].body)
                    }
                    Method::Field(field) => {
                        register!(call.to) = *heap.instances.field(receiver.assume(), field);
                        continue;
                    }
                    Method::SetField(field) => {
                        (*heap.instances.field(receiver.assume(), field), register!(call.to)) = (last, last);
                        continue;
                    }
                    Method::Primitive(primitive) => {
                        register!(call.to) = attempt!(primitive(heap, &registers[window..end + 1]));
                        pay!();
                        continue;
                    }
                    Method::Control(control) => {
                        let (previous, argument) = (*current, if call.arguments > 0 { last } else { Value::NULL });
                        fiber.frames.push(Frame { pc: pc as u32, awaits: call.to, ..frame });
                        let result = fibers::control(heap, current, control, receiver, argument);
                        if *current != previous {
                            fiber.swap_calls(&mut heap[previous]);
                            fiber.swap_calls(&mut heap[*current]);
                        }
                        let result = result?;
                        resume!(fiber.frames.pop().expect("a fiber that is not done has a frame"), result);
                        pay!();
                        continue;
                    }
                    Method::Intrinsic(intrinsic) => {
                        frame.awaits = call.to;
                        break Ok(Exit::Intrinsic(intrinsic, receiver, last));
                    }
                    Method::Foreign(method, constructor) => break Ok(Exit::Foreign(method, constructor)),
                    Method::Missing => break Err(missing_method(heap, code, class, call.signature)),
                };
                let base = frame.base as usize + window;
                attempt!(fiber.make_room(base + usize::from(body.registers), heap, max_depth));
                fiber.frames.push(Frame { pc: pc as u32, awaits: call.to, ..frame });
                frame = Frame::start(closure, body, base);
                (ops, pc, registers) = (&code[body.function].ops, 0, &mut fiber.stack[base..]);
                pay!();
            }
            Op::Return { from } => {
                let result = register!(from);
                let Some(caller) = fiber.frames.pop() else { return Ok(Exit::Finished(result)) };
                resume!(caller, result);
            }
            Op::Outside => unreachable!("control has left its function"),
            Op::Directive { register, index } => break Ok(Exit::Directive(register, index)),

            Op::Add { to, left, right } => shortcut!(to, shortcuts::arithmetic(number!(left) + number!(right))),
            Op::Subtract { to, left, right } => shortcut!(to, shortcuts::arithmetic(number!(left) - number!(right))),
            Op::Multiply { to, left, right } => shortcut!(to, shortcuts::arithmetic(number!(left) * number!(right))),
            Op::Divide { to, left, right } => shortcut!(to, shortcuts::arithmetic(number!(left) / number!(right))),
            Op::AddNumber { to, left, right } => shortcut!(to, shortcuts::arithmetic(number!(left) + right)),
            Op::MultiplyNumber { to, left, right } => shortcut!(to, shortcuts::arithmetic(number!(left) * right)),
            Op::GetElement { to, list, index } => {
                shortcut!(to, shortcuts::element(heap, register!(list), register!(index)).copied());
            }
            Op::SetElement { to, list, index, from } => {
                shortcut!(to, shortcuts::set_element(heap, register!(list), register!(index), register!(from)));
            }
            Op::AddElement { to, list, from } => {
                shortcut!(to, shortcuts::add_element(heap, register!(list), register!(from)));
            }
            Op::Not { to, operand } => shortcut!(to, shortcuts::not(register!(operand))),
            Op::Join { to, list } => {
                shortcut!(to, shortcuts::join(heap, register!(list)));
                pay!();
            }
            Op::JumpIfOrdered { left, right, orders, offset } => {
                jump_shortcut!(orders.hold(number!(left), number!(right)), offset);
            }
            Op::JumpIfOrderedNumber { left, right, orders, offset } => {
                jump_shortcut!(orders.hold(number!(left), right), offset);
            }
            Op::JumpIfEqual { left, right, when, offset } => {
                let is_equal = shortcuts::equal(heap, register!(left), register!(right));
                jump_shortcut!(is_equal.map(|it| it == when), offset);
            }
            Op::JumpIfEqualConstant { left, right, when, offset } => {
                jump_shortcut!(shortcuts::equal(heap, register!(left), right).map(|it| it == when), offset);
            }
            Op::Iterate { sequence, body, exit } => {
                let [sequence, iterator, element, ..] = &mut registers[usize::from(sequence)..] else { unreachable!() };
                match shortcuts::iterate(heap, *sequence, *iterator) {
                    Some(Some(next)) => {
                        (*iterator, *element) = next;
                        pc = jump(pc, body);
                        pay!();
                    }
                    Some(None) => pc = jump(pc, exit),
                    None => {}
                }
            }
        }
    };
    fiber.frames.push(Frame { pc: pc as u32, ..frame });
    exit.map_err(Stop::Abort)
}

fn jump(pc: usize, offset: Offset) -> usize {
    pc.wrapping_add_signed(offset as isize)
}

// Spec: calls.missing
#[cold]
fn missing_method(heap: &Heap, code: &Code, class: Handle<Class>, signature: Signature) -> Abort {
    format!("{} does not implement '{}'.", heap.class_name(class), code.signatures.text(signature)).into()
}
