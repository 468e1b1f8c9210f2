//@ rule: num.from-string.blank
// There is no number here, so the result is not 0.
System.print(Num.fromString(" ")) //> null
System.print(Num.fromString("\t\r\n")) //> null
