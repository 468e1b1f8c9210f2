//@ rule: num.arithmetic.multiply, num.to-string.special
var endless = 1 / 0
System.print(endless * -2) //> -infinity
System.print(-endless * -endless) //> infinity
System.print([endless * 0, 0 * endless]) //> [nan, nan]
