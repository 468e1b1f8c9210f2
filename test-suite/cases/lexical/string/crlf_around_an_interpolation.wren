//@ rule: lexical.string.crlf, lexical.line-ending.crlf
// Every line of this file ends with CR LF.
var framed = "
%(1)
"
System.print(framed.bytes.toList) //> [10, 49, 10]
