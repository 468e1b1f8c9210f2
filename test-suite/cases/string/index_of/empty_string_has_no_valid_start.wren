//@ rule: string.index-of.start-at-length
// So the one-argument form is not the same as a start of 0.
System.print("".indexOf("")) //> 0
"".indexOf("", 0) //! runtime error: Start out of bounds.
