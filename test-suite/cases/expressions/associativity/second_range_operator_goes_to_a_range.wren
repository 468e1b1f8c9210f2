//@ rule: expressions.associativity.range, calls.missing.error
for (element in 1..2) System.print(element)
//> 1
//> 2
System.print(1..2...3) //! runtime error: Range does not implement '...(_)'.
