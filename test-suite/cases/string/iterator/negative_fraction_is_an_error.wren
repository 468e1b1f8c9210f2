//@ rule: string.iterator.type
// Only a negative integer quietly ends the iteration.
System.print("abc".iterate(-1)) //> false
"abc".iterate(-0.5) //! runtime error: Iterator must be an integer.
