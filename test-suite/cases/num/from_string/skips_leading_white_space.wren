//@ rule: num.from-string.white-space
System.print(Num.fromString(" 31")) //> 31
System.print(Num.fromString("\t\r\n  -31")) //> -31
