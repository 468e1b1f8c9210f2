//@ rule: expressions.is.requires-class
System.print(null is Null) //> true
null is null //! runtime error: Right operand must be a class.
