//@ rule: newlines.dot.leading-after-other
var numbers = (1..3)
  .toList //! compile error
