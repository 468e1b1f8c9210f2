//@ rule: calls.operator.left-receiver, calls.missing.error
System.print(true.toString + "!") //> true!
System.print(true + "!") //! runtime error: Bool does not implement '+(_)'.
