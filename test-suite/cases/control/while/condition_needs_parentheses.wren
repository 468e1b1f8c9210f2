//@ rule: control.while.form, grammar.statement.heads
while false {} //! compile error
