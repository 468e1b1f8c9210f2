//@ rule: modules.for.declaration, modules.scope.core
// The module already has a variable of that name.
import "./containers" for List //! compile error
