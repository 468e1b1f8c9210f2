//@ rule: expressions.associativity.is
System.print("s" is Num is Bool) //> true
System.print("s" is String is String) //> false
System.print(Num is Class is Class) //> false
