//@ rule: grammar.class.signature
class Board {
  [] { "everything" } //! compile error
}
