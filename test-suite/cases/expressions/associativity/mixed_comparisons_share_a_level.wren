//@ rule: expressions.associativity.comparison, calls.missing.error
System.print(3 >= 2) //> true
System.print(3 >= 2 <= 1) //! runtime error: Bool does not implement '<=(_)'.
