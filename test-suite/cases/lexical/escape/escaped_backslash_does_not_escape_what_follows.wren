//@ rule: lexical.escape.delimiters
var notNewline = "\\n"
for (byte in notNewline.bytes) System.print(byte)
//> 92
//> 110
System.print("\\\"") //> \"
System.print("\\%(1 + 1)") //> \2
