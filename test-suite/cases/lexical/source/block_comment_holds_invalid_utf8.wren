//@ rule: lexical.source.bytes
// A lead byte just before the closing delimiter does not hide it.
var depth = 4 /* €Àð*/ + 3
System.print(depth) //> 7
