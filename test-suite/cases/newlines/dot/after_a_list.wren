//@ rule: newlines.dot.leading-after-other
var joined = [1, 2]
  .join() //! compile error
