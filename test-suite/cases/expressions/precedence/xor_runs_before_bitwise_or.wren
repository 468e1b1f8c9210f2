//@ rule: expressions.precedence.xor-over-bitwise-or
System.print(3 | 5 ^ 6) //> 3
System.print((3 | 5) ^ 6) //> 1
System.print(6 ^ 5 | 3) //> 3
