//@ rule: grammar.class.signature
class Mood {
  !(other) {} //! compile error
}
