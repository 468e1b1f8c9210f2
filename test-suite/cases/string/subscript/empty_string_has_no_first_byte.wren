//@ rule: string.subscript.at-length
// There is no terminator to read.
System.print("" + "e"[0]) //> e
""[0] //! runtime error: Subscript out of bounds.
