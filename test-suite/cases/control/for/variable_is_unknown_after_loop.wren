//@ rule: control.for.variable-scope, variables.lookup.undefined
for (index in 1..2) {}
System.print(index) //! compile error
