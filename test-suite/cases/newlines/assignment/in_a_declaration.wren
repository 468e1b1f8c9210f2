//@ rule: newlines.assignment.before-equals, variables.declare.default-null
var course
  = 270 //! compile error
