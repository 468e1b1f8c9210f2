//@ rule: expressions.precedence.prefix-over-factor
System.print(~0 * 0) //> 0
System.print(~0 / 5) //> 858993459
System.print(~0 % 10) //> 5
