//@ rule: sequence.skip.count
System.print((1..3).skip(2.0).toList) //> [3]
(1..3).skip(1.5) //! runtime error: Count must be a non-negative integer.
