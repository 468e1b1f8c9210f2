//@ rule: expressions.precedence.bitwise-and-over-xor
System.print(5 ^ 6 & 3) //> 7
System.print((5 ^ 6) & 3) //> 3
System.print(3 & 6 ^ 5) //> 7
