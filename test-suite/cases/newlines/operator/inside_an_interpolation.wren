//@ rule: newlines.operator.before-infix-in-brackets
var text = "%(2
  * 3)" //! compile error
