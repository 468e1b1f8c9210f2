//@ rule: sequence.join.separator-type
System.print("ab".join("")) //> ab
"ab".join(null) //! runtime error: Right operand must be a string.
