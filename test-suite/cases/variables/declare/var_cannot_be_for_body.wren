//@ rule: grammar.statement.body-is-not-a-declaration
for (n in 1..2) var copy = n //! compile error
