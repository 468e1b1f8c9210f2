//@ rule: expressions.associativity.term
// Rounding makes the grouping of a sum visible.
System.print(1e16 + 1 + 1 - 1e16) //> 0
System.print(1e16 + (1 + 1) - 1e16) //> 2
