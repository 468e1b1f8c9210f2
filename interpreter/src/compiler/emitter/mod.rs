//! The tree to instructions.
//!
//! Registers are handed out as on a stack: local variables for as long as their block lasts, and above them the
//! temporaries of the current statement.

mod calls;
mod expressions;
mod statements;

use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::ast::{self, Local, LocalId, Tree};
use super::{Compiled, mistake};
use crate::bytecode::{Capture, Directive, Function, Offset, Op, Register};
use crate::program::Program;
use crate::value::Handle;

/// Adds the tree's functions to the program, and gives the outermost.
pub(super) fn emit(tree: &Tree, module: u32, program: &mut Program) -> Compiled<Handle<Function>> {
    let registers = vec![0; tree.locals.len()];
    let unit = Unit::default();
    let mut emitter = Emitter { program, module, locals: &tree.locals, registers, unit, line: 1, overflow: None };
    let function = emitter.function(&tree.body);
    let reason = || format!("Error: An expression may hold at most {} values at once.", Register::MAX);
    emitter.overflow.map_or(Ok(function), |line| Err(mistake(line, reason())))
}

struct Emitter<'a> {
    program: &'a mut Program,
    module: u32,
    locals: &'a [Local],
    /// Where each local variable is, in the function that declares it.
    registers: Vec<Register>,
    unit: Unit,
    /// The line that new instructions get. It matters only for those that can fail or call.
    line: u32,
    /// The line on which the registers ran out.
    overflow: Option<u32>,
}

/// The function that is being emitted.
#[derive(Default)]
struct Unit {
    depth: usize,
    code: Vec<Op>,
    lines: Vec<u32>,
    directives: Vec<Arc<Directive>>,
    captures: IndexSet<LocalId, FxBuildHasher>,
    /// The first register that no local variable holds.
    first_temporary: Register,
    next_register: Register,
    register_count: Register,
    loops: Vec<LoopExits>,
}

/// The positions of jumps that still need their target.
type Jumps = Vec<usize>;

#[derive(Default)]
struct LoopExits {
    breaks: Jumps,
    continues: Jumps,
}

impl Emitter<'_> {
    fn function(&mut self, function: &ast::Function) -> Handle<Function> {
        // A new fiber is handed a value in register 1, whether or not its function has a parameter.
        let unit = Unit { depth: self.locals[function.parameters[0]].depth, register_count: 2, ..Unit::default() };
        let outer = std::mem::replace(&mut self.unit, unit);
        for &parameter in &function.parameters {
            let register = self.reserve();
            self.bind(parameter, register);
        }
        self.block(&function.body);
        let unit = std::mem::replace(&mut self.unit, outer);
        check_shortcuts(&unit.code);

        let compiled = Function {
            name: function.name.clone(),
            module: self.module,
            ops: unit.code.into(),
            lines: unit.lines.into(),
            directives: unit.directives,
            imports: Default::default(),
            registers: unit.register_count,
            arity: function.parameters.len() as u8 - 1,
            captures: unit.captures.iter().map(|&local| self.locate(local)).collect(),
            constructor_end: function.constructor_end,
        };
        self.program.code.insert(compiled)
    }

    /// Where this function finds a local variable, or its cell. One from outside is captured from now on.
    // Spec: functions.closure, limits.captured
    fn locate(&mut self, local: LocalId) -> Capture {
        if self.locals[local].depth == self.unit.depth {
            Capture::Register(self.registers[local])
        } else {
            Capture::Captured(self.unit.captures.insert_full(local).0 as u32)
        }
    }

    /// Makes the value in the highest register a local variable.
    fn bind(&mut self, local: LocalId, register: Register) {
        self.registers[local] = register;
        self.unit.first_temporary = self.unit.next_register;
        if self.locals[local].needs_cell() {
            self.push(Op::NewCell { variable: register });
        }
    }

    fn reserve(&mut self) -> Register {
        let register = self.unit.next_register;
        match register.checked_add(1) {
            Some(next) => self.unit.next_register = next,
            None => self.overflow = self.overflow.or(Some(self.line)),
        }
        self.unit.register_count = self.unit.register_count.max(self.unit.next_register);
        register
    }

    /// Gives back the registers that `emit` reserves, those of local variables included.
    fn scoped<T>(&mut self, emit: impl FnOnce(&mut Self) -> T) -> T {
        let before = (self.unit.first_temporary, self.unit.next_register);
        let result = emit(self);
        (self.unit.first_temporary, self.unit.next_register) = before;
        result
    }

    /// Adds an instruction, and gives its position.
    fn push(&mut self, op: Op) -> usize {
        self.unit.code.push(op);
        self.unit.lines.push(self.line);
        self.unit.code.len() - 1
    }

    fn copy(&mut self, to: Register, from: Register) {
        if to != from {
            self.push(Op::Move { to, from });
        }
    }

    fn directive(&mut self, register: Register, line: u32, directive: Directive) {
        self.line = line;
        self.push(Op::Directive { register, index: self.unit.directives.len() as u32 });
        self.unit.directives.push(directive.into());
    }

    /// Adds a jump that is taken if the condition's truth is `when`, and that is yet to [`land`](Self::land).
    fn jump_if(&mut self, condition: Register, when: bool) -> usize {
        if self.program.is_traced {
            self.directive(condition, self.line, Directive::Trace { is_written: true });
        }
        self.push(Op::JumpIf { condition, when, offset: 0 })
    }

    /// The offset that takes the next instruction to be added back to `target`.
    fn offset_back_to(&self, target: usize) -> Offset {
        target as Offset - self.unit.code.len() as Offset - 1
    }

    /// Makes the jumps go to the next instruction to be added.
    fn land(&mut self, jumps: impl IntoIterator<Item = usize>) {
        let target = self.unit.code.len();
        for jump in jumps {
            match &mut self.unit.code[jump] {
                Op::Jump { offset }
                | Op::JumpIf { offset, .. }
                | Op::JumpIfOrdered { offset, .. }
                | Op::JumpIfOrderedNumber { offset, .. }
                | Op::JumpIfEqual { offset, .. }
                | Op::JumpIfEqualConstant { offset, .. }
                | Op::Iterate { exit: offset, .. } => *offset = (target - jump - 1) as Offset,
                other => unreachable!("{other:?} is not a jump"),
            }
        }
    }
}

/// A shortcut that skipped other instructions than those it stands for would change what the program means.
fn check_shortcuts(code: &[Op]) {
    for (position, op) in code.iter().enumerate() {
        for (distance, &kind) in (1..).zip(op.stands_for()) {
            assert!(code[position + distance].is(kind), "{op:?} is not followed by what it stands for");
        }
    }
}
