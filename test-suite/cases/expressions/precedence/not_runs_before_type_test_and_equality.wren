//@ rule: expressions.precedence.prefix-over-factor
System.print(!"s" is Num) //> false
System.print(!("s" is Num)) //> true
System.print(!1 == 2) //> false
System.print(!(1 == 2)) //> true
