//@ rule: newlines.operator.before-infix
// A leading dot may follow a variable, but two dots may not.
var low = 1
var span = low
  ..5 //! compile error
