//@ rule: control.for.variable-scope, variables.lookup.undefined
for (item in [item]) {} //! compile error
