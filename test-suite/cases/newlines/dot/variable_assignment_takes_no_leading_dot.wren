//@ rule: newlines.dot.leading-after-field-assignment, newlines.dot.leading-after-other
var reading = 0
reading = -4
  .abs //! compile error
