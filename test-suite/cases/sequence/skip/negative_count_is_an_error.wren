//@ rule: sequence.skip.count
System.print([1].skip(0).count) //> 1
[1].skip(-1) //! runtime error: Count must be a non-negative integer.
