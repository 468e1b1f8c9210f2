//@ rule: sequence.join.separator-type
System.print(["a", "b"].join("")) //> ab
["a", "b"].join(null) //! runtime error: Right operand must be a string.
