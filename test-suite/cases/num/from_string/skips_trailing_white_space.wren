//@ rule: num.from-string.white-space
var line = "31.5"
System.print(Num.fromString(line + " ")) //> 31.5
System.print(Num.fromString(line + " \t\r\n")) //> 31.5
