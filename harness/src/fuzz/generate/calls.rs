//! Calls of built-in methods and of functions.

use super::Writer;
use super::recipes::{Operand, Recipe};
use super::shapes::FUNCTIONS;
use crate::fuzz::program::{Form, Node, Shape, Type};

/// A list that has reached this length is swapped for a new one, so that no loop can feed itself for ever.
const WHILE_SHORT: &str = "($0.count < 9 ? $0 : [])";

impl<'a> Writer<'a> {
    pub(super) fn core_call(&mut self, slot: Type) -> Option<Node> {
        let recipe = self.pick_recipe(|recipe| recipe.result.fits(slot))?;
        let is_mistaken = self.context.may_fail && self.dice.percent(6);
        Some(self.follow(recipe, is_mistaken))
    }

    /// Operators get a turn of their own, so that they often meet and try one another's precedence.
    pub(super) fn operator_call(&mut self, slot: Type) -> Option<Node> {
        let is_operator = |recipe: &Recipe| !recipe.signature.signature.starts_with(char::is_alphabetic);
        let recipe = self.pick_recipe(|recipe| is_operator(recipe) && recipe.result.fits(slot))?;
        Some(self.follow(recipe, false))
    }

    /// A call on a list or map in a variable, where its effect can be seen later.
    pub(super) fn collection_call(&mut self, _: Type) -> Option<Node> {
        let variable = self.pick_variable(|variable| matches!(variable.ty, Type::List(_) | Type::Map))?;
        let recipe = self.pick_recipe(|recipe| match recipe.operands[0] {
            Operand::Value(ty) | Operand::Growing(ty) => ty == variable.ty,
            _ => false,
        })?;
        let receiver = match recipe.operands[0] {
            Operand::Growing(_) => self.growing(variable.read()),
            _ => variable.read(),
        };
        let call = self.follow_on(recipe, receiver, false);
        Some(if call.ty.fits(Type::Any) { Node::print(call) } else { call })
    }

    /// Draws signatures until one has a recipe that is wanted and allowed here.
    pub(super) fn pick_recipe(&mut self, is_wanted: impl Fn(&Recipe) -> bool) -> Option<&'a Recipe> {
        let (recipes, context) = (self.recipes, self.context);
        let calls_back = |operand: &Operand| matches!(operand, Operand::Callback(..) | Operand::LazyCallback(..));
        (0..150).find_map(|_| {
            let variants = &recipes[self.dice.below(recipes.len())];
            let recipe = &variants[self.dice.below(variants.len())];
            let is_allowed = || {
                (context.may_fail || !recipe.may_fail) && (context.level > 0 || !recipe.operands.iter().any(calls_back))
            };
            (is_wanted(recipe) && is_allowed()).then_some(recipe)
        })
    }

    pub(super) fn follow(&mut self, recipe: &Recipe, is_mistaken: bool) -> Node {
        let receiver = self.operand(recipe, 0);
        self.follow_on(recipe, receiver, is_mistaken)
    }

    fn follow_on(&mut self, recipe: &Recipe, receiver: Node, is_mistaken: bool) -> Node {
        let mut operands = vec![receiver];
        for index in 1..recipe.operands.len() {
            let is_wrong = is_mistaken && (recipe.operands.len() == 2 || self.dice.percent(60));
            let wrong = if is_wrong { self.wrong_argument(recipe.signature, index - 1) } else { None };
            operands.push(wrong.unwrap_or_else(|| self.operand(recipe, index)));
        }
        let form = Form::Call(&recipe.signature.signature);
        match recipe.guard {
            Some(guard) => Node::new(Form::Guard(guard), recipe.result, vec![Node::new(form, Type::Syntax, operands)]),
            None => Node::new(form, recipe.result, operands),
        }
    }

    fn operand(&mut self, recipe: &Recipe, index: usize) -> Node {
        let context = self.context;
        match &recipe.operands[index] {
            Operand::Value(ty) => self.expression(*ty),
            Operand::Constant(ty) => self.literal(*ty),
            Operand::OneOf(texts) => Node::literal(self.dice.pick(texts), Type::Syntax),
            Operand::Static => Node::literal(recipe.signature.class, Type::Syntax),
            Operand::Stored(ty) => self.stored(*ty),
            Operand::Growing(ty) => match self.pick_variable(|variable| variable.ty == *ty) {
                Some(list) => self.growing(list.read()),
                None => self.literal(*ty),
            },
            Operand::Callback(parameters, result) => {
                self.closure(parameters, *result, context.level - 1, context.may_fail)
            }
            Operand::LazyCallback(parameter, result) => self.closure(&[*parameter], *result, 0, false),
        }
    }

    pub(super) fn growing(&self, list: Node) -> Node {
        if !self.context.repeats {
            return list;
        }
        Node::new(Form::Guard(WHILE_SHORT), list.ty, vec![Node::leaf(list.form, Type::Syntax)])
    }

    pub(super) fn may_call(&self, shape: &Shape) -> bool {
        shape.level < self.context.level && (self.context.may_fail || !shape.may_fail)
    }

    pub(super) fn call(&mut self, receiver: Node, signature: &'static str, shape: &Shape) -> Node {
        let arguments = shape.parameters.iter().map(|&ty| self.expression(ty));
        Node::new(Form::Call(signature), shape.result, [receiver].into_iter().chain(arguments).collect())
    }

    pub(super) fn function_call(&mut self, slot: Type) -> Option<Node> {
        let shapes = Vec::from_iter(FUNCTIONS.iter().filter(|shape| shape.result.fits(slot) && self.may_call(shape)));
        let variable = self.pick_variable(|variable| matches!(variable.ty, Type::Fn(shape) if shapes.contains(&shape)));
        let (function, shape) = match variable.map(|variable| variable.read()) {
            Some(function @ Node { ty: Type::Fn(shape), .. }) => (function, shape),
            _ => {
                let shape = self.dice.pick_any(shapes).filter(|_| self.dice.percent(25))?;
                (self.expression(Type::Fn(shape)), shape)
            }
        };
        Some(self.call(function, call_signature(shape.parameters.len()), shape))
    }
}

/// The signature that calls a function with this many arguments.
pub(super) fn call_signature(arguments: usize) -> &'static str {
    let mut signatures = wren_spec::spec().signatures().iter();
    let found = signatures.find(|method| method.signature.starts_with("call(") && method.arguments.len() == arguments);
    &found.expect("the specification lists a call for each number of arguments").signature
}
