//@ rule: num.from-string.malformed
var field = ""
System.print(Num.fromString(field)) //> null
System.print(Num.fromString(field + "0")) //> 0
