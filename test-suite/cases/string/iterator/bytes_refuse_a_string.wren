//@ rule: string.iterator.type
var bytes = "abc".bytes
System.print(bytes.iterate(0)) //> 1
bytes.iterate("0") //! runtime error: Iterator must be a number.
