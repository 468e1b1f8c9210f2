//@ rule: num.arithmetic.multiply, num.to-string.special
// Integer multiplication would lose the sign.
System.print([0 * 9, 0 * -9, -9 * 0]) //> [0, -0, -0]
System.print(-0 * -9) //> 0
