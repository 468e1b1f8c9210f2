//@ rule: expressions.precedence.shift-over-bitwise-and
System.print(12 & 3 << 2) //> 12
System.print(3 & 12 >> 2) //> 3
System.print(3 << 2 & 5) //> 4
System.print(0xabc >> 4 & 0xf) //> 11
