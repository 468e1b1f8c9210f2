//@ rule: range.bounds.min-and-max
var everything = 1 / 0..-1 / 0
System.print([everything.min, everything.max]) //> [-infinity, infinity]
