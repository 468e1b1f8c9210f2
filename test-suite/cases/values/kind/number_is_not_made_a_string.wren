//@ rule: values.kind.no-conversion
System.print("pier " + 9.toString) //> pier 9
System.print("pier " + 9) //! runtime error: Right operand must be a string.
