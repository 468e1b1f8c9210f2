//@ rule: map.iterate.iterator-errors
var map = {1: 1}
map.iterate(map.iterate(null) + 0.5) //! runtime error: Iterator must be an integer.
