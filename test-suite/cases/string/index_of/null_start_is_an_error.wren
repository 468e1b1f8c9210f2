//@ rule: string.index-of.start-type
// null is not a missing argument.
System.print("brig".indexOf("g", 0)) //> 3
"brig".indexOf("g", null) //! runtime error: Start must be a number.
