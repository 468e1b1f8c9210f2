//@ rule: expressions.precedence.prefix-over-factor
System.print(24 / -2 * 3) //> -36
System.print(7 % -4 * 2) //> 6
