//@ rule: range.iterate.iterator-errors
var point = 1..1
var end = point.iterate(1)
point.iterate(end) //! runtime error: Iterator must be a number.
