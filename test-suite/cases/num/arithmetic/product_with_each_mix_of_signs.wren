//@ rule: num.arithmetic.multiply
System.print([6 * 7, -6 * 7]) //> [42, -42]
System.print([6 * -7, -6 * -7]) //> [-42, 42]
System.print(1.5 * 0.25) //> 0.375
