//@ rule: expressions.assignment.only-stores
class Cell {
  ==(other) { true }
  =(other) { true } //! compile error
}
