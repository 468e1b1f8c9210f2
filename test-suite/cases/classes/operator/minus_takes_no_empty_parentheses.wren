//@ rule: grammar.class.signature
class Mood {
  -() {} //! compile error
}
