//@ rule: list.swap.index-errors, calls.named.core-null
System.print([1, 2].swap(-2, 1)) //> null
[1, 2].swap(-3, 1) //! runtime error: Index 0 out of bounds.
