//@ rule: string.from-byte.result
for (byte in String.fromByte(0xe9).bytes) System.print(byte) //> 233
System.print(String.fromByte(0xe9) == String.fromCodePoint(0xe9)) //> false
