//@ rule: num.arithmetic.subtract
System.print(30 - 12) //> 18
System.print(12 - 30) //> -18
System.print(12 - -30) //> 42
System.print(-0.5 - 0.25) //> -0.75
