//@ rule: lexical.escape.byte
var digits = "\x01\x23\x45\x67\x89"
var lower = "\xab\xcd\xef"
var upper = "\xAB\xCD\xEF"
System.print(digits.bytes.toList) //> [1, 35, 69, 103, 137]
System.print(lower.bytes.toList) //> [171, 205, 239]
System.print(upper.bytes.toList) //> [171, 205, 239]
