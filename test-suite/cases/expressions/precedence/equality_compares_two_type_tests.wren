//@ rule: expressions.precedence.is-over-equality
System.print(1 is Num == "a" is String) //> true
System.print(1 is Num != "a" is Num) //> true
