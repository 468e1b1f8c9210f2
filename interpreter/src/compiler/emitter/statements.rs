//! Statements, and the making of classes.

use super::{Emitter, LoopExits};
use crate::bytecode::{Call, Directive, Op, Register};
use crate::compiler::ast::{Class, Expression, LocalId, Statement};
use crate::value::Value;

impl Emitter<'_> {
    // Spec: control.block
    pub(super) fn block(&mut self, statements: &[Statement]) {
        self.scoped(|emitter| statements.iter().for_each(|statement| emitter.statement(statement)));
    }

    fn statement(&mut self, statement: &Statement) {
        if let Statement::Declare(local, value) = statement {
            let register = self.temporary(value);
            return self.bind(*local, register);
        }
        self.scoped(|emitter| match statement {
            Statement::Declare(..) => unreachable!("a declaration keeps its register"),
            Statement::Expression(Expression::Assign(place, value)) => _ = emitter.assign(*place, value),
            Statement::Expression(expression) => _ = emitter.temporary(expression),
            Statement::Block(statements) => emitter.block(statements),
            Statement::If(branches, otherwise) => emitter.if_statement(branches, otherwise.as_deref()),
            Statement::While(condition, body) => emitter.while_loop(condition, body),
            Statement::For { variable, sequence, line, body } => emitter.for_loop(*variable, sequence, *line, body),
            Statement::Break | Statement::Continue => {
                let jump = emitter.push(Op::Jump { offset: 0 });
                let exits = emitter.unit.loops.last_mut().expect("the parser found a loop");
                if let Statement::Break = statement { exits.breaks.push(jump) } else { exits.continues.push(jump) }
            }
            Statement::Return(value) => {
                let from = emitter.operand(value);
                emitter.push(Op::Return { from });
            }
        });
    }

    // Spec: control.if
    fn if_statement(&mut self, branches: &[(Expression, Statement)], otherwise: Option<&Statement>) {
        let mut ends = Vec::new();
        for (index, (condition, body)) in branches.iter().enumerate() {
            let skips = self.branch(condition, false);
            self.statement(body);
            if index + 1 < branches.len() || otherwise.is_some() {
                ends.push(self.push(Op::Jump { offset: 0 }));
            }
            self.land(skips);
        }
        otherwise.inspect(|body| self.statement(body));
        self.land(ends);
    }

    // Spec: control.while
    fn while_loop(&mut self, condition: &Expression, body: &Statement) {
        let start = self.unit.code.len();
        let mut exits = self.branch(condition, false);
        exits.extend(self.loop_body(body));
        self.push(Op::Loop { offset: self.offset_back_to(start) });
        self.land(exits);
    }

    /// The step to the next element comes after the body, so that a turn of the loop takes one jump.
    // Spec: control.for, control.iterator
    fn for_loop(&mut self, variable: LocalId, sequence: &Expression, line: u32, body: &Statement) {
        let sequence = self.temporary(sequence);
        let iterator = self.temporary(&Expression::NULL);
        let element = self.reserve();
        let entry = self.push(Op::Jump { offset: 0 });
        let start = self.unit.code.len();
        self.bind(variable, element);
        let mut exits = self.loop_body(body);

        self.land([entry]);
        self.line = line;
        if !self.program.is_traced {
            exits.push(self.push(Op::Iterate { sequence, body: self.offset_back_to(start), exit: 0 }));
        }
        let (window, _argument) = (self.reserve(), self.reserve());
        let call = |emitter: &mut Self, signature, to| {
            let signature = emitter.program.signature(signature);
            let (receiver, last) = (sequence, iterator);
            emitter.push_call(Call { to, receiver, last, window, arguments: 1, is_super: false, signature }, false);
        };
        call(self, "iterate(_)", iterator);
        exits.push(self.jump_if(iterator, false));
        call(self, "iteratorValue(_)", element);
        self.push(Op::Loop { offset: self.offset_back_to(start) });
        self.land(exits);
    }

    /// Gives the jumps of the body's `break` statements. Its `continue` statements go to what comes next.
    // Spec: control.break, control.continue
    fn loop_body(&mut self, body: &Statement) -> Vec<usize> {
        self.unit.loops.push(LoopExits::default());
        self.statement(body);
        let LoopExits { breaks, continues } = self.unit.loops.pop().expect("it was just pushed");
        self.land(continues);
        breaks
    }

    /// `register` is the highest in use.
    pub(super) fn class(&mut self, class: &Class, register: Register) {
        let &Class { line, is_foreign, field_count: fields, .. } = class;
        self.expression(&class.superclass, register);
        self.directive(register, line, Directive::Class { name: class.name.clone(), fields, is_foreign });
        self.scoped(|emitter| {
            for &field in &class.static_fields {
                let register = emitter.reserve();
                emitter.push(Op::Load { to: register, value: Value::NULL });
                emitter.bind(field, register);
            }
            for method in &class.methods {
                let function = method.function.as_ref().map(|function| emitter.function(function));
                let directive = Directive::Method { signature: method.signature, role: method.role, function };
                emitter.directive(register, method.line, directive);
            }
        });
        if let Some(attributes) = &class.attributes {
            self.temporary(attributes);
            self.directive(register, line, Directive::Attributes);
        }
    }
}
