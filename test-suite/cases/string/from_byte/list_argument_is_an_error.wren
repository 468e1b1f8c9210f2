//@ rule: string.from-byte.argument-type
var bytes = [111, 107]
System.print(String.fromByte(bytes[0])) //> o
String.fromByte(bytes) //! runtime error: Byte must be a number.
