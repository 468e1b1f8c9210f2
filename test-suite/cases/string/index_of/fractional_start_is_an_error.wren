//@ rule: string.index-of.start-type
// The start is not truncated.
System.print("brig".indexOf("g", 1)) //> 3
"brig".indexOf("g", 1.5) //! runtime error: Start must be an integer.
