//@ rule: range.bounds.from-and-to, num.to-string.special
var range = -0..1 / 0
System.print([range.from, range.to]) //> [-0, infinity]
System.print((0 / 0..1).from) //> nan
