//@ rule: expressions.precedence.prefix-over-factor
System.print(!(2 * 3)) //> false
System.print(!2 * 3) //! runtime error: Bool does not implement '*(_)'.
