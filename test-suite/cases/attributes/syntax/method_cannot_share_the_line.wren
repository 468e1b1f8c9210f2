//@ rule: newlines.attribute.terminator
class Tight {
  #speed(fast) run() {} //! compile error
}
