//@ rule: control.statement.not-expression
class Box {
  size { return 1 } //! compile error
}
