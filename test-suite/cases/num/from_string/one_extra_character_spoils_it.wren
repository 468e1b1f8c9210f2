//@ rule: num.from-string.malformed
System.print(Num.fromString("90")) //> 90
System.print(Num.fromString("90m")) //> null
System.print(Num.fromString("90  m")) //> null
System.print(Num.fromString("$90")) //> null
