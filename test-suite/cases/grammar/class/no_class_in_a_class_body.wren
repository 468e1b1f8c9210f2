//@ rule: grammar.class.form
class Outer {
  class Inner {} //! compile error
}
