//@ rule: attributes.syntax.own-line
class Tight {
  #speed(fast) run() {} //! compile error
}
