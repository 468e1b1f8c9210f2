//@ rule: control.statement.not-expression
while (true) {
  false || break //! compile error
}
