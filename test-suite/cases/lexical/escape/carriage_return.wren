//@ rule: lexical.escape.control
var overprint = "a\rb"
for (byte in overprint.bytes) System.print(byte)
//> 97
//> 13
//> 98
