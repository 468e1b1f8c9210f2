//@ rule: classes.scope.no-enclosing-locals
Fn.new {
  class Cell {
    construct new() {}
    divide() { Cell.new() } //! compile error
  }
}
