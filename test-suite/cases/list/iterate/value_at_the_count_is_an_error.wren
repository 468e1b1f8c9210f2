//@ rule: list.iterate.iterator-errors
System.print([1, 2].iteratorValue(1)) //> 2
[1, 2].iteratorValue(2) //! runtime error: Iterator out of bounds.
