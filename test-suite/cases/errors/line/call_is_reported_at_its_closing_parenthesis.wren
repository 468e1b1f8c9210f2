//@ rule: errors.line.last-token
// The name of the method is three lines earlier.
[1, 2].insert(
  9,
  "far"
) //! runtime error: Index out of bounds.
