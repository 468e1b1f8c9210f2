//@ rule: newlines.dot.after-super
class Copy {
  toString {
    return super. //! compile error
      toString
  }
}
