//@ rule: newlines.dot.leading-after-other
class Mirror {
  show() {
    this
      .toString //! compile error
  }
}
