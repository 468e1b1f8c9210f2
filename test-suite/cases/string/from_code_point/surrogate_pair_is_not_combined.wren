//@ rule: string.from-code-point.surrogates
// In UTF-16 these two would be one code point.
var pair = String.fromCodePoint(0xd83d) + String.fromCodePoint(0xdc26)
for (point in pair.codePoints) System.print(point)
//> 55357
//> 56358
System.print([pair.count, pair.bytes.count]) //> [2, 6]
for (byte in pair[3].bytes) System.print(byte)
//> 237
//> 176
//> 166
