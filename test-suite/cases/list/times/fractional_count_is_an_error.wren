//@ rule: list.times.count
System.print([1, 2] * 1) //> [1, 2]
[1, 2] * 1.5 //! runtime error: Count must be a non-negative integer.
