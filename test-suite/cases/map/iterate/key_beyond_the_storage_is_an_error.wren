//@ rule: map.iterate.iterator-errors
var keys = {1: 2}.keys
keys.iteratorValue(1000000) //! runtime error: Iterator out of bounds.
