//@ rule: lexical.escape.control
for (byte in "\a".bytes) System.print(byte) //> 7
for (byte in "x\by".bytes) System.print(byte)
//> 120
//> 8
//> 121
