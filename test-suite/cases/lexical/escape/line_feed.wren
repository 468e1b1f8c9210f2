//@ rule: lexical.escape.control
System.print("high\nlow")
//> high
//> low
System.print("\n".bytes.count) //> 1
