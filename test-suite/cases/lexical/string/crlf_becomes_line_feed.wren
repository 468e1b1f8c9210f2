//@ rule: lexical.string.crlf, lexical.line-ending.crlf
// Every line of this file ends with CR LF.
var lines = "a

b"
System.print(lines.bytes.toList) //> [97, 10, 10, 98]
