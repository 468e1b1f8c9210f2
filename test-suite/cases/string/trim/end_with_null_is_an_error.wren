//@ rule: string.trim.argument-type
// null is not a missing argument.
System.print("pier ".trimEnd()) //> pier
"pier ".trimEnd(null) //! runtime error: Characters must be a string.
