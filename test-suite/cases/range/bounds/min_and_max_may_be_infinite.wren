//@ rule: range.bounds.min-and-max
var everything = 1 / 0..-1 / 0
System.print([everything.min == -1 / 0, everything.max == 1 / 0]) //> [true, true]
