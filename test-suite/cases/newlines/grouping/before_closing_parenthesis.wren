//@ rule: newlines.grouping.edges
var total = 3 * (1 + 2 //! compile error
)
