//@ rule: expressions.precedence.term-over-range
System.print(1 + 1..2 + 3) //> 2..5
System.print(9 - 1...9 - 4) //> 8...5
System.print(-2..-1) //> -2..-1
