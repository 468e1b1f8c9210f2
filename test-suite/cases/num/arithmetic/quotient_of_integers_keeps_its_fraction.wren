//@ rule: num.arithmetic.divide
System.print(9 / 2) //> 4.5
System.print(2 / 8) //> 0.25
System.print(-9 / 2) //> -4.5
System.print(-9 / -3) //> 3
