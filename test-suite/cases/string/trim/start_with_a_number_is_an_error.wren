//@ rule: string.trim.argument-type
// The number is neither a count nor a digit.
System.print("007".trimStart("0")) //> 7
"007".trimStart(0) //! runtime error: Characters must be a string.
