//@ rule: newlines.operator.before-infix
var safe = true
  && false //! compile error
