//@ rule: list.slice.inclusive, list.slice.negative
// Slicing does not write resolved bounds back into the range.
var tail = 1..-1
System.print([1, 2][tail]) //> [2]
System.print([1, 2, 3, 4][tail]) //> [2, 3, 4]
System.print([tail.from, tail.to]) //> [1, -1]
