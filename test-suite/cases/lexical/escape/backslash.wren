//@ rule: lexical.escape.delimiters
System.print("fore\\aft") //> fore\aft
for (byte in "\\".bytes) System.print(byte) //> 92
