//@ rule: lexical.escape.delimiters
var notNewline = "\\n"
System.print(notNewline.bytes.toList) //> [92, 110]
System.print("\\\"") //> \"
System.print("\\%(1 + 1)") //> \2
