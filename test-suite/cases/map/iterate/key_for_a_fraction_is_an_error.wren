//@ rule: map.iterate.iterator-errors
var map = {0.5: 1}
map.keys.iteratorValue(0.5) //! runtime error: Iterator must be an integer.
