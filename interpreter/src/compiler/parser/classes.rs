//! Class declarations, and the expressions that have a meaning only inside one.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::expressions::{Assignment, precedence};
use super::functions::Form;
use super::scope::{FunctionKind, check_length};
use super::{Parser, TokenRef, error_at, require, syntax_error_at};
use crate::bytecode::{Role, Signature};
use crate::compiler::Compiled;
use crate::compiler::ast::{Class, Entry, Expression, LocalId, Method, MethodCall, Place, Statement};
use crate::compiler::lexer::TokenKind;
use crate::heap::MAX_FIELDS;
use crate::program::CORE;

/// A class whose body is being parsed.
#[derive(Default)]
pub(super) struct ClassScope<'a> {
    /// The position in [`Parser::functions`] of the code around the declaration.
    depth: usize,
    is_foreign: bool,
    fields: IndexSet<&'a str, FxBuildHasher>,
    static_fields: Vec<LocalId>,
    /// The methods so far, and whether each is static.
    defined: FxHashSet<(Signature, bool)>,
    method_attributes: Vec<Entry>,
    /// The current method's name, with `init ` before that of a constructor.
    method_name: String,
    is_in_static_method: bool,
}

impl<'a> Parser<'a> {
    fn class(&mut self) -> &mut ClassScope<'a> {
        self.classes.last_mut().expect("methods are parsed only inside a class")
    }

    // Spec: grammar.class, classes.declaration
    pub(super) fn class_declaration(&mut self, statements: &mut Vec<Statement>) -> Compiled<()> {
        let attributes = self.attributes()?;
        if !self.at("class") && !self.at("foreign") {
            let mut mistake = syntax_error_at(self.previous(), "A class must follow these attributes.");
            mistake.is_unfinished = self.peek().kind.is_cut_off();
            return Err(mistake);
        }
        let is_foreign = self.eat("foreign");
        self.expect("class")?;
        let name = self.name("a class")?;
        self.string(name.text.as_bytes())?;
        // The name is in scope in the superclass expression already.
        let place = self.declare(name)?;
        if let Place::Local(local) = place {
            statements.push(Statement::Declare(local, Expression::NULL));
        }
        let superclass = if self.eat("is") { self.unary(Assignment::Refused)? } else { self.core_class("Object") };
        let line = self.previous().line;

        self.classes.push(ClassScope { depth: self.functions.len() - 1, is_foreign, ..ClassScope::default() });
        let methods = self.in_block(Self::class_body)?;
        let ClassScope { fields, static_fields, method_attributes, .. } = std::mem::take(self.class());
        self.classes.pop();

        let attributes = self.class_attributes(attributes, method_attributes);
        let (name, field_count) = (name.text.to_owned(), fields.len());
        let class = Class { name, line, superclass, is_foreign, field_count, static_fields, methods, attributes };
        let assignment = self.assign(place, Expression::Class(Box::new(class)));
        statements.push(self.discard(assignment));
        Ok(())
    }

    /// One of the core classes itself, whatever the script has done with the variable of that name.
    // Spec: variables.module.core-assign-literals, classes.inheritance.default-object
    pub(super) fn core_class(&self, name: &str) -> Expression {
        Expression::Constant(self.program.variable(CORE, name).expect("the core library is loaded first"))
    }

    fn class_body(&mut self) -> Compiled<Vec<Method>> {
        self.expect("{")?;
        self.skip_newlines();
        let mut methods = Vec::new();
        while !self.eat("}") {
            methods.push(self.method()?);
            if !self.at("}") {
                self.expect_newline()?;
            }
        }
        Ok(methods)
    }

    // Spec: classes.method, classes.constructor.form
    fn method(&mut self) -> Compiled<Method> {
        let attributes = self.attributes()?;
        let (is_foreign, is_static) = (self.eat("foreign"), self.eat("static"));
        let is_constructor = !is_static && self.eat("construct");
        let kind = if is_constructor { FunctionKind::Constructor } else { FunctionKind::Method };
        let mut parameters = vec![self.enter_function(kind)];
        let first = self.peek();
        let form = self.header(&mut parameters, is_constructor)?;
        let arity = parameters.len() - 1;

        let (name, role) = if is_constructor {
            if first.kind != TokenKind::Name || form != Form::Method {
                return Err(syntax_error_at(first, "A constructor needs a name and a list of parameters."));
            }
            (format!("init {}", first.text), Role::Constructor(self.program.signature(&form.spell(first.text, arity))))
        } else {
            (first.text.to_owned(), if is_static { Role::Static } else { Role::Instance })
        };
        let text = form.spell(&name, arity);
        let signature = self.program.signature(&text);
        let is_new = self.class().defined.insert((signature, is_static));
        require(is_new, self.previous(), format_args!("This class already defines '{text}'."))?;
        (self.class().method_name, self.class().is_in_static_method) = (name, is_static);

        let function = if is_foreign {
            self.functions.pop();
            None
        } else {
            self.expect("{")?;
            Some(self.function_body(text.clone(), parameters)?)
        };
        if is_constructor {
            self.count_constant(None)?;
        }
        let line = self.previous().line;
        if let Some(value) = attributes {
            let key = [if is_foreign { "foreign " } else { "" }, if is_static { "static " } else { "" }, &text];
            let key = self.string(key.concat().as_bytes())?;
            self.class().method_attributes.push(Entry { key, value, line });
        }
        Ok(Method { signature, role, line, function })
    }

    /// Parses a method's name or operator, and its parameters.
    fn header(&mut self, parameters: &mut Vec<LocalId>, is_constructor: bool) -> Compiled<Form> {
        let first = self.advance();
        check_length(first)?;
        let form = match first.text {
            "!" | "~" => return Ok(Form::Getter),
            "-" if !self.at("(") => return Ok(Form::Getter),
            "[" => {
                self.parameters(parameters, "]")?;
                if !self.eat("=") {
                    return Ok(Form::Subscript);
                }
                Form::SubscriptSetter
            }
            _ if first.kind == TokenKind::Name => {
                if self.eat("(") {
                    if !is_constructor {
                        self.skip_newlines();
                    }
                    if !self.eat(")") {
                        self.parameters(parameters, ")")?;
                    }
                    return Ok(Form::Method);
                }
                if !self.eat("=") {
                    return Ok(Form::Getter);
                }
                Form::Setter
            }
            operator if precedence(operator).is_some() && !matches!(operator, "&&" | "||") => Form::Method,
            _ => return Err(syntax_error_at(first, "Expected a method's definition.")),
        };
        self.expect("(")?;
        parameters.push(self.parameter()?);
        self.expect(")").map(|()| form)
    }

    /// The receiver of the enclosing method, which `token` needs.
    // Spec: classes.this
    pub(super) fn this(&mut self, token: TokenRef<'a>) -> Compiled<LocalId> {
        self.find_local("this").ok_or_else(|| error_at(token, "This is not inside a method."))
    }

    // Spec: classes.super
    pub(super) fn this_or_super(&mut self, assignment: Assignment) -> Compiled<Expression> {
        let keyword = self.advance();
        let this = Expression::Read(Place::Local(self.this(keyword)?));
        if keyword.text == "this" {
            return Ok(this);
        }
        let call = if self.eat(".") {
            let name = self.name("a method")?;
            self.named_call(name, assignment)?
        } else {
            let name = self.class().method_name.clone();
            let is_complete = self.at("(") || self.at("{") || !name.starts_with("init ");
            require(is_complete, keyword, "A call of a superclass's constructor needs a list of arguments.")?;
            self.call_tail(&name)?
        };
        Ok(this.then(MethodCall { is_super: true, ..call }))
    }

    /// The field or static field of this name. Its first use declares it.
    // Spec: classes.field, classes.foreign.no-fields, limits.fields
    pub(super) fn field(&mut self, name: TokenRef<'a>) -> Compiled<Place> {
        require(!self.classes.is_empty(), name, "A field cannot be used outside a class.")?;
        if name.kind == TokenKind::StaticField {
            return self.static_field(name).map(Place::Local);
        }
        require(!self.class().is_foreign, name, "A foreign class cannot have fields.")?;
        require(!self.class().is_in_static_method, name, "A static method cannot use an instance's field.")?;
        let (field, _) = self.class().fields.insert_full(name.text);
        require(field < MAX_FIELDS, name, format_args!("A class may have at most {MAX_FIELDS} fields."))?;
        Ok(Place::Field { this: self.this(name)?, field: field as u8 })
    }

    // Spec: classes.static-field
    fn static_field(&mut self, name: TokenRef<'a>) -> Compiled<LocalId> {
        let depth = self.class().depth;
        if let Some(local) = self.find_in_block(name.text, depth) {
            return Ok(local);
        }
        check_length(name)?;
        let local = self.add_local(name.text, depth)?;
        self.locals[local].is_captured = true;
        self.class().static_fields.push(local);
        Ok(local)
    }
}
