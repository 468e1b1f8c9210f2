//@ rule: num.arithmetic.subtract, num.to-string.special
// Only -0 - 0 is negative.
System.print([0 - 0, 0 - -0, -0 - 0, -0 - -0]) //> [0, 0, -0, 0]
System.print(-6 - -6) //> 0
