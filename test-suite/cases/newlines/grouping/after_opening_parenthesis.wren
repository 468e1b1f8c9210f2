//@ rule: newlines.grouping.edges
var total = ( //! compile error
  1 + 2)
