//@ rule: num.arithmetic.negate
System.print(-(2 + 3)) //> -5
System.print(-(2 - 3)) //> 1
