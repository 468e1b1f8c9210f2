//! A family of classes, and calls of their methods.
//!
//! The first class defines every method of the family and the others override some, so any instance takes any call.
//! Classes are declared once, at the top level, which keeps clear of C Wren's faults with nested and repeated ones.

use wren_spec::{Form as Position, spec};

use super::shapes::*;
use super::{Context, Variable, Writer};
use crate::fuzz::program::{Form, Name, Node, Shape, Superclass, Type};

/// Every class uses the same names, since each must get fields of its own.
const FIELDS: [(&str, Type); 4] =
    [("_number", Type::Num), ("_text", Type::String), ("_list", Type::List(&Type::Num)), ("_other", Type::Scalar)];
const STATIC_FIELDS: [(&str, Type); 2] = [("__total", Type::Num), ("__last", Type::Scalar)];

type Method = (&'static str, &'static Shape);

/// The classes declared so far, and what they have in common.
#[derive(Clone, Default)]
pub(super) struct Family {
    classes: Vec<Name>,
    methods: Vec<Method>,
    /// Each class defines all of these, as they are not inherited.
    static_methods: Vec<Method>,
    pub is_sequence: bool,
}

/// The method whose body is being written.
#[derive(Clone, Copy)]
pub(super) struct Enclosing {
    is_static: bool,
    has_superclass: bool,
    /// The method itself, where its overridden version may be called although that has the same level.
    overrides: Option<Method>,
}

impl Enclosing {
    pub(super) fn in_closure(self) -> Self {
        Self { overrides: None, ..self }
    }
}

