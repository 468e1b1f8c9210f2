//@ rule: num.remainder.special
var endless = 1 / 0
System.print([endless % 2, -endless % 2]) //> [nan, nan]
System.print(endless % endless) //> nan
