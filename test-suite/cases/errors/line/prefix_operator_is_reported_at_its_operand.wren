//@ rule: errors.line.last-token
// The operator is on the line before.
var flipped = ~
  "bits" //! runtime error: String does not implement '~'.
