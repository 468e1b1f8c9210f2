//@ rule: num.arithmetic.divide, num.to-string.special
// Integer division would lose the sign.
System.print([0 / 5, 0 / -5]) //> [0, -0]
System.print([-0 / 5, -0 / -5]) //> [-0, 0]
