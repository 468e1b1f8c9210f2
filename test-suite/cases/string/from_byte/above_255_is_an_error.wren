//@ rule: string.from-byte.range, string.from-byte.result
// The argument does not wrap around to 0.
for (byte in String.fromByte(255).bytes) System.print(byte) //> 255
String.fromByte(256) //! runtime error: Byte cannot be greater than 0xff.
