//@ rule: expressions.is.requires-class
System.print(3 is Num || 3 is String) //> true
System.print(3 is [Num, String]) //! runtime error: Right operand must be a class.
