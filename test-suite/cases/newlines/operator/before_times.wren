//@ rule: newlines.operator.before-infix
var area = 3 * 4
  * 5 //! compile error
