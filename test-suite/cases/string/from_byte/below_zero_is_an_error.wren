//@ rule: string.from-byte.range, string.from-byte.result
// Bytes are unsigned.
for (byte in String.fromByte(0).bytes) System.print(byte) //> 0
String.fromByte(-1) //! runtime error: Byte cannot be negative.
