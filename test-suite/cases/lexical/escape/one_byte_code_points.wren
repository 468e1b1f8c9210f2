//@ rule: lexical.escape.unicode
for (byte in "\u0000".bytes) System.print(byte) //> 0
for (byte in "\u007f".bytes) System.print(byte) //> 127
System.print("\u0057" == "W") //> true
