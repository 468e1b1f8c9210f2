//@ rule: newlines.arguments.not-a-separator
var bins = [1]
bins[
] //! compile error
