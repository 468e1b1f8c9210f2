//@ rule: newlines.assignment.after-other-equals
var speed =
  1
speed = //! compile error
  2
