//@ rule: map.iterate.iterator-errors
var map = {"k": "v"}
var cursor = map.iterate(null)
map.remove("k")
map.iteratorValue(cursor) //! runtime error: Iterator out of bounds.
