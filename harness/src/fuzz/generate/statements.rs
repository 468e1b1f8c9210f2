//! Statements.

use super::recipes::ELEMENTS;
use super::shapes::{FUNCTIONS, THUNK};
use super::{Context, Production, Writer};
use crate::fuzz::program::{Form, Node, Type};

const CLOSURES: Type = Type::List(&Type::Fn(&THUNK));

impl<'a> Writer<'a> {
    pub(super) fn statement(&mut self) -> Node {
        let productions: [(usize, Production<'a>); 15] = [
            (20, |writer, _| Some(Node::print(writer.value(Type::Any)))),
            (22, Self::attempted),
            (12, |writer, _| (writer.context.depth > 0).then(|| writer.declaration())),
            (9, |writer, slot| writer.shallow(|writer| writer.assignment(slot))),
            (9, |writer, slot| writer.shallow(|writer| writer.collection_call(slot))),
            (12, |writer, _| writer.shallow(|writer| writer.method_call(Type::Any)).map(Node::print)),
            (5, |writer, _| writer.shallow(|writer| writer.function_call(Type::Any)).map(Node::print)),
            (8, |writer, _| writer.resume().map(Node::print)),
            (5, Self::branch),
            (5, Self::for_loop),
            (3, Self::counted_loop),
            (1, |writer, _| (writer.context.depth > 0).then(|| Node { ty: Type::Statement, ..writer.block() })),
            (20, Self::jump),
            (5, Self::keep_closure),
            (4, Self::call_each),
        ];
        self.produce(&productions, Type::Statement).unwrap_or_else(|| Node::print(self.value(Type::Any)))
    }

    pub(super) fn statements(&mut self) -> Vec<Node> {
        (0..=self.dice.below(3)).map(|_| self.statement()).collect()
    }

    fn block(&mut self) -> Node {
        self.within(self.inner(), |writer| Node::block(writer.statements()))
    }

    /// The context of a nested block, which uses up depth faster than an operand does.
    fn inner(&self) -> Context {
        Context { depth: self.context.depth.saturating_sub(2), ..self.context }
    }

    fn shallow<T>(&mut self, write: impl FnOnce(&mut Self) -> T) -> T {
        self.within(Context { depth: self.context.depth.min(1), ..self.context }, write)
    }

    pub(super) fn declaration(&mut self) -> Node {
        use Type::*;
        let element = &ELEMENTS[self.dice.below(ELEMENTS.len())];
        let function = Fn(&FUNCTIONS[self.dice.below(FUNCTIONS.len())]);
        let rare = self.dice.pick(&[Bool, Scalar, Any, Bits, Index, Span, Range, Bytes, Sequence(element)]);
        let common = [(4, Num), (3, String), (4, List(element)), (2, Map), (4, function), (2, Fiber), (1, CLOSURES)];
        let ty = if self.dice.percent(20) { rare } else { self.dice.weighted(&common) };
        let instance = if self.dice.percent(25) { self.shallow(Self::instance) } else { None };
        let value = instance.unwrap_or_else(|| match ty {
            Fn(_) | Fiber => {
                let depth = self.context.depth.saturating_sub(1).min(2);
                let value = self.within(Context { depth, ..self.context }, |writer| writer.composite(ty));
                value.unwrap_or_else(|| self.literal(ty)).in_slot(ty)
            }
            _ => self.value(ty),
        });
        Node::statement(Form::Var(self.declare(value.slot, true)), vec![value])
    }

    /// Prints the result or the error of code that may fail.
    fn attempted(&mut self, _: Type) -> Option<Node> {
        (self.context.level > 0 && self.context.depth > 0).then(|| {
            Node::print(self.attempt(|writer| match writer.dice.below(10) {
                0..3 => writer.failure(),
                3 | 4 => writer.block().in_slot(Type::Any),
                5..8 => {
                    let recipe = writer.pick_recipe(|recipe| recipe.may_fail && recipe.result.fits(Type::Any));
                    let call = recipe.map(|recipe| writer.shallow(|writer| writer.follow(recipe, false)));
                    call.unwrap_or_else(|| writer.abort()).in_slot(Type::Any)
                }
                _ => writer.value(Type::Any),
            }))
        })
    }

    fn branch(&mut self, _: Type) -> Option<Node> {
        (self.context.depth > 0).then(|| {
            let (condition, then) = (self.shallow(Self::condition), self.block());
            let otherwise = if self.dice.percent(50) { self.block() } else { Node::block(Vec::new()) };
            Node::statement(Form::If, vec![condition, then, otherwise])
        })
    }

    fn loop_context(&self) -> Option<Context> {
        let level = self.context.level.checked_sub(1).filter(|_| self.context.depth > 0)?;
        Some(Context { level, repeats: true, in_loop: true, ..self.context })
    }

    fn for_loop(&mut self, _: Type) -> Option<Node> {
        let context = self.loop_context()?;
        let instances = if self.dice.percent(30) { self.shallow(Self::one_of_each_class) } else { None };
        let sequence = instances.unwrap_or_else(|| {
            let element = &ELEMENTS[self.dice.below(ELEMENTS.len())];
            let ty = if self.dice.percent(30) { Type::Span } else { Type::Walk(element) };
            self.shallow(|writer| writer.expression(ty))
        });
        let element = *sequence.slot.element()?;
        self.within(context, |writer| {
            let name = writer.declare(element, true);
            Some(Node::statement(Form::For(name), vec![sequence, writer.block()]))
        })
    }

    fn counted_loop(&mut self, _: Type) -> Option<Node> {
        let limit = self.dice.pick(&[2, 3, 4]);
        let context = self.loop_context()?;
        if self.dice.percent(30) {
            return self.within(self.function_context(context.level, context.may_fail), |writer| {
                let counter = writer.declare(Type::Count, false);
                Some(Node::statement(Form::Recursion { counter, limit }, vec![writer.block(), writer.block()]))
            });
        }
        self.within(context, |writer| {
            let condition = writer.shallow(Self::condition);
            let counter = writer.declare(Type::Count, false);
            Some(Node::statement(Form::While { counter, limit }, vec![condition, writer.block()]))
        })
    }

    /// A `break`, `continue`, `return` or abort that is sometimes taken.
    fn jump(&mut self, _: Type) -> Option<Node> {
        let Context { in_loop, may_fail, returns, .. } = self.context;
        let jump = match self.dice.below(7) {
            0 | 1 if in_loop => Node::statement(Form::Break, Vec::new()),
            2 | 3 if in_loop && self.dialect.has("control.continue.next-pass") => {
                Node::statement(Form::Continue, Vec::new())
            }
            4 if may_fail => self.abort(),
            5 | 6 => Node::statement(Form::Return, vec![self.value(returns?)]),
            _ => return None,
        };
        let condition = self.shallow(Self::condition);
        Some(Node::statement(Form::If, vec![condition, Node::block(vec![jump]), Node::block(Vec::new())]))
    }

    /// Adds a closure to a list, so that it outlives the block or the turn of a loop whose variables it captures.
    fn keep_closure(&mut self, _: Type) -> Option<Node> {
        let list = self.pick_variable(|variable| variable.ty == CLOSURES).filter(|_| !self.context.in_function)?;
        let closure = self.shallow(|writer| writer.function(&THUNK));
        Some(Node::statement(Form::Call("add(_)"), vec![self.growing(list.read()), closure]))
    }

    fn call_each(&mut self, _: Type) -> Option<Node> {
        let list = self.pick_variable(|variable| variable.ty == CLOSURES).filter(|_| self.context.level > 1)?;
        let name = self.fresh_name();
        let call = self.call(Node::leaf(Form::Variable(name), Type::Fn(&THUNK)), "call()", &THUNK);
        Some(Node::statement(Form::For(name), vec![list.read(), Node::block(vec![Node::print(call)])]))
    }
}
