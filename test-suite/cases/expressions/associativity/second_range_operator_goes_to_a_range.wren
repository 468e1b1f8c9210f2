//@ rule: expressions.associativity.range, calls.missing.error
System.print((1..2).toList) //> [1, 2]
System.print(1..2...3) //! runtime error: Range does not implement '...(_)'.
