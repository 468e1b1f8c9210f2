//@ rule: classes.scope.no-enclosing-locals, variables.lookup.undefined
Fn.new {
  class Cell {
    construct new() {}
    divide() { Cell.new() } //! compile error
  }
}
