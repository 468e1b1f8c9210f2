//@ rule: expressions.is.requires-class
System.print(null is Null) //> true
System.print(null is null) //! runtime error: Right operand must be a class.
