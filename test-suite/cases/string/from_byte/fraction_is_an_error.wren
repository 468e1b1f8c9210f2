//@ rule: string.from-byte.argument-type
// What counts is the value, not how the literal is written.
System.print(String.fromByte(70.0)) //> F
String.fromByte(70.25) //! runtime error: Byte must be an integer.
