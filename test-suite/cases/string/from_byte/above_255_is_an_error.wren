//@ rule: string.from-byte.range, string.from-byte.result
// The argument does not wrap around to 0.
System.print(String.fromByte(255).bytes.toList) //> [255]
String.fromByte(256) //! runtime error: Byte cannot be greater than 0xff.
