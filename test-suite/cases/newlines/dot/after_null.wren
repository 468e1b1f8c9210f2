//@ rule: newlines.dot.leading-after-other
var kind = null
  .type //! compile error
