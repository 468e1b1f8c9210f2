//@ rule: newlines.dot.leading-after-other
var items = []
{ items }
  .count //! compile error
