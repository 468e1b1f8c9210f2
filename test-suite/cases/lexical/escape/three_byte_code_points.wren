//@ rule: lexical.escape.unicode
var lowest = "\u0800"
var highest = "\uFFFF"
for (byte in lowest.bytes) System.print(byte)
//> 224
//> 160
//> 128
for (byte in highest.bytes) System.print(byte)
//> 239
//> 191
//> 191
