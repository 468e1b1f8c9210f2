//@ rule: num.arithmetic.add
System.print(4 + 3) //> 7
System.print(0.5 + 2) //> 2.5
