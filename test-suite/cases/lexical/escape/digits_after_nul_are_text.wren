//@ rule: lexical.escape.nul
for (byte in "\012".bytes) System.print(byte)
//> 0
//> 49
//> 50
System.print("\0" == "") //> false
