//@ rule: num.arithmetic.multiply
System.print(6 * 7) //> 42
System.print(1.5 * 3) //> 4.5
