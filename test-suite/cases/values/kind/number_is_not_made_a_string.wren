//@ rule: values.kind.no-conversion, string.concat.operand-type
System.print("pier " + 9.toString) //> pier 9
System.print("pier " + 9) //! runtime error: Right operand must be a string.
