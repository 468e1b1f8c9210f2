//@ rule: errors.line.last-token, calls.missing.error
// The value is evaluated before the setter is looked up.
"fixed".parts = [
  1
] //! runtime error: String does not implement 'parts=(_)'.
