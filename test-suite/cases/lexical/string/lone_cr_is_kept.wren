//@ rule: lexical.string.lone-cr
// A real CR stands between the two letters.
var text = "ab"
System.print(text.bytes.toList) //> [97, 13, 98]
