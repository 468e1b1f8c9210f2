//@ rule: string.iterator.type
var bytes = "abc".bytes
System.print(bytes.iterate(2 / 2)) //> 2
bytes.iterate(1 / 2) //! runtime error: Iterator must be an integer.
