//@ rule: newlines.dot.leading-after-other
var text = true
  .toString //! compile error
