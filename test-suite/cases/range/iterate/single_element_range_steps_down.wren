//@ rule: range.iterate.iterator-values
var point = 5..5
System.print([point.iterate(9), point.iterate(6), point.iterate(5), point.iterate(4)]) //> [8, 5, false, false]
