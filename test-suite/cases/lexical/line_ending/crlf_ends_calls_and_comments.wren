//@ rule: lexical.line-ending.crlf
System.print("fore") //> fore

System.print("aft")
//> aft
