//@ rule: string.trim.end
var line = "\t right \t\r\n"
System.print(line.trimEnd()) //>= "\t right"
System.print("right".trimEnd()) //> right
