//@ rule: num.arithmetic.subtract
System.print(9 - 4) //> 5
System.print(4 - 9) //> -5
