//@ rule: calls.signature.kinds, calls.missing.error
System.print("reed".count) //> 4
System.print("reed".count()) //! runtime error: String does not implement 'count()'.
