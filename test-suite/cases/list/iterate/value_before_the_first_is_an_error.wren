//@ rule: list.iterate.iterator-errors
System.print([1, 2].iteratorValue(-2)) //> 1
[1, 2].iteratorValue(-3) //! runtime error: Iterator out of bounds.
