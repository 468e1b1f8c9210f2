//@ rule: errors.line.last-token, list.insert.index-errors
// The name of the method is three lines earlier.
[1, 2].insert(
  9,
  "far"
) //! runtime error: Index out of bounds.
