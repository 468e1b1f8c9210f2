//@ rule: newlines.operator.before-infix
var numeric = 1.abs
  is Num //! compile error
