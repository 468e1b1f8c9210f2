//@ rule: object.root.only-listed
System.print(false != true) //> true
false < true //! runtime error: Bool does not implement '<(_)'.
