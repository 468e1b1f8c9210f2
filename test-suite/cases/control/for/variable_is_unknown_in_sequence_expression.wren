//@ rule: control.for.variable-scope, variables.lookup.undefined, variables.scope.own-initializer
for (item in [item]) {} //! compile error
