//@ rule: map.iterate.iterator-errors
var map = {"k": "v"}
map.iterate("k") //! runtime error: Iterator must be a number.
