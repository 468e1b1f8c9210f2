//@ rule: control.for.variable-scope
for (item in [item]) {} //! compile error
