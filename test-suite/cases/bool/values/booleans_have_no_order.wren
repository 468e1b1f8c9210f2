//@ rule: bool.values.no-arithmetic
System.print(false != true) //> true
false < true //! runtime error: Bool does not implement '<(_)'.
