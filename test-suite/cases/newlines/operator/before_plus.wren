//@ rule: newlines.operator.before-infix
var total = 1
  + 2 //! compile error
