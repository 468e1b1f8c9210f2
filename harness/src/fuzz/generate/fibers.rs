//! Fibers: those that catch errors, those that yield values, and relays.

use super::{Context, Writer};
use crate::fuzz::program::{Form, Node, RELAY_FIBERS, Step, Type};

/// The level of a stored fiber's code.
const FIBER_LEVEL: u8 = 1;

impl Writer<'_> {
    /// `Fiber.new { … }.try()`, around code that may fail.
    pub(super) fn attempt(&mut self, write: impl FnOnce(&mut Self) -> Node) -> Node {
        let context = Context { may_fail: true, in_function: true, in_loop: false, returns: None, ..self.context };
        let function = Node::new(Form::Function(Vec::new()), Type::Syntax, vec![self.within(context, write)]);
        let fiber = Node::static_call("Fiber", "new(_)", Type::Syntax, vec![function]);
        Node::new(Form::Call("try()"), Type::Any, vec![fiber])
    }

    /// A new fiber that yields a few times.
    pub(super) fn fiber(&mut self) -> Node {
        let function = self.within(self.function_context(FIBER_LEVEL, true), |writer| {
            let parameters = Vec::from_iter(writer.dice.percent(50).then(|| writer.declare(Type::Any, true)));
            let mut statements = Vec::new();
            for _ in 0..=writer.dice.below(3) {
                statements.extend([writer.statement(), Node::print(writer.yield_value())]);
            }
            Node::new(Form::Function(parameters), Type::Syntax, vec![Node::block(statements)])
        });
        Node::static_call("Fiber", "new(_)", Type::Fiber, vec![function])
    }

    fn yield_value(&mut self) -> Node {
        match self.dice.percent(80) {
            true => Node::static_call("Fiber", "yield(_)", Type::Any, vec![self.expression(Type::Scalar)]),
            false => Node::static_call("Fiber", "yield()", Type::Any, Vec::new()),
        }
    }

    /// An expression that passes control to another fiber.
    pub(super) fn fiber_switch(&mut self, slot: Type) -> Option<Node> {
        if !Type::Any.fits(slot) || self.context.level == 0 {
            return None;
        }
        match self.dice.below(3) {
            0 if self.context.may_fail => Some(self.yield_value()),
            1 => Some(self.attempt(|writer| writer.body(Type::Any))),
            _ => self.resume(),
        }
    }

    /// Runs a stored fiber on, unless it is done: a finished one may be refused only once.
    pub(super) fn resume(&mut self) -> Option<Node> {
        let fiber =
            self.pick_variable(|variable| variable.ty == Type::Fiber).filter(|_| self.context.level > FIBER_LEVEL)?;
        let guard = match self.dice.below(4) {
            3 if self.context.may_fail => "($0.isDone ? $1 : $0.call())",
            0 if self.context.may_fail => "($0.isDone ? $0.error : $0.call($1))",
            1 | 2 if self.dialect.has("fiber.try.value") => "($0.isDone ? $0.error : $0.try($1))",
            _ => "($0.isDone ? $1 : $0.try())",
        };
        let operands = vec![fiber.read().in_slot(Type::Syntax), self.literal(Type::Scalar)];
        Some(Node::new(Form::Guard(guard), Type::Any, operands))
    }

    pub(super) fn relay(&mut self) -> Node {
        let try_step = if self.dialect.has("fiber.try.value") { Step::Try } else { Step::Call };
        let step = |_| {
            let target = self.dice.below(RELAY_FIBERS);
            let step = self.dice.weighted(&[
                (4, Step::Call(target)),
                (4, try_step(target)),
                (3, Step::Transfer(target)),
                (2, Step::TransferError(target)),
                (2, Step::Inspect(target)),
                (3, Step::Yield),
                (1, Step::Return),
                (1, Step::Abort),
            ]);
            Node::leaf(Form::Step(step), Type::Syntax)
        };
        Node::statement(Form::Relay, (0..24).map(step).collect())
    }
}
