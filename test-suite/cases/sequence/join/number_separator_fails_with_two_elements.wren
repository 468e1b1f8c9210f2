//@ rule: sequence.join.separator-type
System.print([1].join(0)) //> 1
[1, 2].join(0) //! runtime error: Right operand must be a string.
