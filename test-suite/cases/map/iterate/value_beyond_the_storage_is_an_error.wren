//@ rule: map.iterate.iterator-errors
var values = {1: 2}.values
values.iteratorValue(1000000) //! runtime error: Iterator out of bounds.
