//@ rule: errors.compile-line.token
// The statement starts three lines earlier.
var sizes = [
  1,
  2,
  3 4, //! compile error
  5
]
