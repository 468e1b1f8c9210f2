//! Expressions other than calls.

use super::{Emitter, Jumps};
use crate::bytecode::{Capture, Directive, Op, Register};
use crate::compiler::ast::{Expression, LocalId, Place};

impl Emitter<'_> {
    /// Evaluates into `to`. That may be a variable which the expression reads, so it changes only at the end.
    // Spec: expressions.conditional
    pub(super) fn expression(&mut self, expression: &Expression, to: Register) {
        self.scoped(|emitter| match expression {
            &Expression::Constant(value) => _ = emitter.push(Op::Load { to, value }),
            &Expression::Read(place) => emitter.read(place, to),
            Expression::Assign(place, value) => {
                let from = emitter.assign(*place, value);
                emitter.copy(to, from);
            }
            Expression::Calls(receiver, calls) => _ = emitter.calls(receiver, calls, to, None),
            Expression::Conditional(parts) => {
                let [condition, if_true, if_false] = &**parts;
                let skips = emitter.branch(condition, false);
                emitter.expression(if_true, to);
                let end = emitter.push(Op::Jump { offset: 0 });
                emitter.land(skips);
                emitter.expression(if_false, to);
                emitter.land([end]);
            }
            Expression::Function(function) => {
                let function = emitter.function(function);
                emitter.push(Op::NewClosure { to, function });
            }
            _ => {
                let register = emitter.workspace(to);
                emitter.build(expression, register);
                emitter.copy(to, register);
            }
        });
    }

    /// Evaluates an expression that works on its result in several steps. `to` is the highest register in use.
    // Spec: values.list, values.map, expressions.logical
    fn build(&mut self, expression: &Expression, to: Register) {
        match expression {
            Expression::List(elements) => {
                self.push(Op::NewList { to, capacity: elements.len() as u32 });
                for element in elements {
                    let element = self.scoped(|emitter| emitter.operand(element));
                    self.push(Op::Append { list: to, element });
                }
            }
            Expression::Map(entries) => {
                self.push(Op::NewMap { to });
                for entry in entries {
                    let (key, value) = self.scoped(|it| (it.operand(&entry.key), it.operand(&entry.value)));
                    self.line = entry.line;
                    self.push(Op::Insert { map: to, key, value });
                }
            }
            Expression::Logical { stops_at, operands } => {
                let mut ends = Vec::new();
                for (index, operand) in operands.iter().enumerate() {
                    ends.extend((index > 0).then(|| self.jump_if(to, *stops_at)));
                    self.expression(operand, to);
                }
                self.land(ends);
            }
            Expression::Class(class) => self.class(class, to),
            Expression::Import { module, variable, line } => {
                let module = module.clone();
                let directive = match variable {
                    Some(variable) => Directive::ImportVariable { module, variable: variable.to_string() },
                    None => Directive::Import { module },
                };
                self.directive(to, *line, directive);
            }
            _ => unreachable!("other expressions take one step"),
        }
    }

    /// A temporary with no register in use above it: `to` itself if possible.
    pub(super) fn workspace(&mut self, to: Register) -> Register {
        let is_free = to >= self.unit.first_temporary && Some(to) == self.unit.next_register.checked_sub(1);
        if is_free { to } else { self.reserve() }
    }

    /// Evaluates into a new register.
    pub(super) fn temporary(&mut self, expression: &Expression) -> Register {
        let register = self.reserve();
        self.expression(expression, register);
        register
    }

    /// Evaluates into any register that will keep the value until the end of the statement.
    pub(super) fn operand(&mut self, expression: &Expression) -> Register {
        self.already_in_register(expression).unwrap_or_else(|| self.temporary(expression))
    }

    /// The register of a local variable that no operand further right can change.
    pub(super) fn already_in_register(&self, expression: &Expression) -> Option<Register> {
        let &Expression::Read(Place::Local(local)) = expression else { return None };
        self.plain_register(local).filter(|_| self.locals[local].inner_assignments == 0)
    }

    /// The register that holds the variable's value itself, if there is one.
    fn plain_register(&self, local: LocalId) -> Option<Register> {
        let is_plain = self.locals[local].depth == self.unit.depth && !self.locals[local].needs_cell();
        is_plain.then_some(self.registers[local])
    }

    /// The register that holds the variable or its cell, which is `spare` if it has to be fetched.
    fn fetch(&mut self, local: LocalId, spare: Register) -> Register {
        match self.locate(local) {
            Capture::Register(register) => register,
            Capture::Captured(index) => {
                self.push(Op::GetCapture { to: spare, index });
                spare
            }
        }
    }

    fn read(&mut self, place: Place, to: Register) {
        let op = match place {
            Place::Global(slot) => Op::GetGlobal { to, slot },
            Place::Field { this, field } => Op::GetField { to, instance: self.fetch(this, to), field },
            Place::Local(local) if self.locals[local].needs_cell() => match self.locate(local) {
                Capture::Register(cell) => Op::GetCell { to, cell },
                Capture::Captured(index) => Op::GetCapturedCell { to, index },
            },
            Place::Local(local) => {
                let from = self.fetch(local, to);
                return self.copy(to, from);
            }
        };
        self.push(op);
    }

    /// Gives a register that holds the assigned value.
    // Spec: expressions.assignment, variables.assign
    pub(super) fn assign(&mut self, place: Place, value: &Expression) -> Register {
        if let Place::Local(local) = place
            && let Some(register) = self.plain_register(local)
        {
            self.expression(value, register);
            return register;
        }
        let (from, spare) = (self.operand(value), self.reserve());
        let op = match place {
            Place::Global(slot) => Op::SetGlobal { slot, from },
            Place::Field { this, field } => Op::SetField { instance: self.fetch(this, spare), field, from },
            Place::Local(local) => Op::SetCell { cell: self.fetch(local, spare), from },
        };
        self.push(op);
        from
    }

    /// Emits jumps that are taken if the condition's truth equals `when`.
    pub(super) fn branch(&mut self, condition: &Expression, when: bool) -> Jumps {
        self.scoped(|emitter| match condition {
            Expression::Constant(value) if value.is_truthy() != when => Vec::new(),
            Expression::Logical { stops_at, operands } => {
                let (last, others) = operands.split_last().expect("an operator has operands");
                let mut stops: Jumps = others.iter().flat_map(|operand| emitter.branch(operand, *stops_at)).collect();
                let mut jumps = emitter.branch(last, when);
                if *stops_at == when {
                    jumps.append(&mut stops)
                } else {
                    emitter.land(stops)
                }
                jumps
            }
            Expression::Calls(receiver, calls) => {
                let condition = emitter.reserve();
                let shortcut = emitter.calls(receiver, calls, condition, Some(when));
                shortcut.into_iter().chain([emitter.jump_if(condition, when)]).collect()
            }
            _ => {
                let condition = emitter.operand(condition);
                vec![emitter.jump_if(condition, when)]
            }
        })
    }
}
