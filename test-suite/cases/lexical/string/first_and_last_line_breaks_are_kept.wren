//@ rule: lexical.string.multiline
var padded = "
x
"
System.print(padded.bytes.toList) //> [10, 120, 10]
