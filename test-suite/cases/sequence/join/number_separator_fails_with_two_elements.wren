//@ rule: sequence.join.separator-type
System.print([1, 2].join("0")) //> 102
[1, 2].join(0) //! runtime error: Right operand must be a string.
