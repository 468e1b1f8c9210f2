//! Expressions other than calls.

use super::recipes::ELEMENTS;
use super::{Context, Production, Writer};
use crate::fuzz::program::{Form, Node, Shape, Type};

impl<'a> Writer<'a> {
    /// An expression of any type but [`Type::Instance`], which cannot be had everywhere.
    pub(super) fn expression(&mut self, slot: Type) -> Node {
        let productions: [(usize, Production<'a>); 12] = [
            (14, |writer, slot| Some(writer.literal(slot))),
            (18, Self::variable),
            (34, Self::core_call),
            (8, Self::operator_call),
            (12, Self::composite),
            (8, Self::function_call),
            (12, Self::method_call),
            (2, Self::conditional),
            (3, Self::logical),
            (2, Self::assignment),
            (3, Self::fiber_switch),
            (1, Self::missing_method),
        ];
        let node = match self.context.depth {
            0 if self.dice.percent(60) => self.variable(slot),
            0 => None,
            _ => self.within(self.deeper(), |writer| writer.produce(&productions, slot)),
        };
        node.unwrap_or_else(|| self.literal(slot)).in_slot(slot)
    }

    /// An expression that nests less than statements may, so that one line stays readable.
    pub(super) fn value(&mut self, slot: Type) -> Node {
        let depth = self.dice.pick(&[1, 2, 2, 3]).min(self.context.depth + 1);
        self.within(Context { depth, ..self.context }, |writer| writer.expression(slot))
    }

    /// A value to keep in a variable or a collection, which cannot grow without bound however often it is stored.
    pub(super) fn stored(&mut self, slot: Type) -> Node {
        let node = match slot {
            _ if !self.context.repeats || slot.fits(Type::Num) => self.expression(slot),
            Type::Bool | Type::Fn(_) | Type::Fiber | Type::Span | Type::Range => self.expression(slot),
            Type::Any | Type::Scalar if self.dice.percent(60) => self.expression(Type::Num),
            _ if Type::String.fits(slot) && self.dice.percent(50) => {
                Node::new(Form::Guard("$0.take(9).join()"), Type::String, vec![self.expression(Type::String)])
            }
            _ => self.literal(slot),
        };
        node.in_slot(slot)
    }

    pub(super) fn condition(&mut self) -> Node {
        let ty = if self.dice.percent(75) { Type::Bool } else { Type::Any };
        self.expression(ty).in_slot(Type::Any)
    }

    fn variable(&mut self, slot: Type) -> Option<Node> {
        self.pick_variable(|variable| variable.ty.fits(slot)).map(|variable| variable.read())
    }

    /// A value put together from other expressions.
    pub(super) fn composite(&mut self, slot: Type) -> Option<Node> {
        let bounded = |writer: &mut Self, guard| {
            let operand = writer.dialect.has("num.min.result").then(|| writer.expression(Type::Plain))?;
            Some(Node::new(Form::Guard(guard), slot, vec![operand]))
        };
        match slot {
            Type::Any => match self.dice.below(6) {
                0 => self.instance(),
                1 => self.composite(Type::TinyMap),
                2 => self.composite(Type::String),
                3 => Some(self.list(&Type::Any, Self::expression)),
                _ => {
                    let element = &ELEMENTS[self.dice.below(ELEMENTS.len())];
                    Some(self.expression(Type::List(element)))
                }
            },
            Type::Sequence(Type::Num) | Type::Walk(Type::Num) if self.family.is_sequence && self.dice.percent(50) => {
                self.instance().map(|instance| Node { ty: Type::Sequence(&Type::Num), ..instance })
            }
            Type::Sequence(Type::Entry) | Type::Walk(Type::Entry) => self.composite(Type::TinyMap),
            Type::List(element) | Type::Sequence(element) | Type::Walk(element) => {
                Some(self.list(element, Self::expression))
            }
            Type::Map | Type::TinyMap => Some(self.map(slot, Self::expression)),
            Type::String | Type::Scalar => Some(self.interpolation()),
            Type::Class => self.declared_class(),
            Type::Fn(shape) => Some(Node { ty: slot, ..self.function(shape) }),
            Type::Fiber => Some(self.fiber()),
            Type::Plain => {
                let guard = Form::Guard("Fn.new {|n| n.isNan ? 0 : n + 0 }.call($0)");
                Some(Node::new(guard, slot, vec![self.expression(Type::Num)]))
            }
            Type::Bits => bounded(self, "$0.abs.min(4294967295)"),
            Type::Shift => bounded(self, "$0.abs.min(31)"),
            Type::Count => bounded(self, "$0.abs.min(4).floor"),
            _ => None,
        }
    }

    fn interpolation(&mut self) -> Node {
        let mut parts = Vec::new();
        for _ in 0..=self.dice.below(2) {
            let text = self.dice.pick(&["", "", "a", " ", "é", "(", ")", r"\%", r#"\""#]);
            parts.extend([Node::leaf(Form::Text(text), Type::Syntax), self.expression(Type::Any)]);
        }
        Node::new(Form::Interpolation, Type::String, parts)
    }

    fn conditional(&mut self, slot: Type) -> Option<Node> {
        Some(Node::new(Form::Conditional, slot, vec![self.condition(), self.expression(slot), self.expression(slot)]))
    }

    fn logical(&mut self, slot: Type) -> Option<Node> {
        let symbol = self.dice.pick(&["&&", "||"]);
        Some(Node::new(Form::Logical(symbol), slot, vec![self.expression(slot), self.expression(slot)]))
    }

    pub(super) fn assignment(&mut self, slot: Type) -> Option<Node> {
        // A closure must not outlive the fiber whose variables it captures: see functions.closure.fibers.
        let in_function = self.context.in_function;
        let target = self.pick_variable(|variable| {
            variable.is_assignable && variable.ty.fits(slot) && !(in_function && variable.ty.captures())
        })?;
        let value = if target.ty == Type::Instance { self.instance()? } else { self.stored(target.ty) };
        Some(Node::new(Form::Assign, target.ty, vec![target.read().in_slot(Type::Syntax), value]))
    }

    pub(super) fn function(&mut self, shape: &Shape) -> Node {
        self.closure(shape.parameters, shape.result, shape.level, shape.may_fail)
    }

    pub(super) fn closure(&mut self, parameters: &[Type], result: Type, level: u8, may_fail: bool) -> Node {
        self.within(self.function_context(level, may_fail), |writer| {
            let names = parameters.iter().map(|&ty| writer.declare(ty, true)).collect();
            Node::new(Form::Function(names), Type::Syntax, vec![writer.body(result)])
        })
    }

    pub(super) fn function_context(&self, level: u8, may_fail: bool) -> Context {
        let method = self.context.method.map(|method| method.in_closure());
        let depth = self.context.depth;
        Context { level, depth, may_fail, method, repeats: true, in_function: true, in_loop: false, returns: None }
    }

    /// The body of a function or method: one expression, or statements and a `return`.
    pub(super) fn body(&mut self, result: Type) -> Node {
        if result != Type::Null && (self.context.depth == 0 || self.dice.percent(55)) {
            return self.expression(result);
        }
        let body = self.within(Context { returns: Some(result), ..self.deeper() }, |writer| {
            let mut statements = writer.statements();
            if result != Type::Null {
                statements.push(Node::statement(Form::Return, vec![writer.value(result)]));
            }
            Node::block(statements)
        });
        body.in_slot(result)
    }
}
