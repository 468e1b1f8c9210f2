//@ rule: grammar.statement.not-an-expression
while (true) {
  true ? break : null //! compile error
}
