//@ rule: num.abs.result, num.to-string.special
// Testing for a number below zero would miss -0.
for (value in [-0, 0, -1 / 0, 0 / 0]) System.print(value.abs)
//> 0
//> 0
//> infinity
//> nan
