//@ rule: newlines.dot.leading-after-other
var size = "%(1 + 1) buoys"
  .count //! compile error
