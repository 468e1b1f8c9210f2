//@ rule: errors.line.within-statement, calls.missing.error
// The outer call is never made.
"abc".replace(
  "a".first, //! runtime error: String does not implement 'first'.
  "b"
)
