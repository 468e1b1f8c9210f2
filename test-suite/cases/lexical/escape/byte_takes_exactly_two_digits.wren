//@ rule: lexical.escape.byte
var text = "\x414"
System.print(text) //> A4
System.print("\x4aB") //> JB
