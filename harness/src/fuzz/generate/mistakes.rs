//! Code that is meant to fail: wrong arguments, missing methods and aborts.

use wren_spec::{Argument, Signature, spec};

use super::Writer;
use super::calls::call_signature;
use crate::fuzz::program::{Form, Node, Type};

const NOT_NUMBERS: &[&str] = &["null", "true", r#""1""#, "[1]", "Num", "Fn.new { 1 }"];
// Huge integers are missing: they are valid counts, and C Wren overflows when it checks them as code points.
const NOT_INTEGERS: &[&str] = &["1.5", "-0.5", "(0/0)"];
const NOT_COUNTS: &[&str] = &["-1", "1.5", "(0/0)", "(-1/0)"];
const NOT_STRINGS: &[&str] = &["null", "1", "false", r#"["a"]"#, "String", "(0..1)"];
const NOT_OBJECTS: &[&str] = &["null", "1", "true"];
const NOT_KEYS: &[&str] = &["[]", "{}", "Fn.new { 1 }"];

/// Receivers whose class is certain, with that class and its superclasses below `Object`.
const RECEIVERS: &[(Type, &[&str])] = &[
    (Type::Null, &["Null"]),
    (Type::Bool, &["Bool"]),
    (Type::Num, &["Num"]),
    (Type::String, &["String", "Sequence"]),
    (Type::Range, &["Range", "Sequence"]),
    (Type::List(&Type::Num), &["List", "Sequence"]),
    (Type::Map, &["Map", "Sequence"]),
    (Type::Fiber, &["Fiber"]),
];

impl Writer<'_> {
    /// An expression that most likely raises an error.
    pub(super) fn failure(&mut self) -> Node {
        let failure = self.within(super::Context { depth: 1, ..self.context }, |writer| match writer.dice.below(10) {
            0 => writer.missing_method(Type::Any),
            1 => Some(writer.miscounted_call()),
            2 => Some(writer.unfit_function()),
            3 => None,
            _ => {
                let recipe = writer.pick_recipe(|recipe| {
                    let can_be_wrong = recipe.signature.arguments.iter().any(|kinds| kinds[0] != Argument::Any);
                    can_be_wrong && (recipe.result.fits(Type::Any) || recipe.result.fits(Type::Bytes))
                })?;
                let call = writer.follow(recipe, true);
                let is_printable = call.ty.fits(Type::Any);
                Some(if is_printable { call } else { call.byte_list() })
            }
        });
        failure.unwrap_or_else(|| self.abort()).in_slot(Type::Any)
    }

    /// A constant of none of the kinds that a parameter accepts.
    pub(super) fn wrong_argument(&mut self, signature: &Signature, index: usize) -> Option<Node> {
        let is_number = self.dice.percent(50);
        let texts = match signature.arguments[index][0] {
            Argument::Int | Argument::Index | Argument::Iterator if is_number => NOT_INTEGERS,
            Argument::Count if is_number => NOT_COUNTS,
            Argument::Num | Argument::Int | Argument::Index | Argument::Iterator | Argument::Count => NOT_NUMBERS,
            // A view's constructor checks nothing, and what the view then does is unspecified.
            _ if signature.signature.starts_with("new(") => return None,
            Argument::String => NOT_STRINGS,
            Argument::Sequence | Argument::List | Argument::Fn | Argument::Class => NOT_OBJECTS,
            Argument::Key => NOT_KEYS,
            _ => return None,
        };
        Some(Node::literal(self.dice.pick(texts), Type::Syntax))
    }

    /// A call of a method that only other classes have.
    pub(super) fn missing_method(&mut self, slot: Type) -> Option<Node> {
        let (ty, classes) = self.dice.pick(RECEIVERS);
        let signatures = spec().signatures();
        let method = &signatures[self.dice.below(signatures.len())];
        let is_inherited = |other: &Signature| other.class == "Object" || classes.contains(&other.class);
        let exists = || signatures.iter().any(|other| other.signature == method.signature && is_inherited(other));
        if !self.context.may_fail || !self.dialect.has(method.rule) || exists() {
            return None;
        }
        let mut operands = vec![self.expression(ty)];
        operands.extend(method.arguments.iter().map(|_| self.literal(Type::Count)));
        Some(Node::new(Form::Call(&method.signature), slot, operands))
    }

    /// A function called with any number of arguments. It has no locals, which C Wren would overwrite with a surplus.
    fn miscounted_call(&mut self) -> Node {
        let most = self.dice.pick(&[3, 3, 16]);
        let parameters = Vec::from_iter((0..self.dice.below(most + 1)).map(|_| self.fresh_name()));
        let used = parameters.iter().map(|&name| Node::leaf(Form::Variable(name), Type::Scalar)).collect();
        let body = Node::new(Form::List, Type::List(&Type::Scalar), used);
        let mut operands = vec![Node::new(Form::Function(parameters), Type::Syntax, vec![body])];
        operands.extend((0..self.dice.below(most + 1)).map(|_| self.literal(Type::Scalar)));
        Node::new(Form::Call(call_signature(operands.len() - 1)), Type::Any, operands)
    }

    fn unfit_function(&mut self) -> Node {
        let argument = self.dice.pick(&["null", "Fn", "[]", "Fn.new {|a, b| a }"]);
        let class = self.dice.pick(&["Fn", "Fiber"]);
        Node::static_call(class, "new(_)", Type::Any, vec![Node::literal(argument, Type::Syntax)])
    }

    pub(super) fn abort(&mut self) -> Node {
        // Never null, whose result is unspecified, nor text with a line break, which no error report keeps apart.
        let has_objects = self.dialect.has("errors.value.object-message");
        let errors: &[_] = if has_objects && self.dice.percent(30) { &["false", "0", "[1]"] } else { &[r#""Stop.""#] };
        Node::static_call("Fiber", "abort(_)", Type::Null, vec![Node::literal(self.dice.pick(errors), Type::Syntax)])
    }
}
