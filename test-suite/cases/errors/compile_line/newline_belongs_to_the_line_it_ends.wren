//@ rule: errors.compile-line.token, newlines.grouping.edges
// The parenthesis is still open at the end of the line.
var ratio = (1 + 2 //! compile error

System.print(ratio)
