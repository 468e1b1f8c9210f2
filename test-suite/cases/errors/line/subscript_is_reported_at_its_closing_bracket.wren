//@ rule: errors.line.last-token
// The index is on a line of its own.
var third = ["a", "b"][
  2
] //! runtime error: Subscript out of bounds.
