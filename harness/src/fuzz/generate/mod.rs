//! Writes a program from a seed.
//!
//! Three things hold for every program. It is well scoped, because names are drawn from the scope at hand. It ends,
//! because loops are bounded and code calls only what has a lower [level](Context::level). And its behavior is
//! specified, because each operand has a [`Type`] that rules out what is not.

mod calls;
mod classes;
mod dice;
mod expressions;
mod fibers;
mod literals;
mod mistakes;
mod recipes;
mod shapes;
mod statements;
#[cfg(test)]
mod tests;

use wren_spec::{Rule, spec};

use super::program::{Form, Name, Node, Type};
use crate::footprint::{Footprint, Thing};
use crate::model::Test;
use classes::Family;
pub(super) use dice::Dice;
pub(super) use literals::simple_literals;
use recipes::Recipe;

/// The rules that all the implementations under test claim to follow.
pub(super) struct Dialect {
    lacking: Vec<&'static str>,
    /// The constructs and methods in which one of them differs on purpose.
    avoided: Vec<Thing>,
}

impl Dialect {
    pub(super) fn new(is_followed: impl Fn(&Rule) -> bool) -> Self {
        let lacking = spec().rules().iter().filter(|rule| !is_followed(rule)).map(|rule| rule.id).collect();
        Self { lacking, avoided: Vec::new() }
    }

    pub(super) fn avoiding(self, avoided: Vec<Thing>) -> Self {
        Self { avoided, ..self }
    }

    /// Whether the text is seen to use something avoided. Only a run can tell whose method an operator calls.
    fn is_strayed_from_in(&self, source: &str) -> bool {
        let constructs = Footprint::constructs_in(source.as_bytes());
        self.avoided.iter().any(|thing| match thing.method() {
            Some(method) => {
                let name =
                    method.signature.split(['(', '=']).next().filter(|name| name.starts_with(char::is_alphabetic));
                name.is_some_and(|name| {
                    source.contains(&format!("{}.{name}", if method.is_static { method.class } else { "" }))
                })
            }
            None => constructs.contains(thing),
        })
    }

    pub(super) fn has(&self, rule: &str) -> bool {
        debug_assert!(spec().rule(rule).is_some(), "no rule is called {rule}");
        !self.lacking.contains(&rule)
    }
}

/// A source of programs in one dialect.
pub(super) struct Generator {
    dialect: Dialect,
    recipes: Vec<Vec<Recipe>>,
}

impl Generator {
    pub(super) fn new(dialect: Dialect) -> Self {
        Self { recipes: recipes::recipes(&dialect), dialect }
    }

    /// Whether a whole program uses something avoided after all.
    pub(super) fn strays(&self, source: &str) -> bool {
        let Dialect { avoided, .. } = &self.dialect;
        !avoided.is_empty()
            && Footprint::of(&Test::in_memory("a program", source)).direct().any(|thing| avoided.contains(&thing))
    }

    pub(super) fn program(&self, seed: u64) -> Node {
        let mut writer = Writer {
            dialect: &self.dialect,
            recipes: &self.recipes,
            dice: Dice::new(seed),
            names: 0,
            scope: Vec::new(),
            family: Family::default(),
            context: Context { level: 4, depth: 5, ..Context::default() },
        };
        writer.program()
    }
}

/// The state of writing one program.
struct Writer<'a> {
    dialect: &'a Dialect,
    recipes: &'a [Vec<Recipe>],
    dice: Dice,
    names: u32,
    scope: Vec<Variable>,
    family: Family,
    context: Context,
}

/// A variable or field in scope.
#[derive(Clone)]
struct Variable {
    form: Form,
    ty: Type,
    is_assignable: bool,
}

/// What the code being written may do.
#[derive(Clone, Copy, Default)]
struct Context {
    /// It may call only functions and methods of a lower level, and the body of a loop is one level down. At level 0
    /// it sees no value that [runs code](Type::runs_code) either.
    level: u8,
    /// How much further constructs may nest.
    depth: u8,
    /// Whether it may raise an error or yield, because some `try` is waiting for that.
    may_fail: bool,
    /// Whether it may run more than once, so that what it stores must not keep growing.
    repeats: bool,
    in_loop: bool,
    in_function: bool,
    /// What `return` must give, where it is allowed.
    returns: Option<Type>,
    method: Option<classes::Enclosing>,
}

