//@ rule: newlines.operator.before-infix
var same = [1].count
  == 1 //! compile error
