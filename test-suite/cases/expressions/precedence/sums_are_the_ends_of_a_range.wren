//@ rule: expressions.precedence.term-over-range
System.print((1 + 1..2 + 3).toList) //> [2, 3, 4, 5]
System.print((9 - 1...9 - 4).toList) //> [8, 7, 6]
System.print((-2..-1).toList) //> [-2, -1]
