//@ rule: errors.line.within-statement, calls.missing.error
// The condition is spread over three lines.
var ok = true &&
  "x".isNan && //! runtime error: String does not implement 'isNan'.
  true
