//@ rule: list.iterate.iterator-errors
System.print([1, 2, 3].iterate(1)) //> 2
[1, 2, 3].iterate(0.5) //! runtime error: Iterator must be an integer.
