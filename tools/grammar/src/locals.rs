//! The local variables of the method that is being read.

/// The locals that are in scope at one point. It stays valid whatever is declared later, so going back costs nothing.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Scope {
    /// No name is a call on `this` here, so declarations do not matter.
    OutsideMethods,
    StartOfMethod,
    /// After the declaration at this position in [`Locals`].
    After(usize),
}

/// Every declaration so far, with the scope that it adds to.
#[derive(Default)]
pub(crate) struct Locals<'a>(Vec<(&'a [u8], Scope)>);

impl<'a> Locals<'a> {
    pub(crate) fn declare(&mut self, name: &'a [u8], scope: Scope) -> Scope {
        if scope == Scope::OutsideMethods {
            return scope;
        }
        self.0.push((name, scope));
        Scope::After(self.0.len() - 1)
    }

    pub(crate) fn is_call_on_this(&self, name: &[u8], mut scope: Scope) -> bool {
        while let Scope::After(declaration) = scope {
            let (declared, outer) = self.0[declaration];
            if declared == name {
                return false;
            }
            scope = outer;
        }
        scope == Scope::StartOfMethod && name.first().is_some_and(u8::is_ascii_lowercase)
    }
}
