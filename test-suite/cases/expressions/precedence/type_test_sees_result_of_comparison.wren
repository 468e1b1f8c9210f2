//@ rule: expressions.precedence.comparison-over-is
System.print(3 < 4 is Bool) //> true
System.print(3 <= 4 is Num) //> false
System.print(3 > 4 is Bool) //> true
System.print(3 >= 4 is Num) //> false
