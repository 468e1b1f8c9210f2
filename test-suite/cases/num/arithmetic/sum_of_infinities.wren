//@ rule: num.arithmetic.add, num.to-string.special
var endless = 1 / 0
System.print(endless + endless) //> infinity
System.print(-endless + 1e308) //> -infinity
System.print(endless + -endless) //> nan
