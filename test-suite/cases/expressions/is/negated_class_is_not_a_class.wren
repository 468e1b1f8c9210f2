//@ rule: expressions.is.requires-class
// There is no "is not": the prefix operator turns the class into false.
System.print(!(3 is String)) //> true
System.print(3 is !String) //! runtime error: Right operand must be a class.
