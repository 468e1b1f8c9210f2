//@ rule: newlines.assignment.before-equals
var course
  = 270 //! compile error
