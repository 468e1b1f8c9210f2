//@ rule: errors.line.last-token, calls.missing.error
// The operator is on the line before.
var flipped = ~
  "bits" //! runtime error: String does not implement '~'.
