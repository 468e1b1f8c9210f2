//@ rule: string.from-byte.range
// The message is left open for a number this large.
System.print(String.fromByte(100 / 1)) //> d
String.fromByte(100 / 0) //! runtime error
