//@ rule: string.index-of.start-bounds
System.print("brig".indexOf("g", 3)) //> 3
"brig".indexOf("g", 5) //! runtime error: Start out of bounds.
