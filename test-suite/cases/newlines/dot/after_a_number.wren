//@ rule: newlines.dot.leading-after-other
var root = 81
  .sqrt //! compile error
