//@ rule: lexical.escape.delimiters
System.print("fore\\aft") //> fore\aft
System.print("\\".bytes.toList) //> [92]
