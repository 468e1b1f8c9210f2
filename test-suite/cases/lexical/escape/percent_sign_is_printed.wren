//@ rule: lexical.escape.delimiters
System.print("50\% off") //> 50% off
