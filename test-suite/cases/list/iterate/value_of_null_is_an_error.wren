//@ rule: list.iterate.iterator-errors
[1].iteratorValue(null) //! runtime error: Iterator must be a number.
