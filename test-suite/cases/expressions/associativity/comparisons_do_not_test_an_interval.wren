//@ rule: expressions.associativity.comparison, calls.missing.error
System.print(1 < 2 && 2 < 3) //> true
System.print(1 < 2 < 3) //! runtime error: Bool does not implement '<(_)'.
