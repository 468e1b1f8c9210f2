//@ rule: lexical.escape.byte
var digits = "\x01\x23\x45\x67\x89"
var lower = "\xab\xcd\xef"
var upper = "\xAB\xCD\xEF"
for (byte in digits.bytes) System.print(byte)
//> 1
//> 35
//> 69
//> 103
//> 137
for (byte in lower.bytes) System.print(byte)
//> 171
//> 205
//> 239
for (byte in upper.bytes) System.print(byte)
//> 171
//> 205
//> 239
