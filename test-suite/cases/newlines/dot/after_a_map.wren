//@ rule: newlines.dot.leading-after-other
var keys = {"a": 1}
  .keys //! compile error
