//@ rule: num.arithmetic.divide
System.print(12 / 4) //> 3
System.print(7 / 2) //> 3.5
