//@ rule: dropped.string.length, calls.missing.error
System.print("fathom".count) //> 6
System.print("fathom".length) //! runtime error: String does not implement 'length'.
