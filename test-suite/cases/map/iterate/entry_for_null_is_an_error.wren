//@ rule: map.iterate.iterator-errors
var map = {null: 1}
map.iteratorValue(null) //! runtime error: Iterator must be a number.
