//@ rule: grammar.statement.not-an-expression
for (n in 1..3) {
  n < 2 ? System.print(n) : break //! compile error
}
