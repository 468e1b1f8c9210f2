//@ rule: grammar.class.signature
class Cell {
  ==(other) { true }
  =(other) { true } //! compile error
}
