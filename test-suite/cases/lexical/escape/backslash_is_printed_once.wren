//@ rule: lexical.escape.delimiters
System.print("fore\\aft") //> fore\aft
