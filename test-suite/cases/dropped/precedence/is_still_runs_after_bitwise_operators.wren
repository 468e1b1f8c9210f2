//@ rule: dropped.precedence.is
System.print(6 & 3 is Num) //> true
System.print(6 | 3 is Bool) //> false
