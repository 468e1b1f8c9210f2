//@ rule: grammar.class.signature
class Board {
  [square { square } //! compile error
}
