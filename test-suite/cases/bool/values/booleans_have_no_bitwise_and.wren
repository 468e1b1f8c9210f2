//@ rule: bool.values.no-arithmetic
System.print(true && false) //> false
true & false //! runtime error: Bool does not implement '&(_)'.
