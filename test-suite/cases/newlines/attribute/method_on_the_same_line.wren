//@ rule: newlines.attribute.terminator
class Cutter {
  #note(fast) sail() {} //! compile error
}
