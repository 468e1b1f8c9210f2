//@ rule: list.swap.index-errors, calls.named.core-null
System.print([1, 2].swap(1, -2)) //> null
[1, 2].swap(1, -3) //! runtime error: Index 1 out of bounds.
