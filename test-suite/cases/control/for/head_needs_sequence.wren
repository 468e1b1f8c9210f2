//@ rule: control.for.form, grammar.statement.heads
for (n in) {} //! compile error
