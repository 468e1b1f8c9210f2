//@ rule: newlines.operator.after-infix
var sum = 1 +
  2 +
var next = 3 //! compile error
