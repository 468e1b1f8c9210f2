//@ rule: string.from-byte.range, string.from-byte.result
// Bytes are unsigned.
System.print(String.fromByte(0).bytes.toList) //> [0]
String.fromByte(-1) //! runtime error: Byte cannot be negative.
