//@ rule: grammar.error.brackets
class Gate {
  open() {}
}} //! compile error
