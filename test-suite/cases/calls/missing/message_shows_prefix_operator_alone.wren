//@ rule: calls.missing.error
System.print(~4294967295) //> 0
System.print(~"bits") //! runtime error: String does not implement '~'.
