//@ rule: expressions.precedence.is-over-equality
System.print(5 == 5 is Bool) //> false
System.print(false != 5 is Bool) //> false
System.print((5 == 5) is Bool) //> true
