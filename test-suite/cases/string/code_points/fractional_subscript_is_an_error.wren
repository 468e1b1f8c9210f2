//@ rule: string.views.index-type
// The index is not truncated.
System.print("abc".codePoints[-1]) //> 99
"abc".codePoints[-1.5] //! runtime error: Index must be an integer.
