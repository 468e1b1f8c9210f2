//@ rule: string.from-code-point.encoding
var last = 0xffff
for (byte in String.fromCodePoint(last).bytes) System.print(byte)
//> 239
//> 191
//> 191
for (byte in String.fromCodePoint(last + 1).bytes) System.print(byte)
//> 240
//> 144
//> 128
//> 128
