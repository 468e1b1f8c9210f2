//@ rule: newlines.assignment.before-equals
var course = 0
course
  = 90 //! compile error
