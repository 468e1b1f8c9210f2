//@ rule: lexical.escape.nul
var split = "a\0b"
for (byte in split.bytes) System.print(byte)
//> 97
//> 0
//> 98
System.print(split == "a\0c") //> false
