//@ rule: newlines.operator.before-infix-in-brackets
var levels = [5
  - 1] //! compile error
