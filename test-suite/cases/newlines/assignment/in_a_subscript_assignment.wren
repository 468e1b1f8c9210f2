//@ rule: newlines.assignment.before-equals
var slots = {}
slots["a"]
  = 1 //! compile error
