//@ rule: string.subscript.bounds
System.print("oar"[2]) //> r
"oar"[4] //! runtime error: Subscript out of bounds.
