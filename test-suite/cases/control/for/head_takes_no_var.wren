//@ rule: control.for.form, grammar.statement.heads
for (var n in 1..2) {} //! compile error
