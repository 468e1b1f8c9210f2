//@ rule: num.from-string.argument-type
// Text that says null is merely not a number.
System.print(Num.fromString("null")) //> null
Num.fromString(null) //! runtime error: Argument must be a string.
