//@ rule: errors.line.last-token, list.subscript.bounds
// The index is on a line of its own.
var third = ["a", "b"][
  2
] //! runtime error: Subscript out of bounds.
