//@ rule: lexical.escape.nul
var split = "a\0b"
System.print(split.bytes.toList) //> [97, 0, 98]
System.print(split == "a\0c") //> false
