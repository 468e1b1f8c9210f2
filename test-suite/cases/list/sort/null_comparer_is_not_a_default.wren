//@ rule: list.sort.comparer-type
System.print([2, 1].sort()) //> [1, 2]
[2, 1].sort(null) //! runtime error: Comparer must be a function.
