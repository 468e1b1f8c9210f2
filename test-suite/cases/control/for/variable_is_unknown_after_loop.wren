//@ rule: control.for.variable-scope
for (index in 1..2) {}
System.print(index) //! compile error
