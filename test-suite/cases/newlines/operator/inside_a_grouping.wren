//@ rule: newlines.operator.before-infix-in-brackets
var total = (1 //! compile error
  + 2)
