//@ rule: expressions.precedence.term-over-range, calls.missing.error
System.print((1..5).count) //> 5
System.print(1..5.count) //! runtime error: Num does not implement 'count'.
