//@ rule: string.iterator.type
// The iterator is not truncated.
System.print("abc".iterate(1)) //> 2
"abc".iterate(1.5) //! runtime error: Iterator must be an integer.
