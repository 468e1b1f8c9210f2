//@ rule: lexical.line-ending.crlf
// Only the first and third declarations end with CR LF.
var fore = 1
var mid = 2
var aft = 3
System.print([fore, mid, aft]) //> [1, 2, 3]
