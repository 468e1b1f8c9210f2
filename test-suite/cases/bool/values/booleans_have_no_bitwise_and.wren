//@ rule: object.root.only-listed
System.print(true && false) //> false
true & false //! runtime error: Bool does not implement '&(_)'.
