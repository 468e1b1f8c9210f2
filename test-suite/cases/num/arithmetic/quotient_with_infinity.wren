//@ rule: num.arithmetic.divide, num.to-string.special
var endless = 1 / 0
System.print([3 / endless, 3 / -endless]) //> [0, -0]
System.print(endless / -3) //> -infinity
System.print(endless / endless) //> nan
