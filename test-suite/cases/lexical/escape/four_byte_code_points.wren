//@ rule: lexical.escape.unicode
var edges = "\U00010000\U0010FFFF"
System.print(edges.bytes.toList) //> [240, 144, 128, 128, 244, 143, 191, 191]
System.print(edges.count) //> 2
