//! Method calls, and the shortcuts that stand before some of them.

use smallvec::SmallVec;

use super::Emitter;
use crate::bytecode::{Call, Directive, Op, Orders, Register};
use crate::compiler::ast::{Expression, MethodCall};
use crate::value::Value;

/// An argument that is ready, but perhaps not yet where the call needs it.
#[derive(Clone, Copy)]
enum Argument {
    In(Register),
    Constant(Value),
}

impl Emitter<'_> {
    /// Emits a chain of calls. If a jump on the result's truth is to follow, `jumps_when` says so, and the result is
    /// the position of a shortcut that needs the same target.
    // Spec: expressions.order
    pub(super) fn calls(
        &mut self,
        receiver: &Expression,
        calls: &[MethodCall],
        to: Register,
        jumps_when: Option<bool>,
    ) -> Option<usize> {
        let window = self.workspace(to);
        let mut receiver = self.already_in_register(receiver).unwrap_or_else(|| {
            self.expression(receiver, window);
            window
        });
        let (last, others) = calls.split_last().expect("a chain has a call");
        for call in others {
            self.scoped(|emitter| emitter.call(call, receiver, window, window, None));
            receiver = window;
        }
        self.call(last, receiver, window, to, jumps_when)
    }

    fn call(
        &mut self,
        source: &MethodCall,
        receiver: Register,
        window: Register,
        to: Register,
        jumps_when: Option<bool>,
    ) -> Option<usize> {
        let &MethodCall { signature, is_super, is_written, line, .. } = source;
        let count = source.arguments.len() as u8;
        // Only a call that has one argument, on a method that is not a subscript, has shortcuts for a constant.
        let takes_constant = count == 1 && !self.program.signature_text(signature).starts_with('[');
        let prepare = |argument: &Expression| {
            let register = self.reserve();
            match argument {
                &Expression::Constant(value) if takes_constant => Argument::Constant(value),
                _ => Argument::In(self.already_in_register(argument).unwrap_or_else(|| {
                    self.expression(argument, register);
                    register
                })),
            }
        };
        let arguments: SmallVec<[Argument; 4]> = source.arguments.iter().map(prepare).collect();

        self.line = line;
        let text = if is_super || self.program.is_traced { "" } else { self.program.signature_text(signature) };
        let jump = jumps_when.and_then(|when| jump_shortcut(text, receiver, &arguments, when));
        let shortcut = jump.or_else(|| value_shortcut(text, to, receiver, &arguments)).map(|op| self.push(op));
        let mut last = receiver;
        for (position, &argument) in (1..).zip(&arguments) {
            last = window.saturating_add(position);
            match argument {
                Argument::Constant(value) => _ = self.push(Op::Load { to: last, value }),
                Argument::In(from) if position == count.into() => last = from,
                // A shortcut skips a fixed number of instructions, so even a needless move has to be there.
                Argument::In(from) if shortcut.is_some() => _ = self.push(Op::Move { to: last, from }),
                Argument::In(from) => self.copy(last, from),
            }
        }
        self.push_call(Call { to, receiver, last, window, arguments: count, is_super, signature }, is_written);
        jump.and(shortcut)
    }

    pub(super) fn push_call(&mut self, call: Call, is_written: bool) {
        if self.program.is_traced {
            self.directive(call.receiver, self.line, Directive::Trace { is_written });
        }
        self.push(Op::Call(call));
    }
}

fn value_shortcut(signature: &str, to: Register, left: Register, arguments: &[Argument]) -> Option<Op> {
    use Argument::{Constant, In};
    Some(match (signature, arguments) {
        ("+(_)", &[In(right)]) => Op::Add { to, left, right },
        ("-(_)", &[In(right)]) => Op::Subtract { to, left, right },
        ("*(_)", &[In(right)]) => Op::Multiply { to, left, right },
        ("/(_)", &[In(right)]) => Op::Divide { to, left, right },
        ("+(_)", [Constant(right)]) => Op::AddNumber { to, left, right: right.number()? },
        ("-(_)", [Constant(right)]) => Op::AddNumber { to, left, right: -right.number()? },
        ("*(_)", [Constant(right)]) => Op::MultiplyNumber { to, left, right: right.number()? },
        ("[_]" | "iteratorValue(_)", &[In(index)]) => Op::GetElement { to, list: left, index },
        ("[_]=(_)", &[In(index), In(from)]) => Op::SetElement { to, list: left, index, from },
        ("add(_)", &[In(from)]) => Op::AddElement { to, list: left, from },
        ("!", []) => Op::Not { to, operand: left },
        ("join()", []) => Op::Join { to, list: left },
        _ => return None,
    })
}

fn jump_shortcut(signature: &str, left: Register, arguments: &[Argument], when: bool) -> Option<Op> {
    let (&[right], offset) = (arguments, 0) else { return None };
    if let "==(_)" | "!=(_)" = signature {
        let when = when == (signature == "==(_)");
        return Some(match right {
            Argument::In(right) => Op::JumpIfEqual { left, right, when, offset },
            Argument::Constant(right) => Op::JumpIfEqualConstant { left, right, when, offset },
        });
    }
    let orders = match signature {
        "<(_)" => Orders::LESS,
        ">(_)" => Orders::GREATER,
        "<=(_)" => Orders::GREATER.complement(),
        ">=(_)" => Orders::LESS.complement(),
        _ => return None,
    };
    let orders = if when { orders } else { orders.complement() };
    Some(match right {
        Argument::In(right) => Op::JumpIfOrdered { left, right, orders, offset },
        Argument::Constant(right) => Op::JumpIfOrderedNumber { left, right: right.number()?, orders, offset },
    })
}