impl Writer<'_> {
    pub(super) fn classes(&mut self) -> Vec<Node> {
        let named = || METHODS.iter().map(|selector| (selector.signature, &selector.shape));
        self.family.methods = named().filter(|_| self.dice.percent(22)).collect();
        let operator = self.operator();
        self.family.methods.extend(operator);
        self.family.static_methods = named().filter(|_| self.dice.percent(7)).collect();
        self.family.is_sequence = self.dice.percent(25);
        (0..=self.dice.pick(&[0, 1, 1, 2, 2])).flat_map(|_| self.class()).collect()
    }

    /// One of the operators that a class can define and that the core library never calls.
    fn operator(&mut self) -> Option<Method> {
        let operators = spec().operators().iter().filter(|operator| operator.is_overloadable);
        let operator =
            self.dice.pick_any(operators.filter(|operator| !["==", "!=", "is"].contains(&&*operator.symbol)))?;
        let infix = format!("{}(_)", operator.symbol);
        match operator.form {
            Position::Prefix => Some((&operator.symbol, &PREFIX_OPERATOR)),
            _ => {
                Some((&spec().signatures().iter().find(|method| method.signature == infix)?.signature, &INFIX_OPERATOR))
            }
        }
    }

    /// A declaration, and the call that gives the class's static fields their first values.
    fn class(&mut self) -> Vec<Node> {
        let parent = self.dice.pick_any(self.family.classes.iter().rev().take(2).copied());
        let root = if self.family.is_sequence { Superclass::Sequence } else { Superclass::Object };
        let name = self.fresh_name();
        let statics = Vec::from_iter(STATIC_FIELDS.into_iter().filter(|_| self.dice.percent(40)));
        let fields = Vec::from_iter(FIELDS.into_iter().filter(|_| self.dice.percent(50)));
        let enclosing = Enclosing { is_static: true, has_superclass: parent.is_some(), overrides: None };

        let members = self.within(Context { depth: 2, ..self.context }, |writer| {
            let mut members = Vec::new();
            if !statics.is_empty() {
                let body = Node::block(writer.initializers(&statics, Self::literal));
                members.push(member("static ", "reset()", Vec::new(), body));
            }
            writer.bring_into_scope(&statics);
            for method in writer.family.static_methods.clone() {
                members.push(writer.method(method, enclosing));
            }
            members.extend(writer.instance_members(&fields, Enclosing { is_static: false, ..enclosing }));
            members
        });
        self.family.classes.push(name);

        let form = Form::Class { name, superclass: parent.map_or(root, Superclass::Declared) };
        let reset = Node::statement(Form::Call("reset()"), vec![Node::leaf(Form::Variable(name), Type::Syntax)]);
        [Node::statement(form, members)].into_iter().chain((!statics.is_empty()).then_some(reset)).collect()
    }

    fn instance_members(&mut self, fields: &[(&'static str, Type)], enclosing: Enclosing) -> Vec<Node> {
        let mut members = vec![self.constructor(fields, enclosing)];
        self.bring_into_scope(fields);
        let is_root = !enclosing.has_superclass;
        let mut methods = self.family.methods.clone();
        if self.family.is_sequence {
            methods.push(("iteratorValue(_)", &ITERATOR_VALUE));
            if is_root {
                let name = self.fresh_name();
                let iterator = Node::leaf(Form::Variable(name), Type::Syntax);
                let next = Node::new(Form::Guard("($0 ? $0 < 3 && $0 + 1 : 1)"), Type::Syntax, vec![iterator]);
                members.push(member("", "iterate(_)", vec![name], next));
            }
        }
        methods.retain(|_| is_root || self.dice.percent(50));
        for method in methods {
            members.push(self.method(method, Enclosing { overrides: (!is_root).then_some(method), ..enclosing }));
        }
        for (chance, method) in [(50, ("toString", &TO_STRING)), (15, ("==(_)", &EQUALS))] {
            if self.dice.percent(chance) {
                members.push(self.method(method, enclosing));
            }
        }
        members
    }

    fn bring_into_scope(&mut self, fields: &[(&'static str, Type)]) {
        let variable = |&(name, ty)| Variable { form: Form::Field(name), ty, is_assignable: true };
        self.scope.extend(fields.iter().map(variable));
    }

    fn initializers(&mut self, fields: &[(&'static str, Type)], value: fn(&mut Self, Type) -> Node) -> Vec<Node> {
        let assign = |&(name, ty)| {
            Node::new(Form::Assign, ty, vec![Node::leaf(Form::Field(name), Type::Syntax), value(self, ty)])
        };
        fields.iter().map(assign).collect()
    }

    /// Sets the fields before the superclass's constructor runs, since that may call a method that reads them.
    fn constructor(&mut self, fields: &[(&'static str, Type)], enclosing: Enclosing) -> Node {
        self.within(Context { depth: 1, ..self.function_context(0, false) }, |writer| {
            let parameter = writer.declare(Type::Num, true);
            let mut statements = writer.initializers(fields, Self::expression);
            if enclosing.has_superclass {
                let call = writer.call(Node::leaf(Form::Super, Type::Syntax), "(_)", &CONSTRUCTOR);
                statements.push(Node { ty: Type::Syntax, ..call });
            }
            writer.bring_into_scope(fields);
            writer.context = Context { level: CONSTRUCTOR.level, method: Some(enclosing), ..writer.context };
            if writer.dice.percent(40) {
                statements.push(writer.statement());
            }
            member("construct ", "new(_)", vec![parameter], Node::block(statements))
        })
    }

    fn method(&mut self, (signature, shape): Method, enclosing: Enclosing) -> Node {
        let context = Context { method: Some(enclosing), ..self.function_context(shape.level, shape.may_fail) };
        self.within(context, |writer| {
            let parameters = shape.parameters.iter().map(|&ty| writer.declare(ty, true)).collect();
            member(if enclosing.is_static { "static " } else { "" }, signature, parameters, writer.body(shape.result))
        })
    }

    pub(super) fn declared_class(&mut self) -> Option<Node> {
        self.dice.pick_any(&self.family.classes).map(|&name| Node::leaf(Form::Variable(name), Type::Class))
    }

    fn construct(&mut self, class: Name) -> Node {
        self.call(Node::leaf(Form::Variable(class), Type::Syntax), "new(_)", &CONSTRUCTOR)
    }

    pub(super) fn instance(&mut self) -> Option<Node> {
        let has_this = self.context.level > 0 && self.context.method.is_some_and(|method| !method.is_static);
        if has_this && self.dice.percent(60) {
            return Some(Node::leaf(Form::This, Type::Instance));
        }
        let variable = self.pick_variable(|variable| variable.ty == Type::Instance).filter(|_| self.dice.percent(80));
        variable.map(|variable| variable.read()).or_else(|| {
            let class = *self.dice.pick_any(&self.family.classes).filter(|_| self.may_call(&CONSTRUCTOR))?;
            Some(self.within(self.deeper(), |writer| writer.construct(class)))
        })
    }

    pub(super) fn one_of_each_class(&mut self) -> Option<Node> {
        (!self.family.classes.is_empty() && self.may_call(&CONSTRUCTOR)).then(|| {
            let instances = self.family.classes.clone().into_iter().map(|class| self.construct(class)).collect();
            Node::new(Form::List, Type::List(&Type::Instance), instances)
        })
    }

    /// A loop that calls each method on an instance of each class, so that few of them go to waste.
    pub(super) fn tour_of_classes(&mut self) -> Option<Node> {
        let context = Context { level: self.context.level - 1, depth: 1, repeats: true, ..self.context };
        self.within(context, |writer| {
            let instances = writer.one_of_each_class()?;
            let name = writer.declare(Type::Instance, false);
            let instance = Node::leaf(Form::Variable(name), Type::Instance);
            let methods = writer.family.methods.clone();
            let visit = |(signature, shape): Method| {
                let call = |writer: &mut Self| writer.call(instance.clone(), signature, shape).in_slot(Type::Any);
                Node::print(if shape.may_fail { writer.attempt(call) } else { call(writer) })
            };
            let mut calls = Vec::from_iter(methods.into_iter().map(visit));
            calls.push(Node::print(instance));
            Some(Node::statement(Form::For(name), vec![instances, Node::block(calls)]))
        })
    }

    pub(super) fn method_call(&mut self, slot: Type) -> Option<Node> {
        if let Some((signature, shape)) = self.context.method.and_then(|method| method.overrides)
            && shape.result.fits(slot)
            && shape.level == self.context.level
        {
            return self.overridden_call(signature, shape);
        }
        let is_static = self.dice.percent(25);
        let methods = if is_static { &self.family.static_methods } else { &self.family.methods };
        let usable =
            Vec::from_iter(methods.iter().filter(|(_, shape)| shape.result.fits(slot) && self.may_call(shape)));
        let &(signature, shape) = self.dice.pick_any(usable)?;

        let own = self.context.method.filter(|method| method.is_static == is_static);
        let receiver = match own.filter(|_| signature.starts_with(char::is_alphabetic) && self.dice.percent(70)) {
            Some(method) if method.has_superclass && !is_static && self.dice.percent(50) => {
                Node::leaf(Form::Super, Type::Syntax)
            }
            Some(_) => Node::leaf(Form::ImplicitThis, Type::Syntax),
            None if is_static => self.declared_class()?.in_slot(Type::Syntax),
            None => self.instance()?,
        };
        Some(self.call(receiver, signature, shape))
    }

    /// A call of the method that the enclosing one overrides, by its name or as a bare `super`.
    fn overridden_call(&mut self, signature: &'static str, shape: &Shape) -> Option<Node> {
        let is_named = signature.starts_with(char::is_alphabetic);
        let can_be_bare = !signature.contains(['=', '[']);
        let signature = match (is_named, can_be_bare) {
            (false, false) => return None,
            (true, _) if !can_be_bare || self.dice.percent(50) => signature,
            _ => &signature[signature.find('(').unwrap_or(signature.len())..],
        };
        Some(self.call(Node::leaf(Form::Super, Type::Syntax), signature, shape))
    }
}

fn member(prefix: &'static str, signature: &'static str, parameters: Vec<Name>, body: Node) -> Node {
    Node::new(Form::Method { prefix, signature, parameters }, Type::Syntax, vec![body])
}
