//@ rule: list.iterate.iterator-errors
[].iterate("start") //! runtime error: Iterator must be a number.
