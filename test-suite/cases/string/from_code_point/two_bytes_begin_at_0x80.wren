//@ rule: string.from-code-point.encoding
for (byte in String.fromCodePoint(0x7f).bytes) System.print(byte) //> 127
for (byte in String.fromCodePoint(0x80).bytes) System.print(byte)
//> 194
//> 128
for (byte in String.fromCodePoint(0xff).bytes) System.print(byte)
//> 195
//> 191
