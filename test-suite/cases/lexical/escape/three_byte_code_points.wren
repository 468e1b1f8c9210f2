//@ rule: lexical.escape.unicode
var lowest = "\u0800"
var highest = "\uFFFF"
System.print(lowest.bytes.toList) //> [224, 160, 128]
System.print(highest.bytes.toList) //> [239, 191, 191]
