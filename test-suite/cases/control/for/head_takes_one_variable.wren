//@ rule: control.for.form, grammar.statement.heads
for (key, value in {}) {} //! compile error
