//! Running a class declaration.

use super::Vm;
use crate::bytecode::{Function, Op, Role, Signature};
use crate::error::Fallible;
use crate::heap::{Body, Class, Heap, Intrinsic, Layout, MAX_FIELDS, Method};
use crate::library;
use crate::value::{Handle, Value};

impl Heap {
    /// A class that has its superclass's methods and fields, and for now, its metaclass too.
    pub(crate) fn new_subclass(&mut self, name: &str, superclass: Handle<Class>) -> Handle<Class> {
        let name = self.new_string(name);
        let Class { metaclass, field_count, layout, ref methods, .. } = self[superclass];
        let (superclass, methods) = (Some(superclass), methods.clone());
        self.insert(Class { name, metaclass, superclass, field_count, layout, methods, ..Class::default() })
    }
}

impl Vm<'_> {
    // Spec: classes.inheritance, classes.metaclass, classes.foreign, limits.inherited-fields
    pub(super) fn declare_class(
        &mut self,
        name: &str,
        superclass: Value,
        own_fields: usize,
        is_foreign: bool,
    ) -> Fallible<Handle<Class>> {
        let cannot_inherit = |what: &str| Err(format!("Class '{name}' cannot inherit from {what}.").into());
        let Some(superclass) = superclass.to::<Class>() else { return cannot_inherit("a non-class object") };
        let Class { layout, field_count, metaclass, .. } = self.heap[superclass];
        match layout {
            Layout::BuiltIn => {
                return cannot_inherit(&format!("built-in class '{}'", self.heap.class_name(superclass)));
            }
            Layout::Foreign => return cannot_inherit(&format!("foreign class '{}'", self.heap.class_name(superclass))),
            Layout::Fields => {}
        }
        if is_foreign && field_count > 0 {
            return Err(format!("Foreign class '{name}' may not inherit from a class with fields.").into());
        }
        let field_count = usize::from(field_count) + own_fields;
        if field_count > MAX_FIELDS {
            let limit = format!("{MAX_FIELDS} fields, including inherited ones");
            return Err(format!("Class '{name}' may not have more than {limit}.").into());
        }

        // Every metaclass is an instance of `Class`, and inherits directly from it.
        let metaclass = self.heap.new_subclass(&format!("{name} metaclass"), self.heap[metaclass].metaclass);
        let class = self.heap.new_subclass(name, superclass);
        let layout = if is_foreign { Layout::Foreign } else { Layout::Fields };
        let new = &mut self.heap[class];
        (new.metaclass, new.field_count, new.layout) = (metaclass, field_count as u8, layout);
        if self.program.module(self.current_module()).1.is_built_in {
            (self.heap[class].is_built_in, self.heap[metaclass].is_built_in) = (true, true);
            library::bind_natives(&mut self.heap, &mut self.program, class);
        } else if is_foreign {
            self.bind_foreign_class(class);
        }
        Ok(class)
    }

    // Spec: classes.constructor, classes.static, classes.local, classes.nested
    pub(super) fn declare_method(
        &mut self,
        class: Handle<Class>,
        signature: Signature,
        role: Role,
        function: Option<Handle<Function>>,
    ) -> Fallible<()> {
        let metaclass = self.heap[class].metaclass;
        let owner = if role == Role::Static { metaclass } else { class };
        let Some(function) = function else { return self.bind_foreign_method(class, owner, signature) };

        let frame = self.frame();
        let registers = &self.heap[self.fiber].stack[frame.base as usize..];
        let mut closure = self.heap[frame.closure].enclose(function, &self.program.code, registers);
        closure.superclass = self.heap[owner].superclass;
        closure.body.inherited_fields = closure.superclass.map_or(0, |superclass| self.heap[superclass].field_count);
        let (body, closure) = (closure.body, self.heap.insert(closure));
        self.heap[owner].closures.push(closure.into());

        let method = self.accessor(body).filter(|_| !self.program.is_traced).unwrap_or(Method::Script(closure, body));
        self.heap.define_method(owner, signature, method);
        if let Role::Constructor(signature) = role {
            let is_built_in = self.program.module(self.current_module()).1.is_built_in;
            let method = match self.heap[class] {
                Class { allocator: Some(allocator), .. } => Method::Foreign(allocator, Some(closure)),
                Class { layout: Layout::Foreign, .. } if !is_built_in => {
                    Method::Intrinsic(Intrinsic::RefuseConstruction)
                }
                _ => Method::Constructor(closure, body),
            };
            self.heap.define_method(metaclass, signature, method);
            self.heap[metaclass].closures.push(closure.into());
        }
        Ok(())
    }

    /// Recognizes a method that only gives a field, or sets one.
    fn accessor(&self, body: Body) -> Option<Method> {
        match *self.program.code[body.function].ops {
            [Op::GetField { to, field, .. }, Op::Return { from }, ..] if to == from => {
                Some(Method::Field(body.inherited_fields + field))
            }
            [Op::SetField { field, from, .. }, Op::Return { from: result }, ..]
                if from == result && from == body.arity.into() =>
            {
                Some(Method::SetField(body.inherited_fields + field))
            }
            _ => None,
        }
    }
}
