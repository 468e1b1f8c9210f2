//@ rule: num.arithmetic.add
System.print(19 + 4) //> 23
System.print(19 + -4) //> 15
System.print(-19 + 4) //> -15
System.print(-1.25 + -0.5) //> -1.75
