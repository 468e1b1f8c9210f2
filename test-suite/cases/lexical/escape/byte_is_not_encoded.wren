//@ rule: lexical.escape.byte
System.print("\x00\x7f\x80\xff".bytes.toList) //> [0, 127, 128, 255]
System.print("\xe9" == "é") //> false
