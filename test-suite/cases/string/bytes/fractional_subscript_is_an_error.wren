//@ rule: string.views.index-type
// The index is not truncated.
System.print("abc".bytes[1.0]) //> 98
"abc".bytes[1.25] //! runtime error: Index must be an integer.
