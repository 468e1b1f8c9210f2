//@ rule: newlines.assignment.after-other-equals
var berths = [null]
berths[0] = //! compile error
  "Tern"
