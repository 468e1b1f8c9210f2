//@ rule: range.iterate.iterator-errors
System.print((1..3).iterate(1)) //> 2
(1..3).iterate("1") //! runtime error: Iterator must be a number.
