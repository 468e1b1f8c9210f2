//@ rule: lexical.string.crlf
var lines = "a
b"
System.print(lines.bytes.toList) //> [97, 10, 98]
