//@ rule: range.bounds.is-inclusive
var range = 0..1.5
System.print([range.isInclusive, range.contains(range.to)]) //> [true, false]
