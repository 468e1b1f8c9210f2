//@ rule: lexical.escape.byte
for (byte in "\x00\x7f\x80\xff".bytes) System.print(byte)
//> 0
//> 127
//> 128
//> 255
System.print("\xe9" == "é") //> false
