//@ rule: num.arithmetic.add
// Adding zero is not always the identity.
System.print([-0 + -0, -0 + 0, 0 + -0]) //> [-0, 0, 0]
System.print(-8 + 8) //> 0
