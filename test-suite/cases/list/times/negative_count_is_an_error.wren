//@ rule: list.times.count
System.print([1] * -0) //> []
[1] * -1 //! runtime error: Count must be a non-negative integer.
