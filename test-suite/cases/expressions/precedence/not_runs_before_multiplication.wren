//@ rule: expressions.precedence.prefix-over-factor, calls.missing.error
System.print(!(2 * 3)) //> false
System.print(!2 * 3) //! runtime error: Bool does not implement '*(_)'.
