//@ rule: expressions.is.requires-class
System.print(3 is Num) //> true
System.print(3 is "Num") //! runtime error: Right operand must be a class.
