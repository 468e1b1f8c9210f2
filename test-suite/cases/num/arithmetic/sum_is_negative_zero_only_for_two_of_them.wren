//@ rule: num.arithmetic.add, num.to-string.special
// Adding zero is not always the identity.
System.print([-0 + -0, -0 + 0, 0 + -0]) //> [-0, 0, 0]
System.print(-8 + 8) //> 0
