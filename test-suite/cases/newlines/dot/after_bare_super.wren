//@ rule: newlines.dot.leading-after-other
class Named {
  toString {
    return super
      .toString //! compile error
  }
}
