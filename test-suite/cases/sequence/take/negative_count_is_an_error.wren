//@ rule: sequence.take.count
System.print([1].take(0).count) //> 0
[1].take(-1) //! runtime error: Count must be a non-negative integer.
