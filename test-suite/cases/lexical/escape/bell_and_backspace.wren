//@ rule: lexical.escape.control
System.print("\a".bytes.toList) //> [7]
System.print("x\by".bytes.toList) //> [120, 8, 121]
