//@ rule: errors.line.innermost
// The outer call is never made.
"abc".replace(
  "a".first, //! runtime error: String does not implement 'first'.
  "b"
)
