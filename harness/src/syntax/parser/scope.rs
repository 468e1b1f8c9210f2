//! The local variables in sight. Wren's grammar needs them: in a class, any other lower-case name starts a call.

use std::collections::HashMap;

use crate::syntax::token::Token;
use crate::syntax::tree::Binding;

/// How many of each are open at some place in a script.
#[derive(Clone, Copy, Default)]
pub(super) struct Depth {
    blocks: usize,
    functions: usize,
    methods: usize,
    /// How many local variables have been declared, and are not yet out of scope.
    locals: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Region {
    Block,
    Function,
    Method,
}

#[derive(Default)]
pub(super) struct Scope<'a> {
    depth: Depth,
    names: Vec<&'a [u8]>,
    /// The offset and the depth of each declaration of a name, the innermost last.
    declarations: HashMap<&'a [u8], Vec<(usize, Depth)>>,
}

impl<'a> Scope<'a> {
    /// Gives what [`Scope::leave`] needs.
    pub(super) fn enter(&mut self, region: Region) -> Depth {
        let outer = self.depth;
        self.depth.blocks += 1;
        self.depth.functions += usize::from(region != Region::Block);
        self.depth.methods += usize::from(region == Region::Method);
        outer
    }

    pub(super) fn leave(&mut self, outer: Depth) {
        for name in self.names.drain(outer.locals..) {
            self.declarations.get_mut(name).and_then(Vec::pop);
        }
        self.depth = outer;
    }

    /// At the top level, this declares a module variable, of which no record is needed.
    pub(super) fn declare(&mut self, name: Token<'a>) {
        if self.depth.blocks > 0 {
            self.declarations.entry(name.text).or_default().push((name.start, self.depth));
            self.names.push(name.text);
            self.depth.locals += 1;
        }
    }

    /// The variable that a name means. It is none if the name is a call on `this`.
    pub(super) fn resolve(&self, name: Token) -> Option<Binding> {
        match self.declarations.get(name.text).and_then(|all| all.last()) {
            // A method cannot see the local variables around its class.
            Some(&(declared_at, depth)) if depth.methods == self.depth.methods => {
                Some(Binding::Local { declared_at, is_captured: depth.functions < self.depth.functions })
            }
            _ => (self.depth.methods == 0 || name.is_capitalized()).then_some(Binding::Module),
        }
    }
}
