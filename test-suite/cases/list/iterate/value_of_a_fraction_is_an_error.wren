//@ rule: list.iterate.iterator-errors
[1, 2].iteratorValue(1 / 2) //! runtime error: Iterator must be an integer.
