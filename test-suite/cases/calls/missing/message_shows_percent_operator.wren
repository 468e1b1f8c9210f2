//@ rule: calls.missing.error
System.print(7 % 4) //> 3
System.print("7" % 4) //! runtime error: String does not implement '%(_)'.
