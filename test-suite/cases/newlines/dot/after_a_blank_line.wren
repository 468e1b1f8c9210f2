//@ rule: newlines.dot.leading-after-gap
var text = "gap"
var size = text

  .count //! compile error