/// One way to write a construct, which may turn out not to apply.
type Production<'a> = fn(&mut Writer<'a>, Type) -> Option<Node>;

impl<'a> Writer<'a> {
    fn program(&mut self) -> Node {
        let mut statements = Vec::new();
        for _ in 0..2 + self.dice.below(3) {
            self.add(&mut statements, |writer| vec![writer.declaration()]);
        }
        let has_classes = self.dice.percent(60);
        if has_classes {
            self.add(&mut statements, |writer| writer.classes().into_iter().chain(writer.tour_of_classes()).collect());
        }
        for _ in 0..12 + self.dice.below(10) {
            self.add(&mut statements, |writer| {
                vec![if writer.dice.percent(2) { writer.relay() } else { writer.statement() }]
            });
        }
        // Side effects on variables would otherwise go unseen.
        let variables = self.scope.iter().filter(|variable| variable.is_assignable && variable.ty.fits(Type::Any));
        statements.extend(variables.map(|variable| Node::print(variable.read())));
        if self.dice.percent(12) {
            self.context.may_fail = true;
            self.add(&mut statements, |writer| vec![writer.statement(), writer.statement(), writer.failure()]);
        } else if self.dice.percent(1) {
            let stop = Node::static_call("Fiber", self.dice.pick(&["suspend()", "yield()"]), Type::Any, Vec::new());
            statements.push(Node::print(stop));
        }
        if !has_classes && self.dice.percent(50) {
            // The variables become locals, which closures must capture. Methods could not see those.
            statements = vec![Node { ty: Type::Statement, ..Node::block(statements) }];
        }
        Node::block(statements)
    }

    /// Adds statements to the program. They are written again until they use nothing avoided, or else left out.
    fn add(&mut self, program: &mut Vec<Node>, write: impl Fn(&mut Self) -> Vec<Node>) {
        const TRIES: usize = 8;
        for _ in 0..TRIES {
            let (length, variables, family) = (program.len(), self.scope.len(), self.family.clone());
            program.extend(write(self));
            if self.dialect.avoided.is_empty()
                || !self.dialect.is_strayed_from_in(&Node::block(program.clone()).source())
            {
                return;
            }
            program.truncate(length);
            self.scope.truncate(variables);
            self.family = family;
        }
    }

    fn fresh_name(&mut self) -> Name {
        self.names += 1;
        Name(self.names)
    }

    fn declare(&mut self, ty: Type, is_assignable: bool) -> Name {
        let name = self.fresh_name();
        self.scope.push(Variable { form: Form::Variable(name), ty, is_assignable });
        name
    }

    /// Writes something in another context, and in a scope of its own.
    fn within<T>(&mut self, context: Context, write: impl FnOnce(&mut Self) -> T) -> T {
        let (outer, variables) = (std::mem::replace(&mut self.context, context), self.scope.len());
        let written = write(self);
        self.context = outer;
        self.scope.truncate(variables);
        written
    }

    fn deeper(&self) -> Context {
        Context { depth: self.context.depth.saturating_sub(1), ..self.context }
    }

    /// Tries a few of the productions, by their weights, until one applies.
    fn produce(&mut self, productions: &[(usize, Production<'a>)], slot: Type) -> Option<Node> {
        (0..6).find_map(|_| self.dice.weighted(productions)(self, slot))
    }

    fn pick_variable(&mut self, is_wanted: impl Fn(&Variable) -> bool) -> Option<Variable> {
        let visible = self.scope.iter().filter(|variable| self.context.level > 0 || !variable.ty.runs_code());
        self.dice.pick_any(visible.filter(|variable| is_wanted(variable))).cloned()
    }
}

impl Variable {
    fn read(&self) -> Node {
        Node::leaf(self.form.clone(), self.ty)
    }
}
