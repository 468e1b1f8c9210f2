//@ rule: variables.lookup.undefined
System.print("never printed")
System.print(missing) //! compile error
