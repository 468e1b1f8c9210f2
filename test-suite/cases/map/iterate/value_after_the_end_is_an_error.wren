//@ rule: map.iterate.iterator-errors
var values = {1: 2}.values
var end = values.iterate(values.iterate(null))
values.iteratorValue(end) //! runtime error: Iterator must be a number.
