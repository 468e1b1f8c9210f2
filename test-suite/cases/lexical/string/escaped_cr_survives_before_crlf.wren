//@ rule: lexical.string.crlf, lexical.line-ending.crlf
// Every line of this file ends with CR LF.
System.print("\r
".bytes.toList) //> [13, 10]
System.print("\r\n".bytes.toList) //> [13, 10]
