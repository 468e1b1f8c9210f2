//@ rule: string.search.argument-type
var part = "ri"
System.print("brig".indexOf(part, 1)) //> 1
"brig".indexOf(part.bytes, 1) //! runtime error: Argument must be a string.
