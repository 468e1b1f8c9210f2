//@ rule: string.trim.argument-type
// There is nothing to trim, but the argument is checked first.
System.print("".trim("x").count) //> 0
"".trim(true) //! runtime error: Characters must be a string.
