//@ rule: grammar.statement.not-an-expression
while (true) {
  false || break //! compile error
}
