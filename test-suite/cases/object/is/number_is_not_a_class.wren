//@ rule: expressions.is.requires-class
System.print(3 is Num) //> true
3 is 3 //! runtime error: Right operand must be a class.
