//! Where compiled code lives.

use std::ops::{Index, IndexMut};

use super::arena::{Arena, Measure};
use super::signatures::Signatures;
use crate::bytecode::Function;
use crate::value::Handle;

/// Functions and signatures are collected with the objects of the heap. They are kept apart from it, so that an
/// instruction can change the heap while it is itself borrowed.
#[derive(Clone, Default)]
pub(crate) struct Code {
    pub(super) functions: Arena<Function>,
    pub signatures: Signatures,
    size_of_functions: usize,
}

impl Code {
    pub(crate) fn insert(&mut self, function: Function) -> Handle<Function> {
        self.size_of_functions += function.size();
        self.functions.insert(function)
    }

    /// The size of what survived the last collection and of everything made since.
    pub(crate) fn size(&self) -> usize {
        self.size_of_functions + self.signatures.size()
    }

    /// Frees what is unmarked, and gives the size of the rest.
    pub(super) fn sweep(&mut self) -> usize {
        self.size_of_functions = self.functions.sweep();
        self.signatures.sweep();
        self.size()
    }
}

impl Index<Handle<Function>> for Code {
    type Output = Function;

    fn index(&self, function: Handle<Function>) -> &Function {
        &self.functions.slots[function.index()]
    }
}

impl IndexMut<Handle<Function>> for Code {
    fn index_mut(&mut self, function: Handle<Function>) -> &mut Function {
        &mut self.functions.slots[function.index()]
    }
}

impl Measure for Function {
    fn size(&self) -> usize {
        /// Roughly, with the names in it.
        const DIRECTIVE: usize = 128;
        let tables = size_of_val(&*self.ops) + size_of_val(&*self.lines) + size_of_val(&*self.captures);
        size_of::<Self>() + self.name.len() + tables + self.directives.len() * DIRECTIVE
    }
}
